import { invalid } from '../../core/errors.js';
import { applyOptions } from '../../core/options.js';
import { createRandom, pickSeed, type Seed } from '../../core/random.js';
import { defaults, type Roll, type RollStackOptions, SCOPE, stackRules } from './options.js';
import {
  CHANCES,
  EXPRESSIONS,
  isFilterRoll,
  isMetaRoll,
  isTransformRoll,
  MAGNITUDES,
  SIGNED,
} from './roll-types.js';

/** A layer of noise over the photo. */
export interface RolledNoise {
  /** A 16-bit integer that picks the pattern. */
  seed: number;
  opacity: number;
  /** In px. */
  blur: number;
  saturation: number;
}

export interface RolledStyle {
  /** A CSS filter, or `none`. */
  filter: string;
  /** A CSS transform, or `none`. */
  transform: string;
  noise: RolledNoise | null;
}

/** Stops a list or a function that holds itself. */
const MAX_DEPTH = 32;
const NOISE_PATTERNS = 2 ** 16;
const HUE_ROLLS = ['HueRotateFilter', 'InvertHueRotateFilter'];
/** Up to 15 digits, which a number holds exactly. */
const WHOLE_NUMBER = /^(0|-?[1-9]\d{0,14})$/;

/** Whole seeds count up, so that any roll of a series can be had again as the first of another. */
export function seedOfTick(seed: Seed, tick: number): Seed {
  if (!tick) return seed;
  return WHOLE_NUMBER.test(`${seed}`) ? Number(seed) + tick : `${seed}-${tick}`;
}

/** One pass over a stack, starting at the chance `carried`. Also gives the chance for the next. */
export function rollPass(
  rolls: Roll,
  options: RollStackOptions,
  seed: Seed,
  carried = 1,
): [style: RolledStyle, carry: number] {
  const { maxBlur, maxOpacity, maxSaturation } = { ...defaults, ...options };
  const random = createRandom(seed, 'rolls');
  const upTo = (most: number): number => Math.floor(random() * most * 100) / 100;
  const filters: string[] = [];
  const transforms: string[] = [];
  let noise: RolledNoise | null = null;
  let hueRoll: string | undefined;
  let chance = carried;
  let resets = true;

  function rollOne(name: string): void {
    const magnitude = options.rollRandomConstMap?.[name] ?? MAGNITUDES[name];
    if (isMetaRoll(name) || options.isMetaRoll?.(name)) {
      if (name === 'MetaRollDoResetEachTick') resets = true;
      else if (name === 'MetaRollDontResetEachTick') resets = false;
      else chance = magnitude ?? CHANCES[name] ?? chance;
      return;
    }
    const isFilter = isFilterRoll(name) || options.isFilterRoll?.(name);
    const express = options.rollRandomStyleExpressionGeneratorMap?.[name] ?? EXPRESSIONS[name];
    const isKnown = isFilter || isTransformRoll(name) || options.isTransformRoll?.(name);
    if (!isKnown || (!express && name !== 'NoiseFilter'))
      throw invalid(
        SCOPE,
        'a roll',
        'one of RollTypes, or your own with a kind and a generator',
        name,
      );
    // Refused whatever the dice say, so that the mistake shows at once.
    if (HUE_ROLLS.includes(name)) {
      hueRoll ??= name;
      if (hueRoll !== name)
        throw invalid(
          SCOPE,
          `a roll after ${hueRoll}`,
          'other than a second kind of hue roll',
          name,
        );
    }

    if (random() >= chance) return;
    if (express) {
      const isSigned = options.rollRandomNegativeMap?.[name] ?? SIGNED.test(name);
      const size = upTo(Math.abs(magnitude ?? 0));
      const sign = isSigned && random() < 0.5 ? -1 : 1;
      // A generator is never handed -0.
      const amount = size * sign || 0;
      const list = isFilter ? filters : transforms;
      list.push(express(amount).trim());
    } else {
      noise = {
        seed: Math.floor(random() * NOISE_PATTERNS),
        opacity: upTo(maxOpacity),
        blur: upTo(maxBlur),
        saturation: upTo(maxSaturation),
      };
    }
  }

  function walk(roll: Roll, depth: number): void {
    if (depth > MAX_DEPTH) throw invalid(SCOPE, 'rolls', `at most ${MAX_DEPTH} deep`, roll);
    if (typeof roll === 'string') rollOne(roll);
    else if (Array.isArray(roll)) for (const item of roll as Roll[]) walk(item, depth + 1);
    else if (typeof roll === 'function') {
      const context = {
        random,
        currentMetaRollChance: chance,
        lastMetaTickValue: carried,
        resetMetaRollEachTick: resets,
      };
      walk(roll(context), depth + 1);
    } else if (roll !== null)
      throw invalid(SCOPE, 'a roll', 'a type, a list, null or a function', roll);
  }

  walk(rolls, 0);
  const style = {
    filter: filters.join(' ') || 'none',
    transform: transforms.join(' ') || 'none',
    noise,
  };
  return [style, resets ? 1 : chance];
}

/** Rolls a stack once. It touches no DOM, and one seed gives one result. */
export function rollStack(rolls: Roll, options: RollStackOptions = {}): RolledStyle {
  const checked = applyOptions(SCOPE, stackRules, options);
  return rollPass(rolls, checked, checked.seed ?? pickSeed())[0];
}

/** The first `count` rolls that a page shows for `seed`, each with its own seed. */
export function rollSeries(
  rolls: Parameters<typeof rollPass>[0],
  options: Parameters<typeof rollPass>[1],
  seed: Seed,
  count: number,
): { style: RolledStyle; seed: Seed }[] {
  let chance = 1;
  return Array.from({ length: count }, (_, tick) => {
    const own = seedOfTick(seed, tick);
    const [style, carry] = rollPass(rolls, options, own, chance);
    chance = carry;
    return { style, seed: own };
  });
}
