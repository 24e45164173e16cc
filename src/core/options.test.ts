import { expect, test } from 'vitest';
import { msAliasOfSeconds } from './durations.js';
import { applyOptions, numberRule, seedRule, textRule } from './options.js';
import { customRule, isListOf } from './plain-rules.js';

const seconds = numberRule(0, 60);
const rules = {
  wait: seconds,
  waitMs: msAliasOfSeconds('wait', seconds),
  name: textRule(9),
  seed: seedRule,
  shares: customRule('numbers', (value) => isListOf(value, Number.isFinite)),
};
const apply = (changes) => applyOptions('test', rules, changes, { wait: 9 });

test.each([
  [{ wait: '51' }, { wait: 51 }],
  [{ wait: ' 1e-1 ' }, { wait: 0.1 }],
  [{ shares: ['0.5', 1] }, { wait: 9, shares: [0.5, 1] }],
  [
    { name: '7', seed: '7' },
    { wait: 9, name: '7', seed: '7' },
  ],
  [{ wait: null }, {}],
  [{ wait: NaN }, {}],
  [{ wait: '' }, {}],
  [{ waitMs: '500' }, { wait: 0.5 }],
  [{ waitMs: 500, wait: undefined }, { wait: 0.5 }],
  [{ wait: 2, waitMs: undefined }, { wait: 2 }],
  [{ waitMs: undefined }, {}],
])('%o gives %o', (changes, options) => expect(apply(changes)).toEqual(options));

test.each([
  [{ wait: 'six' }, 'wait must be a number from 0 to 60, got "six"'],
  [{ wait: '6px' }, 'got "6px"'],
  [{ wait: '61' }, 'got "61"'],
  [{ waitMs: 60001 }, 'waitMs must be a number from 0 to 60000, got 60001'],
  [{ name: '' }, 'name must be a non-empty string'],
  [{ nameMs: null }, 'an option must be one of'],
])('%o is refused', (changes, message) => expect(() => apply(changes)).toThrow(message));
