import { element, type ElementNode } from '../element-tree.js';
import type { AspectRatio, Box, Core, Length } from './attributes.js';
import { type FilterInput, type FilterResult, toAttributes } from './filter.js';

/** One number for both axes, or one for each. */
type Pair = number | readonly [x: number, y: number];
/** A list of numbers, which may be written in rows. */
type Numbers = readonly number[] | readonly (readonly number[])[];
type Numeric<Name extends string> = { [Key in Name]?: number };
type EdgeMode = 'duplicate' | 'wrap' | 'none';
type Channel = 'R' | 'G' | 'B' | 'A';

type Primitive = Core & Box & { 'color-interpolation-filters'?: 'auto' | 'sRGB' | 'linearRGB' };
/** `in` defaults to `SourceGraphic`, not to the primitive before. */
type OneInput = Primitive & { in?: FilterInput };
type TwoInputs = OneInput & { in2: FilterInput };
type Flood = { 'flood-color'?: string; 'flood-opacity'?: Length };
type Lit = OneInput & {
  light: LightSource;
  'lighting-color'?: string;
  surfaceScale?: number;
  kernelUnitLength?: Pair;
};

export type LightSource = ElementNode & { readonly tag: `fe${'Distant' | 'Point' | 'Spot'}Light` };

export type TransferFunction =
  | { type: 'identity' }
  | { type: 'table' | 'discrete'; tableValues: readonly number[] }
  | ({ type: 'linear' } & Numeric<'slope' | 'intercept'>)
  | ({ type: 'gamma' } & Numeric<'amplitude' | 'exponent' | 'offset'>);

export type BlendMode =
  | 'normal'
  | 'multiply'
  | 'screen'
  | 'overlay'
  | 'darken'
  | 'lighten'
  | 'color-dodge'
  | 'color-burn'
  | 'hard-light'
  | 'soft-light'
  | 'difference'
  | 'exclusion'
  | 'hue'
  | 'saturation'
  | 'color'
  | 'luminosity';

function source(
  tag: string,
  attributes: object,
  children: readonly ElementNode[] = [],
): FilterResult {
  return { build: (nameOf) => element(tag, toAttributes(attributes, nameOf), children) };
}

function effect(
  tag: string,
  attributes: OneInput,
  children?: readonly ElementNode[],
): FilterResult {
  return source(tag, { ...attributes, in: attributes.in ?? 'SourceGraphic' }, children);
}

// Each takes its element's attributes, and last any `<animate>` elements for them.

export function feBlend(
  attributes: TwoInputs & { mode?: BlendMode },
  ...animations: ElementNode[]
): FilterResult {
  return effect('feBlend', attributes, animations);
}

export function feColorMatrix(
  attributes: OneInput &
    (
      | { type?: 'matrix'; values: Numbers }
      | { type: 'saturate' | 'hueRotate'; values: number }
      | { type: 'luminanceToAlpha' }
    ),
  ...animations: ElementNode[]
): FilterResult {
  return effect('feColorMatrix', attributes, animations);
}

/** `R`, `G`, `B` and `A` become `feFuncR` and its siblings. A channel that is left out stays as it is. */
export function feComponentTransfer({
  R,
  G,
  B,
  A,
  ...attributes
}: OneInput & { [Name in Channel]?: TransferFunction }): FilterResult {
  const functions = Object.entries({ R, G, B, A }).flatMap(([channel, transfer]) =>
    transfer ? element(`feFunc${channel}`, toAttributes(transfer)) : [],
  );
  return effect('feComponentTransfer', attributes, functions);
}

export function feComposite(
  attributes: TwoInputs &
    Numeric<'k1' | 'k2' | 'k3' | 'k4'> & {
      operator?: 'over' | 'in' | 'out' | 'atop' | 'xor' | 'lighter' | 'arithmetic';
    },
  ...animations: ElementNode[]
): FilterResult {
  return effect('feComposite', attributes, animations);
}

export function feConvolveMatrix(
  attributes: OneInput &
    Numeric<'divisor' | 'bias' | 'targetX' | 'targetY'> & {
      kernelMatrix: Numbers;
      order?: Pair;
      edgeMode?: EdgeMode;
      kernelUnitLength?: Pair;
      preserveAlpha?: boolean;
    },
  ...animations: ElementNode[]
): FilterResult {
  return effect('feConvolveMatrix', attributes, animations);
}

export function feDiffuseLighting(
  { light, ...attributes }: Lit & Numeric<'diffuseConstant'>,
  ...animations: ElementNode[]
): FilterResult {
  return effect('feDiffuseLighting', attributes, [light, ...animations]);
}

export function feDisplacementMap(
  attributes: TwoInputs & {
    scale?: number;
    xChannelSelector?: Channel;
    yChannelSelector?: Channel;
  },
  ...animations: ElementNode[]
): FilterResult {
  return effect('feDisplacementMap', attributes, animations);
}

export function feDropShadow(
  attributes: OneInput & Flood & Numeric<'dx' | 'dy'> & { stdDeviation?: Pair } = {},
  ...animations: ElementNode[]
): FilterResult {
  return effect('feDropShadow', attributes, animations);
}

export function feFlood(
  attributes: Primitive & Flood = {},
  ...animations: ElementNode[]
): FilterResult {
  return source('feFlood', attributes, animations);
}

export function feGaussianBlur(
  attributes: OneInput & { stdDeviation: Pair; edgeMode?: EdgeMode },
  ...animations: ElementNode[]
): FilterResult {
  return effect('feGaussianBlur', attributes, animations);
}

export function feImage(
  attributes: Primitive &
    AspectRatio & { href: string; crossorigin?: 'anonymous' | 'use-credentials' },
  ...animations: ElementNode[]
): FilterResult {
  return source('feImage', attributes, animations);
}

/** Stacks `layers`, the first at the bottom. */
export function feMerge(layers: readonly FilterInput[], attributes: Primitive = {}): FilterResult {
  return {
    build: (nameOf) =>
      element(
        'feMerge',
        toAttributes(attributes),
        layers.map((layer) => element('feMergeNode', { in: nameOf(layer) })),
      ),
  };
}

export function feMorphology(
  attributes: OneInput & { radius: Pair; operator?: 'erode' | 'dilate' },
  ...animations: ElementNode[]
): FilterResult {
  return effect('feMorphology', attributes, animations);
}

export function feOffset(
  attributes: OneInput & Numeric<'dx' | 'dy'>,
  ...animations: ElementNode[]
): FilterResult {
  return effect('feOffset', attributes, animations);
}

export function feSpecularLighting(
  { light, ...attributes }: Lit & Numeric<'specularConstant' | 'specularExponent'>,
  ...animations: ElementNode[]
): FilterResult {
  return effect('feSpecularLighting', attributes, [light, ...animations]);
}

export function feTile(attributes: OneInput = {}): FilterResult {
  return effect('feTile', attributes);
}

export function feTurbulence(
  attributes: Primitive &
    Numeric<'numOctaves' | 'seed'> & {
      baseFrequency: Pair;
      type?: 'turbulence' | 'fractalNoise';
      stitchTiles?: 'stitch' | 'noStitch';
    },
  ...animations: ElementNode[]
): FilterResult {
  return source('feTurbulence', attributes, animations);
}

export function feDistantLight(
  attributes: Core & Numeric<'azimuth' | 'elevation'>,
  ...children: ElementNode[]
): LightSource {
  return { tag: 'feDistantLight', attrs: toAttributes(attributes), children };
}

export function fePointLight(
  attributes: Core & Numeric<'x' | 'y' | 'z'>,
  ...children: ElementNode[]
): LightSource {
  return { tag: 'fePointLight', attrs: toAttributes(attributes), children };
}

export function feSpotLight(
  attributes: Core &
    Numeric<
      'x' | 'y' | 'z' | `pointsAt${'X' | 'Y' | 'Z'}` | 'specularExponent' | 'limitingConeAngle'
    >,
  ...children: ElementNode[]
): LightSource {
  return { tag: 'feSpotLight', attrs: toAttributes(attributes), children };
}
