/** The code that makes a look, for each way of using Limner. */
export function lookCode(look, { fileName, alt }, moves) {
  const props = `src="/${fileName}" look="${look}" alt="${alt}"`;
  return {
    HTML: `<limner-art ${props}></limner-art>

<script type="module">
  import 'limner/elements';
</script>`,
    JavaScript: `import { art } from 'limner/art';

art(document.querySelector('canvas'), { src: '/${fileName}', look: '${look}' });`,
    React: `import { Art } from 'limner/react';

export const Picture = () => <Art ${props} />;`,
    Vue: `<script setup>
import { Art } from 'limner/vue';
</script>

<template>
  <Art ${props} />
</template>`,
    'Command line': `npx limner render ${fileName} -o ${look}.${moves ? 'gif' : 'png'} --look ${look}`,
  };
}
