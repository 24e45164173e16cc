import { join } from 'node:path';
import { expect, test } from 'vitest';
import { importProblem } from './lint-layers.js';
import { root } from './run-command.js';

test.each([
  ['src/core/a.ts', '../svg/b.js'],
  ['src/react/a.ts', '../vue/b.js'],
  ['src/effects/letters/a.ts', '../clouds/b.js'],
  ['src/effects/letters/a.ts', './schema.js'],
  ['src/effects/letters/a.ts', 'node:fs'],
  ['src/svg/a.ts', '@napi-rs/canvas'],
  ['src/vue/a.ts', 'react'],
  ['src/react/a.ts', '../compat/b.js'],
  ['src/compat/animpath/a.ts', '../wave-path/b.js'],
  ['src/node/a.ts', '../../workbench/server/app.js'],
  ['workbench/app/a.ts', '../../src/core/errors.js'],
])('%s may not import %s', (file, specifier) => {
  expect(importProblem(join(root, file), specifier)).toBeTypeOf('string');
});

test.each([
  ['src/svg/a.ts', '../core/b.js'],
  ['src/cli/a.ts', '../effects/letters/schema.js'],
  ['src/node/a.ts', 'node:fs'],
  ['src/react/a.ts', 'react'],
  ['workbench/app/a.ts', 'limner/react'],
])('%s may import %s', (file, specifier) => {
  expect(importProblem(join(root, file), specifier)).toBeUndefined();
});
