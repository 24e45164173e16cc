import { invalid } from '../../core/errors.js';
import { createRandom, type Seed } from '../../core/random.js';
import { defaults, type RollImageOptions, rules, SCOPE } from './options.js';

type Timing = 'delayTime' | 'delayTimeConfusionPercentage';

/** The seconds for which the roll of `seed` stays. */
export function delayOf(options: RollImageOptions, seed: Seed): number {
  function checked(name: Timing, value: unknown, label: string = name): number {
    if (typeof value === 'number' && rules[name].accepts(value)) return value;
    throw invalid(SCOPE, `the result of ${label}`, rules[name].allowed, value);
  }
  function read(name: Timing): number {
    const given = options[name] ?? defaults[name];
    return checked(name, typeof given === 'function' ? given() : given);
  }
  const delay = read('delayTime');
  const confusion = read('delayTimeConfusionPercentage');
  return options.getConfusedDelayTime
    ? checked('delayTime', options.getConfusedDelayTime(delay, confusion), 'getConfusedDelayTime')
    : delay * (1 - confusion * createRandom(seed, 'delay')());
}
