/** The attributes of SVG 2's elements, by their names in markup. */

/** A number of user units, or text with a unit, a percentage or a list. */
export type Length = number | string;
type Values<Name extends string, Value = Length> = { [Key in Name]?: Value };
export type Units = 'userSpaceOnUse' | 'objectBoundingBox';

export interface Core extends Values<'id' | 'class' | 'style' | 'lang' | 'role', string> {
  tabindex?: number;
  'xml:space'?: 'default' | 'preserve';
  [name: `data-${string}` | `aria-${string}`]: string | number | undefined;
}

type Keywords<Table> = { [Name in keyof Table]?: Table[Name] | 'inherit' };

export type Presentation = Core &
  Values<
    | 'opacity'
    | `${'fill' | 'stroke' | 'stop' | 'flood'}-opacity`
    | `stroke-${'width' | 'dasharray' | 'dashoffset' | 'miterlimit'}`
    | `font-${'size' | 'size-adjust' | 'weight'}`
    | `${'letter' | 'word'}-spacing`
    | 'baseline-shift'
  > &
  Values<
    | 'fill'
    | 'stroke'
    | 'color'
    | `${'stop' | 'flood' | 'lighting'}-color`
    | 'clip-path'
    | 'mask'
    | 'filter'
    | `marker-${'start' | 'mid' | 'end'}`
    | 'transform'
    | 'transform-origin'
    | 'display'
    | 'cursor'
    | 'pointer-events'
    | 'paint-order'
    | `font-${'family' | 'style' | 'stretch' | 'variant'}`
    | `text-${'decoration' | 'overflow' | 'rendering'}`
    | `${'alignment' | 'dominant'}-baseline`
    | 'image-rendering'
    | 'unicode-bidi'
    | 'white-space'
    | 'writing-mode',
    string
  > &
  Keywords<{
    'fill-rule': 'nonzero' | 'evenodd';
    'clip-rule': 'nonzero' | 'evenodd';
    'stroke-linecap': 'butt' | 'round' | 'square';
    'stroke-linejoin': 'miter' | 'miter-clip' | 'round' | 'bevel' | 'arcs';
    'text-anchor': 'start' | 'middle' | 'end';
    'vector-effect': 'none' | 'non-scaling-stroke';
    'shape-rendering': 'auto' | 'optimizeSpeed' | 'crispEdges' | 'geometricPrecision';
    'color-interpolation': 'auto' | 'sRGB' | 'linearRGB';
    'color-interpolation-filters': 'auto' | 'sRGB' | 'linearRGB';
    'mask-type': 'luminance' | 'alpha';
    direction: 'ltr' | 'rtl';
    overflow: 'visible' | 'hidden' | 'scroll' | 'auto';
    visibility: 'visible' | 'hidden' | 'collapse';
  }>;

export type Box = Values<'x' | 'y' | 'width' | 'height'>;
export type AspectRatio = {
  preserveAspectRatio?:
    'none' | `x${'Min' | 'Mid' | 'Max'}Y${'Min' | 'Mid' | 'Max'}${'' | ' meet' | ' slice'}`;
};
type Fitted = AspectRatio & { viewBox?: string };
type Conditional = Values<'requiredExtensions' | 'systemLanguage', string>;
type Graphic = Presentation & Conditional;
type Shape<Name extends string> = Graphic & Values<Name> & { pathLength?: number };
type Link = Values<'href' | `xlink:${'href' | 'title' | 'show' | 'actuate'}`, string>;
type Spacing = Values<'textLength'> & { lengthAdjust?: 'spacing' | 'spacingAndGlyphs' };
type Text = Graphic & Spacing & Values<'x' | 'y' | 'dx' | 'dy' | 'rotate'>;
type Gradient = Presentation &
  Link & {
    gradientUnits?: Units;
    gradientTransform?: string;
    spreadMethod?: 'pad' | 'reflect' | 'repeat';
  };

type Timing = Core &
  Conditional &
  Link &
  Values<'begin' | 'dur' | 'end' | 'min' | 'max' | 'repeatDur'> & {
    repeatCount?: number | 'indefinite';
    restart?: 'always' | 'whenNotActive' | 'never';
    fill?: 'freeze' | 'remove';
  };
type Animation = Timing &
  Values<'from' | 'to' | 'by'> &
  Values<'values' | 'keyTimes' | 'keySplines', string> & {
    calcMode?: 'discrete' | 'linear' | 'paced' | 'spline';
    additive?: 'replace' | 'sum';
    accumulate?: 'none' | 'sum';
  };
type Target = { attributeName: string };

/** Every element but `script`, and the filter elements, which have builders of their own. */
export interface SvgAttributes {
  svg: Graphic & Box & Fitted & Values<'xmlns' | 'xmlns:xlink', string>;
  g: Graphic;
  defs: Presentation;
  symbol: Presentation & Box & Fitted & Values<'refX' | 'refY'>;
  use: Graphic & Box & Link;
  switch: Graphic;
  a: Graphic &
    Link &
    Values<'target' | 'download' | 'rel' | 'hreflang' | 'type' | 'referrerpolicy', string>;
  view: Core & Fitted;
  title: Core;
  desc: Core;
  metadata: Core;
  style: Core & Values<'media' | 'type', string>;
  image: Graphic & Box & Link & AspectRatio & { crossorigin?: 'anonymous' | 'use-credentials' };
  foreignObject: Graphic & Box;

  path: Shape<never> & { d?: string };
  rect: Shape<'rx' | 'ry'> & Box;
  circle: Shape<'cx' | 'cy' | 'r'>;
  ellipse: Shape<'cx' | 'cy' | 'rx' | 'ry'>;
  line: Shape<'x1' | 'y1' | 'x2' | 'y2'>;
  polyline: Shape<never> & { points?: string };
  polygon: Shape<never> & { points?: string };

  text: Text;
  tspan: Text;
  textPath: Graphic &
    Link &
    Spacing &
    Values<'startOffset'> & {
      path?: string;
      method?: 'align' | 'stretch';
      spacing?: 'auto' | 'exact';
      side?: 'left' | 'right';
    };

  linearGradient: Gradient & Values<'x1' | 'y1' | 'x2' | 'y2'>;
  radialGradient: Gradient & Values<'cx' | 'cy' | 'r' | 'fx' | 'fy' | 'fr'>;
  stop: Presentation & Values<'offset'>;
  pattern: Presentation &
    Box &
    Fitted &
    Link &
    Values<'patternUnits' | 'patternContentUnits', Units> & { patternTransform?: string };
  marker: Presentation &
    Fitted &
    Values<'refX' | 'refY' | 'markerWidth' | 'markerHeight' | 'orient'> & {
      markerUnits?: 'strokeWidth' | 'userSpaceOnUse';
    };
  mask: Graphic & Box & Values<'maskUnits' | 'maskContentUnits', Units>;
  clipPath: Graphic & { clipPathUnits?: Units };

  animate: Animation & Target;
  animateTransform: Animation &
    Target & { type?: 'translate' | 'scale' | 'rotate' | 'skewX' | 'skewY' };
  animateMotion: Animation &
    Values<'path' | 'keyPoints', string> & { rotate?: number | 'auto' | 'auto-reverse' };
  mpath: Core & Link;
  set: Timing & Target & Values<'to'>;
}
