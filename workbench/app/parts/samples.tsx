import type { ReactElement } from 'react';
import { oneOf } from './settings-url.js';

export interface Sample {
  name: string;
  src: string;
  alt: string;
}

export const samples: Sample[] = [
  { name: 'coffee.jpg', src: '/samples/coffee.jpg', alt: 'A cup of espresso' },
  { name: 'cat.jpg', src: '/samples/cat.jpg', alt: 'A tabby cat' },
  { name: 'rocket.jpg', src: '/samples/rocket.jpg', alt: 'A rocket on its pad' },
];

/** The setting that names a sample. */
export const pictureField = oneOf(samples.map(({ name }) => name));

export function sampleNamed(name: string): Sample {
  return samples.find((sample) => sample.name === name) ?? samples[0];
}

export function SampleButtons({
  current,
  onPick,
}: {
  current: unknown;
  onPick: (sample: Sample) => void;
}): ReactElement {
  return (
    <>
      {samples.map((sample) => (
        <button
          key={sample.name}
          className="sample"
          aria-pressed={sample.src === current}
          onClick={() => onPick(sample)}
        >
          <img src={sample.src} alt={sample.alt} />
        </button>
      ))}
    </>
  );
}
