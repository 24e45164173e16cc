import { kebabCase } from 'limner/schema';

const SCRIPT = '<script type="module" src="node_modules/limner/dist/elements/limner.js"></script>';
const LINE_LENGTH = 76;

export const escapeText = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** A long list has an entry a line. */
function jsonOf(value: object): string {
  const text = JSON.stringify(value);
  if (!Array.isArray(value) || text.length <= LINE_LENGTH) return text;
  return `[\n${value.map((entry) => `    ${JSON.stringify(entry)}`).join(',\n')}\n  ]`;
}

function attributeOf([option, value]: [string, unknown]): string {
  const name = kebabCase(option);
  if (value === true) return name;
  if (typeof value === 'object' && value)
    return `${name}='${jsonOf(value).replaceAll('&', '&amp;').replaceAll("'", '&#39;')}'`;
  return `${name}="${String(value).replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`;
}

interface Extras {
  /** Lines of markup within it. */
  content?: string[];
  /** Statements that follow it. */
  script?: string;
}

/** One custom element in use, in a page with no bundler. */
export function elementSnippet(
  name: string,
  options: object,
  { content = [], script }: Extras = {},
): string {
  const tag = `limner-${name}`;
  const attributes = Object.entries(options)
    .filter(([, value]) => value !== undefined)
    .map(attributeOf);
  const lines = (all: string[]): string =>
    all.length ? `\n${all.map((line) => `  ${line}\n`).join('')}` : '';
  const short = [tag, ...attributes].join(' ');
  const opening = short.length <= LINE_LENGTH ? short : tag + lines(attributes);
  const after = script ? `\n<script type="module">${lines(script.split('\n'))}</script>\n` : '';
  return `${SCRIPT}\n\n<${opening}>${lines(content)}</${tag}>\n${after}`;
}
