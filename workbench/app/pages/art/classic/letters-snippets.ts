import type { LettersOptions } from 'limner/letters';
import {
  commandLine,
  jsxAttributes,
  objectLiteral,
  type Snippets,
  tag,
  vueAttributes,
} from '../../../parts/snippets.js';

const OPEN_CAMERA = 'navigator.mediaDevices.getUserMedia({ video: true })';

/** `file` is the picture's name, or `undefined` for the camera. */
export function letterSnippets(
  file: string | undefined,
  alt: string,
  options: LettersOptions,
): Snippets {
  const src = file === undefined ? {} : { src: `/${encodeURIComponent(file)}` };
  const props = { ...src, alt, ...options };
  const live = file === undefined;

  const settings = objectLiteral({ ...src, ...options }).replace(
    '{',
    live ? `{\n  src: await ${OPEN_CAMERA},` : '{',
  );
  const JavaScript = `import { letterArt } from 'limner/letters';

letterArt(document.querySelector('canvas'), ${settings});`;

  const React = `import { LetterArt } from 'limner/react';
${live ? `\nconst camera = await ${OPEN_CAMERA};\n` : ''}
export function Art() {
  return (
${tag('LetterArt', [...(live ? ['src={camera}'] : []), ...jsxAttributes(props)], 2)}
  );
}`;

  const openInVue = `import { shallowRef } from 'vue';

const camera = shallowRef();
${OPEN_CAMERA}.then((stream) => (camera.value = stream));
`;
  const Vue = `<script setup>
import { LetterArt } from 'limner/vue';
${live ? openInVue : ''}</script>

<template>
${tag('LetterArt', [...(live ? [':src="camera"'] : []), ...vueAttributes(props)], 1)}
</template>`;

  return {
    JavaScript,
    React,
    Vue,
    CLI: commandLine('letters', file ?? 'photo.jpg', 'art.png', options),
  };
}
