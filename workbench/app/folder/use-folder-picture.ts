import { useUrlSearchParams } from 'limner/react';
import { useMemo } from 'react';
import { type Sample, samples } from '../parts/samples.js';
import { pictureUrl } from './api.js';
import type { Subject } from './use-saving.js';

/** The picture from the folder that the URL names as `source`, and a function that lets it go. */
export function useFolderPicture(): [picture: Sample | undefined, leave: () => void] {
  const [{ source }, setParams] = useUrlSearchParams('hash');
  const picture = useMemo(
    () =>
      typeof source === 'string'
        ? { name: source, alt: 'Your picture', src: pictureUrl(source) }
        : undefined,
    [source],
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
