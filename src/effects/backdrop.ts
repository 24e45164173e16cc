import { lightness, mix, type Rgba } from '../core/color.js';

/** How far a colour is from the backdrop's end of the scale: 0 is no ink, 1 is the most. */
export function contrast(color: Rgba, onLight: boolean): number {
  return onLight ? 1 - lightness(color) : lightness(color);
}

/**
 * Whether the letters will be seen against something light. Behind a transparent background we
 * cannot know, so dark ink is taken to mean a light page.
 */
export function isOnLight(background: Rgba, luminanceFactor: number): boolean {
  return background >>> 24 < 128 ? luminanceFactor < 50 : lightness(background) > 0.5;
}

/** A picture is a cut-out when this share of it is transparent; rounded corners are less. */
const CUT_OUT_SHARE = 0.02;
/** A tile is lost when its contrast beats the background's by less than this… */
const LOST_CONTRAST = 0.15;
/** …and the cut-out is lost when this share of it is. */
const LOST_SHARE = 0.2;

function isOpaque(colors: Int32Array): boolean {
  let common = -1;
  for (let index = 0; index < colors.length; index++) common &= colors[index];
  return common >>> 24 === 255;
}

/** Whether this is a cut-out, such as a black logo, that would vanish into the background. */
export function isLostCutOut(tiles: Int32Array, background: Rgba, onLight: boolean): boolean {
  if (isOpaque(tiles)) return false;

  const floor = LOST_CONTRAST + (background >>> 24 < 128 ? 0 : contrast(background, onLight));
  let solid = 0;
  let lost = 0;
  for (let index = 0; index < tiles.length; index++) {
    const alpha = tiles[index] >>> 24;
    solid += alpha;
    if (contrast(tiles[index], onLight) < floor) lost += alpha;
  }
  return solid < tiles.length * 255 * (1 - CUT_OUT_SHARE) && lost > solid * LOST_SHARE;
}

/** Moves every colour halfway to white, or to black on a light backdrop. */
export function standOut(colors: Int32Array, onLight: boolean): Int32Array {
  return colors.map(
    (color) => (color & 0xff000000) | ((color >> 1) & 0x7f7f7f) | (onLight ? 0 : 0x808080),
  );
}

/** The colours as they look on `paper`, with a cut-out that would vanish made to stand out. */
export function flattenOnPaper(colors: Int32Array, paper: Rgba, onLight: boolean): Int32Array {
  if (isOpaque(colors)) return colors;
  const visible = isLostCutOut(colors, paper, onLight) ? standOut(colors, onLight) : colors;
  return visible.map((color) => mix(paper, color | 0xff000000, (color >>> 24) / 255));
}
