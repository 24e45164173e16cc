import {
  feColorMatrix,
  feDiffuseLighting,
  feDisplacementMap,
  feTurbulence,
  filter,
  svg,
} from 'limner/svg';

const noise = feTurbulence({ baseFrequency: [0.1, 0.2] });
svg.svg(
  { viewBox: '0 0 9 9' },
  filter({ id: 'a' }, feDisplacementMap({ in2: noise })),
  svg.circle({ r: '5%', 'data-a': 1, 'stroke-linecap': 'round' }),
);

// @ts-expect-error A circle has no width.
svg.circle({ width: 1 });
// @ts-expect-error Attributes have their names from markup.
svg.path({ strokeWidth: 1 });
// @ts-expect-error There is no such cap.
svg.line({ 'stroke-linecap': 'flat' });
// @ts-expect-error Results are values, not names.
feDisplacementMap({ in2: 'noise' });
// @ts-expect-error Saturation is one number.
feColorMatrix({ type: 'saturate', values: [1, 2] });
// @ts-expect-error A circle is no light.
feDiffuseLighting({ light: svg.circle() });
