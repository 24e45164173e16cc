import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../scripts/run-command.js';
import { run, scratchFolder } from '../support/node.js';
import { blocksIn, pages } from './pages.js';

const CHECKED = /^([jt]sx?|vue)$/;

// As an editor checks JavaScript: a parameter needs no type, and a query needs no test for null.
const config = {
  compilerOptions: {
    target: 'esnext',
    module: 'preserve',
    moduleDetection: 'force',
    jsx: 'react-jsx',
    types: ['node', 'vite/client', 'limner/vite/client'],
    checkJs: true,
    strict: false,
    skipLibCheck: true,
    noEmit: true,
  },
  vueCompilerOptions: { strictTemplates: true },
};

const MISTAKES = `
\`\`\`js
import { clouds } from 'limner/clouds';
clouds(document.body, { skies: 'day' });
\`\`\`
\`\`\`jsx
<Clouds />;
\`\`\`
\`\`\`jsx
import { Clouds } from 'limner/react';
<Clouds count="many" />;
\`\`\`
\`\`\`vue
<script setup>
import { Clouds } from 'limner/vue';
</script>
<template><Clouds :counts="2" /></template>
\`\`\``;

/** An app that has the built package installed, and a file for each example. */
function appWith(examples) {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(root, join(folder, 'node_modules/limner'), 'junction');
  for (const name of ['@types', 'react', 'vite', 'vue'])
    symlinkSync(join(root, 'node_modules', name), join(folder, 'node_modules', name), 'junction');
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
  for (const { path, blocks } of examples) {
    for (const { language, code, given, line } of blocks) {
      if (!CHECKED.test(language)) continue;
      // Each is then of any type.
      const supplied = given.map((name) => `const ${name} = JSON.parse('');`).join('');
      writeFileSync(join(folder, `${basename(path, '.md')}-${line}.${language}`), supplied + code);
    }
  }
  return folder;
}

test(
  'every example type-checks against the built package, and mistakes do not',
  { timeout: 300_000 },
  async () => {
    const mistakes = { path: 'mistake.md', blocks: blocksIn(MISTAKES) };
    const { stdout, stderr } = await run(
      process.execPath,
      [join(root, 'node_modules/vue-tsc/bin/vue-tsc.js')],
      {
        cwd: appWith([...pages, mistakes]),
      },
    );
    // Each starts with the page's name and the line of the example's fence.
    const errors = stdout.split(/\n(?=\S)/).filter(Boolean);
    expect([stderr, ...errors.filter((error) => !error.startsWith('mistake'))]).toEqual(['']);
    expect(
      errors.map((error) => parseInt(error.slice('mistake-'.length))).sort((a, b) => a - b),
    ).toEqual(mistakes.blocks.map(({ line }) => line));
  },
);

test.each(pages.filter(({ isFeature }) => isFeature))(
  '$path has examples for plain JS, React and Vue',
  ({ blocks }) => {
    const has = (languages, entry) =>
      blocks.some(({ language, code }) => languages.test(language) && entry(code));
    expect({
      plain: has(
        /^js$/,
        (code) => /from 'limner\//.test(code) && !/limner\/(react|vue|node)/.test(code),
      ),
      react: has(/^[jt]sx$/, (code) => code.includes("from 'limner/react'")),
      vue: has(/^vue$/, (code) => code.includes("from 'limner/vue'")),
    }).toEqual({ plain: true, react: true, vue: true });
  },
);
