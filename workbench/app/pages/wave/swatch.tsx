import type { ReactElement } from 'react';
import { splitColors, type WaveSettings } from './settings.js';

const TURNS = { bottom: 0, left: 90, top: 180, right: 270 };

/** A sweep as it looks half-way. */
export function Swatch({ settings }: { settings: WaveSettings }): ReactElement {
  const [colors, { from = 'bottom', waveAmplitude = 30, numberPoints = 4 }] = splitColors(settings);
  const span = 160 / (numberPoints - 1);
  const edge = `q${span / 2} ${-waveAmplitude / 3} ${span} 0${`t${span} 0`.repeat(numberPoints)}`;
  return (
    <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
      <g transform={`rotate(${TURNS[from]} 50 50)`}>
        {colors.map((fill, index, { length }) => (
          <path
            key={index}
            fill={fill}
            d={`M${-17 * index - 1} ${index ? (index * 100) / length : -20}${edge}V101H-60z`}
          />
        ))}
      </g>
    </svg>
  );
}
