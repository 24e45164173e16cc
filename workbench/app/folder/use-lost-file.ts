import { useUrlSearchParams } from 'limner/react';
import { useEffect, useEffectEvent, useState } from 'react';
import type { Subject } from './use-saving.js';

/**
 * The name of a user's own file that the settings in the URL were tuned for, but that a reload or
 * another page has taken away. Without it, another picture would silently stand in its place.
 */
export function useLostFile(subject: Subject | undefined): string | undefined {
  const [params, setParams] = useUrlSearchParams('hash');
  const [lost] = useState(() => ({ name: params.unsaved?.toString(), standIn: subject?.name }));
  const own = subject?.isOwn ? subject.name : undefined;
  const note = useEffectEvent(() =>
    own ? setParams({ unsaved: own }) : setParams({}, ['unsaved']),
  );
  useEffect(() => note(), [own]);
  return !own && subject?.name === lost.standIn ? lost.name : undefined;
}
