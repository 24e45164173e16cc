import { createBrowserContext } from '../../core/canvas.js';
import { clamp } from '../../core/clamp.js';
import { LimnerError } from '../../core/errors.js';
import { type Given, parseNumbers, type Rule } from '../../core/options.js';
import { pickSeed } from '../../core/random.js';
import { Letters } from '../../effects/letters/letters.js';
import {
  type CharacterDistribution,
  CharacterDistributions as distributions,
  type HueRotation,
  HueRotations as rotations,
  type ResolvedLettersOptions,
  rules,
} from '../../effects/letters/options.js';
import { knownOptions } from '../known-options.js';

export type { Dimensions as DimensionsType } from '../../effects/letters/letter-renderer.js';

// The originals are enums, and so are types too.
export const CharacterDistributions = distributions;
export type CharacterDistributions = CharacterDistribution;
export const HueRotations = rotations;
export type HueRotations = HueRotation;

export interface AsciifyOptionsType extends ResolvedLettersOptions {
  /** Another name for `jitterProbability`. */
  jitterChance?: number;
}

/** Whatever the size of a tile. */
const FONT_SIZE = 6;

/** Enluminure has no ranges, so a number is held within ours. */
function withinRange(value: unknown, { min, max }: Rule): unknown {
  const number = parseNumbers(value);
  return typeof number === 'number' && min !== undefined && max !== undefined
    ? clamp(number, min, max)
    : value;
}

function toLettersOptions({
  jitterChance,
  ...given
}: Given<AsciifyOptionsType>): Given<ResolvedLettersOptions> {
  const named = {
    ...(jitterChance !== undefined && { jitterProbability: jitterChance }),
    ...given,
  };
  return Object.fromEntries(
    Object.entries(knownOptions(rules, named)).map(([name, value]) => [
      name,
      withinRange(value, rules[name as keyof typeof rules]),
    ]),
  );
}

/** Turns a picture into letter art. Without a `seed`, each rendering throws the dice again. */
export default class Enluminure extends Letters {
  #isSeeded = false;

  constructor(options?: Given<AsciifyOptionsType> | null) {
    super();
    this.setOptions({ ...options, fontSize: options?.fontSize ?? FONT_SIZE });
  }

  override setOptions(changes: Given<AsciifyOptionsType>): this {
    super.setOptions(toLettersOptions(changes));
    if ('seed' in changes) this.#isSeeded = (changes.seed ?? null) !== null;
    return this;
  }

  /** The art as a data URL. A type that the browser cannot write gives PNG. */
  override render(mimeType?: string): string {
    if (!this.#isSeeded) super.setOptions({ seed: pickSeed() });
    if (!Number.isInteger(this.getOptions().tileSize)) return this.#renderToSize(mimeType);
    try {
      return super.render(mimeType);
    } catch (error) {
      if (error instanceof LimnerError && error.code === 'UNSUPPORTED_FORMAT')
        return super.render();
      throw error;
    }
  }

  /** Tiles are drawn at a whole number of pixels, so the art of a fractional one must be resized. */
  #renderToSize(mimeType?: string): string {
    const drawn = document.createElement('canvas');
    this.paint(drawn);
    const { w, h } = this.getDimensions();
    const context = createBrowserContext(w, h);
    context.drawImage(drawn, 0, 0, w, h);
    return (context.canvas as HTMLCanvasElement).toDataURL(mimeType);
  }
}

export { Enluminure };
