import { type Look, looks, type Step } from 'limner/art';
import type { RecipeStep } from 'limner/node';
import { effectSchemas, kebabCase } from 'limner/schema';
import { isRamp, splitMotion, tidyStep } from '../../folder/recipe-steps.js';
import { componentSnippets } from '../../parts/component-snippets.js';
import { elementSnippet } from '../../parts/element-snippet.js';
import { without } from '../../parts/settings-url.js';
import {
  commandLine,
  jsxAttributes,
  literal,
  objectLiteral,
  shellWord,
  type Snippets,
  vueAttributes,
} from '../../parts/snippets.js';
import type { ArtSettings } from './settings.js';
import { isMoving, type Source } from './source-copies.js';
import { activeSteps } from './steps.js';

const OPEN_CAMERA = 'navigator.mediaDevices.getUserMedia({ video: true })';
const LINE_LENGTH = 76;
const WIDTH = 1600;

function callOf({ effect, options = {} }: Step): string {
  const call = `${effect}(${Object.keys(options).length ? literal(options) : ''})`;
  return call.length <= LINE_LENGTH ? call : `${effect}(${objectLiteral(options)})`;
}

function stepList(steps: Step[]): string {
  const lines = steps.map((step) => `\n${callOf(step)},`.replaceAll('\n', '\n  '));
  return `const steps = [${lines.join('')}${steps.length ? '\n' : ''}];`;
}

/** The short form, if every value reads back from it as it is. Otherwise JSON. */
function stepFlag({ effect, options = {} }: Step): string {
  const entries = Object.entries(options);
  const isShort = entries.every(([name, value]) => {
    const { choices, jsonSchema, format } = effectSchemas[effect].options[name];
    if (typeof value !== 'string') return typeof value === 'number';
    return /^[\w#-]+$/.test(value) && !jsonSchema && (choices !== undefined || format === 'color');
  });
  const text = isShort
    ? entries.map(([name, value]) => `${kebabCase(name)}=${String(value)}`).join()
    : JSON.stringify(options);
  return ` \\\n  --step ${shellWord(text ? `${effect}:${text}` : effect)}`;
}

function pageSnippets(source: Source | undefined, settings: ArtSettings, steps: Step[]): Snippets {
  const [motion, { look, seed, aspect, alt }] = splitMotion(settings);
  const isCamera = source?.src instanceof MediaStream;
  const options = {
    ...(source &&
      !isCamera && { src: `/${source.name.split('/').map(encodeURIComponent).join('/')}` }),
    ...(look && { look }),
    ...(seed !== 0 && { seed }),
    ...(motion && { motion }),
  };
  const size = aspect && { width: WIDTH, height: Math.round(WIDTH / aspect) };
  const props = { alt: alt ?? source?.alt ?? '', ...options, ...size };
  const effects = look ? [] : [...new Set(steps.map(({ effect }) => effect))];
  const importOf = (names: string[]): string =>
    names.length ? `import { ${names.toSorted().join(', ')} } from 'limner/art';\n` : '';
  const variables = [...(isCamera ? ['src'] : []), ...(look ? [] : ['steps'])];
  const setUp = (camera: string): string =>
    [...(isCamera ? [camera] : []), ...(look ? [] : [stepList(steps)])].join('\n');
  const awaited = setUp(`const src = await ${OPEN_CAMERA};`);
  const usage = {
    name: 'Art',
    jsx: [...jsxAttributes(props), ...variables.map((name) => `${name}={${name}}`)],
    vue: [...vueAttributes(props), ...variables.map((name) => `:${name}="${name}"`)],
  };
  const fields = [
    ...Object.entries(options).map(([name, value]) => `${name}: ${literal(value)}`),
    ...variables,
  ];

  return {
    JavaScript: [
      importOf(['art', ...effects]),
      ...(awaited ? [`${awaited}\n`] : []),
      "const canvas = document.querySelector('canvas');",
      ...(size ? [`Object.assign(canvas, ${literal(size)});`] : []),
      `art(canvas, { ${fields.join(', ')} });\n`,
    ].join('\n'),
    React: componentSnippets({ ...usage, imports: importOf(effects), setUp: awaited }).React,
    Vue: componentSnippets({
      ...usage,
      imports: `${isCamera ? "import { shallowRef } from 'vue';\n" : ''}${importOf(effects)}`,
      setUp: setUp(
        `const src = shallowRef();\n${OPEN_CAMERA}.then((stream) => (src.value = stream));`,
      ),
    }).Vue,
    HTML: elementSnippet(
      'art',
      { ...props, steps: look ? undefined : steps.map(tidyStep) },
      {
        script: isCamera ? `document.querySelector('limner-art').src = await ${OPEN_CAMERA};` : '',
      },
    ),
  };
}

/** `source` is missing for art that does without one. */
export function artSnippets(
  source: Source | undefined,
  settings: ArtSettings,
  steps: readonly RecipeStep[],
): Snippets {
  const [motion, { look, seed, aspect, alt }] = splitMotion(settings);
  const active = activeSteps(steps);
  const isFilm = source && !(source.src instanceof MediaStream) && isMoving(source.src);
  const moves =
    motion ??
    (look && (looks[look] as Look).motion) ??
    active.some(({ options = {} }) => Object.values(options).some(isRamp));
  const format = isFilm ? 'mp4' : moves && 'gif';
  const file = source?.src instanceof MediaStream ? 'photo.jpg' : source?.name;
  const flags = {
    ...(look && { look }),
    ...(seed !== 0 && { seed }),
    ...(aspect && { width: WIDTH, height: Math.round(WIDTH / aspect) }),
    ...without(motion ?? {}, 'stillAt'),
  };
  const recipe = {
    version: 2,
    source: file,
    aspect,
    alt,
    seed,
    motion,
    look,
    steps: look ? undefined : steps.map(tidyStep),
    outputs: format ? [{ format }] : undefined,
  };
  return {
    ...pageSnippets(source, settings, active),
    // With no --step, the command would draw its default look.
    ...(active.length > 0 && {
      CLI:
        commandLine('render', file, `art.${format || 'png'}`, flags) +
        (look ? '' : active.map(stepFlag).join('')),
    }),
    Recipe: `${JSON.stringify(recipe, null, 2)}\n`,
  };
}
