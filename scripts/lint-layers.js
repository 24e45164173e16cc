import { isBuiltin } from 'node:module';
import { dirname, relative, resolve, sep } from 'node:path';
import { root } from './run-command.js';

/** Imports point down this list only. Layers on one line may not import each other. */
const LAYERS = [
  ['cli', 'vite'],
  ['node', 'compat', 'testing'],
  ['react', 'vue', 'elements', 'schema'],
  ['controls', 'art'],
  ['effects'],
  ['pipeline'],
  ['motion'],
  ['data'],
  ['svg'],
  ['core'],
];
/** Each folder in these is a feature, which keeps out of its siblings' files. */
const FEATURE_LAYERS = ['compat', 'controls', 'effects', 'motion', 'data'];
const NODE_LAYERS = ['cli', 'vite', 'node'];
const NODE_PACKAGES = /^(@napi-rs\/|@hono\/|(commander|hono|jsonc-parser|sharp|vite|ws)(\/|$))/;

const rank = (layer) => LAYERS.findIndex((names) => names.includes(layer));
const placeOf = (path) => relative(root, path).split(sep);

function packageProblem(layer, specifier) {
  if (!NODE_LAYERS.includes(layer) && (isBuiltin(specifier) || NODE_PACKAGES.test(specifier))) {
    return `${specifier} cannot run in a browser.`;
  }
  const framework = /^(react|vue)(-dom)?(\/|$)/.exec(specifier)?.[1];
  return framework && ![framework, 'compat'].includes(layer)
    ? `Only src/${framework} and src/compat may import ${framework}.`
    : undefined;
}

/** What is wrong with `file` importing `specifier`, if anything. */
export function importProblem(file, specifier) {
  const [area, layer, feature] = placeOf(file);
  if (!specifier.startsWith('.'))
    return area === 'src' ? packageProblem(layer, specifier) : undefined;
  const target = placeOf(resolve(dirname(file), specifier));
  if (area === 'workbench')
    return target[0] === 'workbench' ? undefined : 'The Workbench uses public entries only.';
  if (target[0] !== 'src') return 'The package imports nothing outside src.';
  if (
    /(^|-)schema\.js$/.test(target.at(-1)) &&
    target[1] !== 'core' &&
    !file.endsWith('-schema.ts') &&
    ![...NODE_LAYERS, 'schema'].includes(layer)
  )
    return 'Browser entries do not import schemas.';
  if (target[1] !== layer)
    return rank(target[1]) > rank(layer) ? undefined : `${layer} may not import ${target[1]}.`;
  // A file directly in the layer's folder is shared by its features; an index is a public entry.
  const isSiblingFile =
    FEATURE_LAYERS.includes(layer) &&
    target.length > 3 &&
    target[2] !== feature &&
    target.at(-1) !== 'index.js';
  return isSiblingFile && !feature.endsWith('.ts')
    ? `${feature} may not reach into ${target[2]}.`
    : undefined;
}

export const layers = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    function check({ source }) {
      const message =
        typeof source?.value === 'string' && importProblem(context.filename, source.value);
      if (message) context.report({ node: source, message });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
