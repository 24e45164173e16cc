import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/run-command.js';

const BLOCK = /(?:<!-- given: (.*) -->\s*)?^ *```(\w+)\n([^]*?)^ *```/gm;
const NOT_FEATURES =
  /(README|architecture|browsers|components|effects|elements|gallery|getting-started|index|internals|migrating|performance|recipes|testing|workbench)\.md$/;

/** A page's code blocks. `<!-- given: a, b -->` before one names what the reader's own code supplies. */
export function blocksIn(text) {
  return [...text.matchAll(BLOCK)].map(({ 0: whole, 1: given, 2: language, 3: code, index }) => ({
    language,
    code,
    given: given?.split(/,\s*/) ?? [],
    line: text.slice(0, index + whole.indexOf('```')).split('\n').length,
  }));
}

const inDocs = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));

export const pages = ['README.md', ...inDocs.map((name) => `docs/${name}`)].map((path) => {
  const text = readFileSync(join(root, path), 'utf8');
  return { path, text, blocks: blocksIn(text), isFeature: !NOT_FEATURES.test(path) };
});
