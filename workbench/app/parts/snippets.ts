import { kebabCase } from 'limner/schema';

export const LANGUAGES = ['JavaScript', 'React', 'Vue', 'HTML', 'CLI', 'Recipe'] as const;

/** Code to copy, by the name of its tab. Only a feature with an element has `HTML`, and only one with a command `CLI`. */
export type Snippets = Partial<Record<(typeof LANGUAGES)[number], string>>;

/** A JavaScript literal. `<` is escaped, so it is also safe inside a `<script>`. */
export function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (typeof value === 'object' && value) {
    const fields = Object.entries(value).map(([name, field]) => `${name}: ${literal(field)}`);
    return fields.length ? `{ ${fields.join(', ')} }` : '{}';
  }
  if (typeof value !== 'string') return JSON.stringify(value);
  const body = JSON.stringify(value).slice(1, -1).replaceAll('\\"', '"');
  return `'${body.replaceAll("'", "\\'").replaceAll('<', '\\x3c')}'`;
}

/** Text that means the same between double quotes in JSX and in a Vue template. */
function isPlain(value: unknown): value is string {
  return typeof value === 'string' && !/["&<\p{Cc}]/u.test(value);
}

export function objectLiteral(options: object): string {
  const lines = Object.entries(options).map(([name, value]) => `  ${name}: ${literal(value)},\n`);
  return lines.length ? `{\n${lines.join('')}}` : '{}';
}

export function jsxAttributes(props: object): string[] {
  return Object.entries(props).map(([name, value]) =>
    isPlain(value) ? `${name}="${value}"` : `${name}={${literal(value)}}`,
  );
}

export function vueAttributes(props: object): string[] {
  return Object.entries(props).map(([name, value]) =>
    isPlain(value)
      ? `${kebabCase(name)}="${value}"`
      : `:${kebabCase(name)}="${literal(value).replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`,
  );
}

/** A tag with one attribute a line, indented by `depth` steps. It closes itself unless it has content. */
export function tag(name: string, attributes: string[], depth: number, content?: string): string {
  const indent = '  '.repeat(depth);
  const opening = `${indent}<${name}\n${attributes.map((line) => `${indent}  ${line}\n`).join('')}${indent}`;
  return content === undefined
    ? `${opening}/>`
    : `${opening}>\n${indent}  ${content}\n${indent}</${name}>`;
}

/** One word for a POSIX shell. */
export function shellWord(value: unknown): string {
  const text = String(value);
  return /^[\w./:-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

export function commandLine(
  command: string,
  input: string | undefined,
  output: string,
  options: object,
): string {
  const source =
    input === undefined ? '' : ` ${shellWord(input.startsWith('-') ? `./${input}` : input)}`;
  const flags = Object.entries(options).map(
    ([name, value]) => `--${kebabCase(name)}${value === true ? '' : ` ${shellWord(value)}`}`,
  );
  return [`npx limner ${command}${source} -o ${shellWord(output)}`, ...flags].join(' \\\n  ');
}
