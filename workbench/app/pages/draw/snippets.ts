import type { AnimateOptions } from 'limner/draw';
import { stemOf } from '../../parts/download.js';
import { elementSnippet } from '../../parts/element-snippet.js';
import {
  commandLine,
  jsxAttributes,
  literal,
  objectLiteral,
  type Snippets,
  tag,
  vueAttributes,
} from '../../parts/snippets.js';

export function drawSnippets(file: string, options: AnimateOptions): Snippets {
  const address = `/${encodeURIComponent(file)}`;
  const load = `await (await fetch(${literal(address)})).text()`;
  return {
    JavaScript: `import { Drawing } from 'limner/draw';

// For an <svg> that is already in the page: new Drawing('#logo', options)
const markup = ${load};
Drawing.fromString(markup, document.body, ${objectLiteral(options)});`,

    React: `import { Draw, toReact } from 'limner/react';
import { importSVG } from 'limner/svg';

// Any <svg>, or a component that renders one, will do as well.
const artwork = importSVG(${load});

export function Logo() {
  return (
${tag('Draw', jsxAttributes(options), 2, '{toReact(artwork)}')}
  );
}`,

    Vue: `<script>
import { importSVG } from 'limner/svg';

// Any <svg>, or a component that renders one, will do as well.
const artwork = importSVG(${load});
</script>

<script setup>
import { Draw, toVue } from 'limner/vue';

const Artwork = () => toVue(artwork);
</script>

<template>
${tag('Draw', vueAttributes(options), 1, '<Artwork />')}
</template>`,

    HTML: elementSnippet('draw', { src: address, ...options }),

    CLI: commandLine('draw', file, `${stemOf(file)}.animated.svg`, options),
  };
}
