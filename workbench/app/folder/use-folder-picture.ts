import { useActions, useUrlSearchParams } from 'limner/react';
import { useMemo, useState } from 'react';
import type { Picture } from '../../server/protocol.js';
import { type Sample, samples } from '../parts/samples.js';
import { pictureUrl } from './api.js';
import type { Subject } from './use-saving.js';

/** Changes when a picture's file does, but not when the listing first comes, which would load it twice. */
function useLook(id: string | undefined): string {
  const listed = useActions<Picture>('pictures')
    .useList()
    .data?.find((picture) => picture.id === id);
  const [first, setFirst] = useState<Picture>();
  if (listed && first?.id !== id) setFirst(listed);
  return listed && first?.id === id && first?.look !== listed.look ? listed.look : '';
}

/** The picture from the folder that the URL names as `source`, and a function that lets it go. */
export function useFolderPicture(): [picture: Sample | undefined, leave: () => void] {
  const [{ source }, setParams] = useUrlSearchParams('hash');
  const look = useLook(source?.toString());
  const picture = useMemo(
    () =>
      typeof source === 'string'
        ? { name: source, alt: 'Your picture', src: pictureUrl({ id: source, look }) }
        : undefined,
    [source, look],
  );
  return [picture, () => setParams({}, ['source'])];
}

export async function fetchPicture({ name, src }: Sample): Promise<File> {
  const response = await fetch(src);
  if (!response.ok) throw new Error(`Could not open ${name}`);
  return new File([await response.blob()], name);
}

/** A sample, or a picture from the folder, as something to save a recipe of. */
export function subjectOf(picture: Sample): Subject {
  return samples.includes(picture)
    ? { name: picture.name, file: () => fetchPicture(picture) }
    : { name: picture.name };
}
