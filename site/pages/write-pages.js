import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import sharp from 'sharp';
import { exampleCode, LIVE_REGION, liveExamples, pictureOf } from '../../scripts/live-examples.js';
import { root } from '../../scripts/run-command.js';
import { pagesFolder } from '../folders.js';
import { pageOf, rewriteLinks } from './links.js';
import { asMarkdown } from './repository-pages.js';

/** `<!-- site: Name -->` starts a part that the site replaces with the theme's component of that name. */
const COMPONENT_REGION = /<!-- site: (\w+) -->[^]*?<!-- \/site -->/g;

/** Settings that would be noise at the top of a file in the repository. */
const FRONT_MATTER = {
  'index.md': { layout: 'HomePage', sidebar: false, title: 'Limner', titleTemplate: false },
  'gallery.md': { aside: false, pageClass: 'gallery-page' },
};
const OUTSIDE_DOCS = { search: false, prev: false, next: false };

async function liveExampleTag(name) {
  const { alt } = liveExamples[name];
  const { width, height } = await sharp(join(root, 'docs', pictureOf(name))).metadata();
  const label = alt.replaceAll('"', '&quot;');
  return `<LiveExample name="${name}" label="${label}" :aspect="${width / height}">\n\n${exampleCode(name)}\n\n</LiveExample>`;
}

async function withComponents(markdown) {
  let text = markdown.replace(COMPONENT_REGION, '<$1 />');
  for (const [region, name] of markdown.matchAll(LIVE_REGION)) {
    const tag = await liveExampleTag(name);
    text = text.replace(region, () => tag);
  }
  return text;
}

/** An unchanged file keeps its date, so that the server for writing reloads only what has changed. */
function writeIfChanged(path, text) {
  if (existsSync(path) && readFileSync(path, 'utf8') === text) return;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** Writes VitePress's Markdown: a page for each in docs/, and for all else that those lead to. */
export async function writePages() {
  const docs = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));
  // The loop also comes to what is added on the way.
  const sources = new Set(docs.map((name) => `docs/${name}`));
  for (const source of sources) {
    const page = pageOf(source);
    const { file, markdown } = asMarkdown(source);
    const relativeTo = (folder, path) => `./${posix.relative(posix.dirname(folder), path)}`;
    const text = rewriteLinks(await withComponents(markdown), file, {
      onPage(path) {
        if (path !== 'docs') sources.add(path);
        return relativeTo(page, pageOf(path));
      },
      onAsset: (path) => relativeTo(`site/.generated/${page}`, path),
    });
    const settings = docs.includes(page) ? (FRONT_MATTER[page] ?? {}) : OUTSIDE_DOCS;
    writeIfChanged(join(pagesFolder, page), `---\n${JSON.stringify(settings)}\n---\n\n${text}`);
  }
}
