import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { looks } from 'limner/art';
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
    option.min === undefined || option.type === 'boolean'
      ? option.allowed
      : `${option.type === 'integer' ? 'whole, ' : ''}${option.min} to ${option.max}${option.unit ? ` ${option.unit}` : ''}`;
  const choices = option.choices?.map((choice) => `\`${choice}\``).join(', ');
  const allowed =
    option.type === 'colors'
      ? `${choices ? `${choices}, or ` : ''}a list of ${option.min} to ${option.max} colours`
      : (choices ?? (option.type === 'text' && !option.jsonSchema ? 'text' : range));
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

/** `<!-- effects -->` and `<!-- looks -->` list all that there are. */
const LIST = /(<!-- (effects|looks) -->)[^]*?(<!-- \/\2 -->)/g;
const code = (names) => names.map((name) => `\`${name}\``).join(', ');

const lists = {
  effects: () =>
    Object.entries(schemas.effectSchemas)
      .map(([name, { description, formats, options }]) => {
        const documents = formats.slice(formats.indexOf('webm') + 1);
        const also = documents.length
          ? ` As the last step, it can also be written as ${code(documents)}.`
          : '';
        return `## \`${name}\`\n\n${description}${also}\n\n${table(options)}`;
      })
      .join('\n\n'),
  looks: () =>
    [
      '| Look | Is | Steps |',
      '|-|-|-|',
      ...Object.entries(looks).map(
        ([name, { description, steps }]) =>
          `| \`${name}\` | ${description} | ${code(steps.map(({ effect }) => effect))} |`,
      ),
    ].join('\n'),
};

/** Each page of the docs: as it is, and as it would be with its option tables made from the schemas. */
export async function docsWithTables() {
  const paths = readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(root, 'docs', name));
  return Promise.all(
    paths.map(async (filepath) => {
      const current = readFileSync(filepath, 'utf8');
      const filled = current
        .replace(
          TABLE,
          (_, open, name, base, close) =>
            `${open}\n\n${table(schemas[name], schemas[base])}\n\n${close}`,
        )
        .replace(LIST, (_, open, name, close) => `${open}\n\n${lists[name]()}\n\n${close}`);
      return {
        filepath,
        current,
        wanted: await format(filled, { ...(await resolveConfig(filepath)), filepath }),
      };
    }),
  );
}
