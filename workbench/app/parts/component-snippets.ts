import { type Snippets, tag } from './snippets.js';

interface Usage {
  name: string;
  /** Attribute lines for each framework. */
  jsx: string[];
  vue: string[];
  content?: string;
  /** Further imports, which the component's own follows. */
  imports?: string;
  /** Statements that the attributes refer to. */
  setUp?: string;
  /** Props of the example that the attributes refer to. */
  props?: string[];
}

/** One component in use, in React and in Vue. */
export function componentSnippets({
  name,
  jsx,
  vue,
  content,
  imports = '',
  setUp,
  props = [],
}: Usage): Snippets {
  const head = (entry: string): string =>
    `${imports}import { ${name} } from 'limner/${entry}';\n${setUp ? `\n${setUp}\n` : ''}`;
  const parameters = props.length ? `{ ${props.join(', ')} }` : '';
  const declared = props.length ? `\ndefineProps(['${props.join("', '")}']);\n` : '';
  return {
    React: `${head('react')}\nexport function Example(${parameters}) {\n  return (\n${tag(name, jsx, 2, content)}\n  );\n}\n`,
    Vue: `<script setup>\n${head('vue')}${declared}</script>\n\n<template>\n${tag(name, vue, 1, content)}\n</template>\n`,
  };
}
