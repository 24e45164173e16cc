import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { slug } from 'github-slugger';
import { defineConfig } from 'vitepress';
import { accessibleTheme } from './accessible-theme.js';
import { codeThemes } from './code-themes.js';
import { markdownRules } from './markdown-rules.js';
import { root } from '../../scripts/run-command.js';
import { contents } from '../contents.js';
import { pagesFolder } from '../folders.js';

const fileOf = (name) => join(root, 'docs', `${name}.md`);
const titleOf = (name) => /^# (.*)/m.exec(readFileSync(fileOf(name), 'utf8'))[1];
const icon = readFileSync(join(root, 'workbench/app/public/icon.svg'), 'utf8');

export default defineConfig({
  lang: 'en-GB',
  title: 'Limner',
  description: 'Turn a photo, a film or an SVG into art, and ship it live or baked.',
  srcDir: pagesFolder,
  head: [['link', { rel: 'icon', href: `data:image/svg+xml,${encodeURIComponent(icon)}` }]],
  markdown: {
    anchor: { slugify: (heading) => slug(heading) },
    // GitHub leaves braces in text as they are.
    attrs: { disable: true },
    languageAlias: { mjs: 'js' },
    theme: codeThemes,
    config: markdownRules,
  },
  themeConfig: {
    logo: { src: '/examples/icon.svg', alt: '' },
    nav: [
      {
        text: 'Manual',
        link: '/getting-started',
        activeMatch: '^/(?!gallery|index|$)',
      },
      { text: 'Gallery', link: '/gallery' },
    ],
    sidebar: Object.entries(contents).map(([text, names]) => ({
      text,
      items: names.map((name) => ({ text: titleOf(name), link: `/${name}` })),
    })),
    search: { provider: 'local', options: { detailedView: true } },
    notFound: {
      title: 'There is no such page',
      quote: 'Try the search, or start again from the home page.',
    },
  },
  vite: {
    plugins: [accessibleTheme],
    resolve: {
      alias: {
        'limner/art': join(root, 'dist/src/art/index.js'),
        'limner/handwriting': join(root, 'dist/src/motion/handwriting/index.js'),
      },
    },
    // An older target would add helpers to the painters, whose source text must be whole for the worker.
    build: { target: 'es2022', chunkSizeWarningLimit: 1000 },
    server: { fs: { allow: [root] } },
  },
});
