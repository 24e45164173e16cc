import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as schemas from 'limner/schema';
import { format, resolveConfig } from 'prettier';
import { root } from './run-command.js';

/** `<!-- options: a beyond b -->` leaves out what the schema `b` has too. */
const TABLE = /(<!-- options: (\w+)(?: beyond (\w+))? -->)[^]*?(<!-- \/options -->)/g;

const MS_IN = { ms: 1, s: 1000 };

/** A schema has a duration by its name in recipes. Code has the one that ends in `Ms` too. */
function inMs([name, option]) {
  const factor = MS_IN[option.unit];
  if (!factor || name.endsWith('Ms')) return [name, option];
  return [
    `${name}Ms`,
    {
      ...option,
      unit: 'ms',
      min: option.min * factor,
      max: option.max * factor,
      default: option.default * factor,
      description: `${option.description} Also \`${name}\`${factor > 1 ? ', in seconds' : ''}.`,
    },
  ];
}

function row([name, option]) {
  const range =
    option.min === undefined
      ? option.allowed
      : `${option.type === 'integer' ? 'whole, ' : ''}${option.min} to ${option.max}${option.unit ? ` ${option.unit}` : ''}`;
  const allowed =
    option.choices?.map((choice) => `\`${choice}\``).join(', ') ??
    (option.type === 'text' ? 'text' : range);
  return `| \`${name}\` | ${option.defaultText ?? `\`${option.default}\``} | ${allowed} | ${option.description} |`;
}

function table(schema, known = {}) {
  return [
    '| Option | Default | Allowed | Meaning |',
    '|-|-|-|-|',
    ...Object.entries(schema)
      .filter(([name]) => !(name in known))
      .map(inMs)
      .map(row),
  ].join('\n');
}

/** Each page of the docs: as it is, and as it would be with its option tables made from the schemas. */
export async function docsWithTables() {
  const paths = readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(root, 'docs', name));
  return Promise.all(
    paths.map(async (filepath) => {
      const current = readFileSync(filepath, 'utf8');
      const filled = current.replace(
        TABLE,
        (_, open, name, base, close) =>
          `${open}\n\n${table(schemas[name], schemas[base])}\n\n${close}`,
      );
      return {
        filepath,
        current,
        wanted: await format(filled, { ...(await resolveConfig(filepath)), filepath }),
      };
    }),
  );
}
