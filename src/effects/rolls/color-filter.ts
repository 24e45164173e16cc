// The colour functions of CSS's `filter`, for a canvas that lacks that property, as Safari's does.
// The matrices are those of Filter Effects Module Level 1.

/** Three rows of a matrix for red, green and blue, and what is added to each channel after it. */
type ColorMatrix = [matrix: number[], offset: number];

const IDENTITY = [1, 0, 0, 0, 1, 0, 0, 0, 1];
const GREY = [0.213, 0.715, 0.072, 0.213, 0.715, 0.072, 0.213, 0.715, 0.072];
const SEPIA = [0.393, 0.769, 0.189, 0.349, 0.686, 0.168, 0.272, 0.534, 0.131];
const QUARTER_TURN = [-0.213, -0.715, 0.928, 0.143, 0.14, -0.283, -0.787, 0.715, 0.072];

function blend(from: number[], to: number[], share: number): number[] {
  return from.map((value, at) => value + (to[at] - value) * share);
}

function scaled(gain: number): number[] {
  return IDENTITY.map((value) => value * gain);
}

const FUNCTIONS: Partial<Record<string, (amount: number) => ColorMatrix>> = {
  brightness: (amount) => [scaled(amount), 0],
  contrast: (amount) => [scaled(amount), 127.5 * (1 - amount)],
  invert: (amount) => [scaled(1 - 2 * amount), 255 * amount],
  saturate: (amount) => [blend(GREY, IDENTITY, amount), 0],
  sepia: (amount) => [blend(IDENTITY, SEPIA, Math.min(1, amount)), 0],
  'hue-rotate'(degrees) {
    const angle = (degrees * Math.PI) / 180;
    const level = blend(GREY, IDENTITY, Math.cos(angle));
    return [level.map((value, at) => value + QUARTER_TURN[at] * Math.sin(angle)), 0];
  },
};

/** Applies the colour functions in `filter` to RGBA bytes, one after another. A blur is left out. */
export function applyColorFilter(data: Uint8ClampedArray, filter: string): void {
  for (const [, name, amount, unit] of filter.matchAll(/([\w-]+)\((-?[\d.]+)(%?)/g)) {
    const found = FUNCTIONS[name]?.(unit ? +amount / 100 : +amount);
    if (!found) continue;
    const [matrix, offset] = found;
    for (let at = 0; at < data.length; at += 4) {
      const red = data[at];
      const green = data[at + 1];
      const blue = data[at + 2];
      for (let row = 0; row < 3; row++) {
        data[at + row] =
          matrix[row * 3] * red + matrix[row * 3 + 1] * green + matrix[row * 3 + 2] * blue + offset;
      }
    }
  }
}
