import type { ReactElement } from 'react';

/** Hills under a sun, which differ for each number. It fills its box, and is decoration. */
export function Landscape({ number }: { number: number }): ReactElement {
  const hue = (number * 23) % 360;
  const vary = (salt: number, span: number): number => Math.round(Math.sin(number * salt) * span);
  return (
    <svg
      className="landscape"
      viewBox="0 0 160 100"
      preserveAspectRatio="xMidYMid slice"
      aria-hidden="true"
    >
      <rect width="160" height="100" fill={`oklch(0.89 0.06 ${hue + 50})`} />
      <circle cx={80 + vary(2.3, 48)} cy={38 + vary(5.1, 10)} r="14" fill="#fff8e6" />
      {[0.74, 0.58, 0.38].map((lightness, layer) => {
        const y = 52 + layer * 15;
        const swell = vary(3.7 + layer, 20);
        return (
          <path
            key={layer}
            d={`M0 ${y + vary(1.3 + layer, 7)}Q40 ${y + swell} 80 ${y}T160 ${y}V100H0z`}
            fill={`oklch(${lightness} 0.09 ${hue - layer * 18})`}
          />
        );
      })}
    </svg>
  );
}
