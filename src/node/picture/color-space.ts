import type { Picture } from '../../core/picture/picture.js';

/** CIE x and y of white, red, green and blue, in the order of a PNG's `cHRM` chunk. */
export type Chromaticities = readonly number[];

/** A colour space that a file states in numbers. sharp reads only those that come as a profile. */
export interface StatedColors {
  /** The power that turns a sample into light. Default: the curve of sRGB. */
  gamma?: number;
  /** Default: those of sRGB. */
  chromaticities?: Chromaticities;
}

const D65 = [0.3127, 0.329];
const SRGB: Chromaticities = [...D65, 0.64, 0.33, 0.3, 0.6, 0.15, 0.06];
/** By their numbers in ITU-T H.273: BT.2020 and Display P3. */
const CODED_PRIMARIES: Partial<Record<number, Chromaticities>> = {
  9: [...D65, 0.708, 0.292, 0.17, 0.797, 0.131, 0.046],
  12: [...D65, 0.68, 0.32, 0.265, 0.69, 0.15, 0.06],
};

/** The colour space for a number in a PNG's `cICP` chunk or an AVIF's `nclx` box. */
export function codedColors(primaries: number): StatedColors | undefined {
  const chromaticities = CODED_PRIMARIES[primaries];
  return chromaticities && { chromaticities };
}

type Vector = number[];
/** Three columns. */
type Matrix = Vector[];

/** From XYZ to the responses of the eye's cones, in which one white is scaled to another. */
const BRADFORD: Matrix = [
  [0.8951, -0.7502, 0.0389],
  [0.2664, 1.7135, -0.0685],
  [-0.1614, 0.0367, 1.0296],
];

const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const row = (matrix: Matrix, index: number): Vector => matrix.map((column) => column[index]);
const apply = (matrix: Matrix, vector: Vector): Vector =>
  [0, 1, 2].map((index) => dot(row(matrix, index), vector));

function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** The vector that `matrix` turns into `result`, by Cramer's rule. */
function solve([a, b, c]: Matrix, result: Vector): Vector {
  const determinant = dot(a, cross(b, c));
  return [cross(b, c), cross(c, a), cross(a, b)].map((side) => dot(side, result) / determinant);
}

/** From linear RGB to cone responses, scaled so that the space's white is 1, 1, 1. */
function toCones(chromaticities: Chromaticities): Matrix {
  const [white, ...primaries] = [0, 2, 4, 6].map((at) => {
    const [x, y] = chromaticities.slice(at);
    return apply(BRADFORD, [x, y, 1 - x - y]);
  });
  const strengths = solve(primaries, white);
  return primaries.map((primary, index) =>
    primary.map((response, cone) => (response * strengths[index]) / white[cone]),
  );
}

/** Enough steps of light that no two dark levels of sRGB share one. */
const LIGHT_STEPS = 16384;

function srgbToLight(value: number): number {
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
}

function lightToSrgb(light: number): number {
  return light <= 0.0031308 ? light * 12.92 : 1.055 * light ** (1 / 2.4) - 0.055;
}

/** Converts a picture to sRGB where it lies. */
export function convertToSrgb(
  { pixels }: Picture,
  { gamma, chromaticities = SRGB }: StatedColors,
): void {
  const srgb = toCones(SRGB);
  const stated = toCones(chromaticities).map((primary) => solve(srgb, primary));
  // Primaries that lie on one line describe no colour space.
  const matrix = stated.flat().every(Number.isFinite)
    ? stated
    : srgb.map((primary) => solve(srgb, primary));
  const [toRed, toGreen, toBlue] = [0, 1, 2].map((index) => row(matrix, index));
  const lights = Float64Array.from(
    { length: 256 },
    (_, level) => LIGHT_STEPS * (gamma ? (level / 255) ** gamma : srgbToLight(level / 255)),
  );
  const levels = Uint8ClampedArray.from(
    { length: LIGHT_STEPS + 1 },
    (_, step) => 255 * lightToSrgb(step / LIGHT_STEPS),
  );
  const levelOf = (light: number): number =>
    light <= 0 ? 0 : light >= LIGHT_STEPS ? 255 : levels[(light + 0.5) | 0];

  const bytes = new Uint8Array(pixels.buffer, pixels.byteOffset, pixels.byteLength);
  for (let at = 0; at < bytes.length; at += 4) {
    const red = lights[bytes[at]];
    const green = lights[bytes[at + 1]];
    const blue = lights[bytes[at + 2]];
    bytes[at] = levelOf(toRed[0] * red + toRed[1] * green + toRed[2] * blue);
    bytes[at + 1] = levelOf(toGreen[0] * red + toGreen[1] * green + toGreen[2] * blue);
    bytes[at + 2] = levelOf(toBlue[0] * red + toBlue[1] * green + toBlue[2] * blue);
  }
}
