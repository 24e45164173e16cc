// The custom elements manifest, which editors and Storybook read. Names come from the elements'
// declarations, defaults from the schemas, and types and words from the published types.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as schemas from 'limner/schema';
import ts from 'typescript';
import { eventOf, isCallback } from '../dist/src/elements/declaration.js';
import { root } from './run-command.js';

const FOLDER = 'dist/src/elements';
const FIELD_EVENTS = ['input', 'change', 'invalid'];

const holding = (words) => ({ '': words });
const INDICATOR = { parts: ['indicator', 'track', 'fill'] };
const FIELD = {
  slots: {
    'left-icon': 'An icon before the choice.',
    'right-icon': 'An icon after the choice.',
    help: 'Help with markup in it.',
    error: 'An error with markup in it, shown while `error` is set.',
  },
  parts: ['label', 'control', 'opener', 'input', 'chip', 'note', 'popup', 'heading', 'option'],
};
/** What no rule says: the children that each element takes, and the parts that a page may style. */
const MARKUP = {
  art: { parts: ['canvas'] },
  draw: { slots: holding('The SVG, unless there is a `src`.') },
  handwriting: { slots: holding('The text.') },
  clouds: { slots: holding('What stands in front of the sky.') },
  distort: { slots: holding('What wobbles.') },
  border: { slots: holding('What is framed.'), parts: ['frame', 'content'] },
  wave: {},
  spinner: INDICATOR,
  'progress-bar': INDICATOR,
  'progress-ring': {
    slots: holding('What shows in the centre.'),
    parts: [...INDICATOR.parts, 'center'],
  },
  select: FIELD,
  typeahead: FIELD,
  pagination: { parts: ['pagination', 'item'] },
};

const camelCase = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
const schemaOf = (name) => schemas[`${camelCase(name.replace('typeahead', 'select'))}Schema`] ?? {};

/** Reads the type of each element, by the name of that type. */
function openTypes() {
  const file = join(root, FOLDER, 'types.d.ts');
  const program = ts.createProgram([file], {
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'],
    types: [],
    strictNullChecks: false,
  });
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(file)),
  );
  const wordsOf = (symbol) =>
    ts.displayPartsToString(symbol?.getDocumentationComment(checker)) || undefined;
  const textOf = (symbol) =>
    checker.typeToString(
      checker.getTypeOfSymbol(symbol),
      undefined,
      ts.TypeFormatFlags.NoTruncation,
    );

  return (typeName) => {
    const symbol = exported.find(({ name }) => name === typeName);
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    return {
      description: wordsOf(symbol),
      member(name) {
        const member = type.getProperty(name);
        return { description: wordsOf(member), type: { text: member ? textOf(member) : 'string' } };
      },
    };
  };
}

async function moduleOf(outline, typeOf) {
  const { name, flags, numbers, others, methods } = outline;
  const { code } = await import(pathToFileURL(join(root, FOLDER, `declarations/${name}.js`)));
  const { rules } = code.declaration;
  const { slots = {}, parts = [] } = MARKUP[name];
  const className = `${camelCase(`Limner-${name}`)}Element`;
  const types = typeOf(className);
  const schema = schemaOf(name);
  const isField = 'form' in rules;

  const options = [...flags, ...numbers, ...others].sort().map((option) => {
    const { description, type } = types.member(option);
    const { choices } = rules[option];
    const fallback =
      name === 'typeahead' && option === 'filterable' ? true : schema[option]?.default;
    return {
      name: option,
      description: description ?? schema[option]?.description,
      // Editors offer the choices only if they are spelt out.
      type: choices ? { text: choices.map((one) => JSON.stringify(one)).join(' | ') } : type,
      default: JSON.stringify(fallback),
      attribute: rules[option].type === 'function' ? undefined : schemas.kebabCase(option),
      fieldType: type,
    };
  });
  const raised = Object.keys(rules).filter(isCallback).map(eventOf);
  const events = [
    ...raised.filter((type) => type !== 'error').map((type) => [type, 'CustomEvent']),
    ...(isField ? FIELD_EVENTS.map((type) => [type, 'Event']) : []),
    ['error', 'CustomEvent<LimnerError>'],
  ];
  const fieldMethods = isField ? ['checkValidity', 'reportValidity', 'setCustomValidity'] : [];
  const fieldState = isField ? ['labels', 'validationMessage', 'validity', 'willValidate'] : [];
  const path = `${FOLDER}/entries/${name}.js`;

  return {
    kind: 'javascript-module',
    path,
    declarations: [
      {
        kind: 'class',
        name: className,
        description: types.description,
        customElement: true,
        tagName: `limner-${name}`,
        superclass: { name: 'HTMLElement', package: 'global:' },
        attributes: options
          .filter(({ attribute }) => attribute)
          .map((option) => ({
            name: option.attribute,
            description: option.description,
            type: option.type,
            default: option.default,
            fieldName: option.name.startsWith('aria-') ? undefined : option.name,
          })),
        members: [
          ...options
            .filter((option) => !option.name.startsWith('aria-'))
            .map(({ fieldType, ...option }) => ({ kind: 'field', ...option, type: fieldType })),
          ...['controller', 'ready', ...fieldState].map((field) => ({
            kind: 'field',
            name: field,
            readonly: true,
            ...types.member(field),
          })),
          ...[...methods, ...fieldMethods].map((method) => ({
            kind: 'method',
            name: method,
            description: types.member(method).description,
          })),
        ],
        events: events.map(([type, text]) => ({ name: type, type: { text } })),
        slots: Object.entries(slots).map(([slot, description]) => ({ name: slot, description })),
        cssParts: parts.map((part) => ({ name: part })),
      },
    ],
    exports: [
      {
        kind: 'custom-element-definition',
        name: `limner-${name}`,
        declaration: { name: className, module: path },
      },
    ],
  };
}

export async function elementsManifest(outlines) {
  const typeOf = openTypes();
  const modules = Object.values(outlines).map((outline) => moduleOf(outline, typeOf));
  return { schemaVersion: '2.1.0', modules: await Promise.all(modules) };
}
