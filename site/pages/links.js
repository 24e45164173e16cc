import { existsSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { slug } from 'github-slugger';
import { root } from '../../scripts/run-command.js';

/** Code comes first, so that a link within it is passed over. */
const CODE_OR_LINK =
  /^ *(`{3,})[^]*?^ *\1|(`+)[^\n]*?\2|(?<before>\]\(|<(?:img|a) [^>]*?(?:src|href)="|^\[[^\]]+\]: )(?<link>[^)"\s]+)/gm;
const PICTURE = /\.(avif|gif|jpe?g|png|svg|webp)$/;
const RECIPE = /^gallery\/[^/]+\.limner\.json$/;
export const RECIPES = 'gallery';

const isFolder = (path) => statSync(join(root, path)).isDirectory();

/** The file or folder whose page shows `path`, and the anchor of `path` in that page. */
function shownBy(path) {
  if (RECIPE.test(path)) return [RECIPES, slug(posix.basename(path))];
  if (path.endsWith('/README.md')) return [posix.dirname(path)];
  return [path];
}

/** The page for a file or folder of the repository. What lies outside docs/ goes under `repository/`. */
export function pageOf(path) {
  if (/^docs\/[^/]+\.md$/.test(path)) return posix.basename(path);
  if (path === 'docs') return 'index.md';
  // A dot in a name would make the router take the page for a download, or a host hide it.
  return `repository/${path.replace(/\.md$/, '').replaceAll(/[./]/g, '-').toLowerCase()}.md`;
}

/**
 * Points the links of `markdown`, which is the repository's `file`, at the site's pages.
 * `onPage` hears of each file or folder that needs a page, and `onAsset` gives a picture's address.
 */
export function rewriteLinks(markdown, file, { onPage, onAsset }) {
  return markdown.replace(CODE_OR_LINK, (whole, ...rest) => {
    const { before, link } = rest.at(-1);
    if (!link || /^(#|[a-z]+:)/.test(link)) return whole;
    const [target, anchor] = link.split('#');
    const path = posix.join(posix.dirname(file), decodeURI(target)).replace(/\/$/, '');
    if (path.startsWith('..') || !existsSync(join(root, path)))
      throw new Error(`${file} links to ${link}, which is not in the repository.`);
    if (!isFolder(path) && PICTURE.test(path)) return before + onAsset(path);
    const [source, hash = anchor] = shownBy(path);
    return `${before}${onPage(source).replace(/\.md$/, '.html')}${hash ? `#${hash}` : ''}`;
  });
}
