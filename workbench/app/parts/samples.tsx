import type { ReactElement } from 'react';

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
