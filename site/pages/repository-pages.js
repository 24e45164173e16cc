// The repository has no public address, so a file that the docs link to is shown in the site itself.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { root } from '../../scripts/run-command.js';
import { RECIPES } from './links.js';

const NOT_SOURCE = /^(node_modules|dist|package-lock\.json|README\.md|\..*)$/;
const LANGUAGE = /(?<=\.)(css|html|jsx?|json|svelte|tsx?|vue)$/;

const read = (path) => readFileSync(join(root, path), 'utf8');

function codeBlock(path) {
  const text = read(path);
  if (text.includes('\0')) return 'This file is not text. It is in a clone of the repository.';
  const longestFence = Math.max(2, ...(text.match(/`+/g) ?? []).map(({ length }) => length));
  const fence = '`'.repeat(longestFence + 1);
  return `${fence}${LANGUAGE.exec(path)?.[0] ?? 'text'}\n${text.trimEnd()}\n${fence}`;
}

function filesIn(folder) {
  return readdirSync(join(root, folder), { withFileTypes: true })
    .filter(({ name }) => !NOT_SOURCE.test(name))
    .flatMap((entry) => {
      const path = `${folder}/${entry.name}`;
      return entry.isDirectory() ? filesIn(path) : [path];
    });
}

function recipeSections() {
  const { recipes } = JSON.parse(read(`${RECIPES}/rendered/limner-manifest.json`));
  return Object.entries(recipes).map(([name, { src, width, height }]) => {
    const picture = `<img src="rendered/${posix.basename(decodeURIComponent(src))}" alt="What the recipe ${name} makes" width="${width}" height="${height}" loading="lazy">`;
    return `## ${name}.limner.json\n\n${picture}\n\n${codeBlock(`${RECIPES}/${name}.limner.json`)}`;
  });
}

function folderPage(folder) {
  const readme = `${folder}/README.md`;
  const opening = existsSync(join(root, readme)) ? read(readme) : `# \`${folder}/\``;
  const sections =
    folder === RECIPES
      ? recipeSections()
      : filesIn(folder)
          .filter((path) => LANGUAGE.test(path))
          .map((path) => `## \`${posix.relative(folder, path)}\`\n\n${codeBlock(path)}`);
  return { file: readme, markdown: [opening, ...sections].join('\n\n') };
}

/** Any file or folder as Markdown, with the file that its links start from. */
export function asMarkdown(path) {
  if (statSync(join(root, path)).isDirectory()) return folderPage(path);
  const markdown = path.endsWith('.md') ? read(path) : `# \`${path}\`\n\n${codeBlock(path)}`;
  return { file: path, markdown };
}
