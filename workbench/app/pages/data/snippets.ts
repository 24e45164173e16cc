import type { Snippets } from '../../parts/snippets.js';

export function dataSnippets(optimistic: boolean): Snippets {
  const options = optimistic ? '{ optimistic: true }' : '';
  const hooks = `const list = usePaginatedList({ pagination: { pageSize: 8 } });
const update = useUpdate(${options});`;
  const setUp = (
    entry: string,
  ): string => `import { setupFetcher, useActions } from 'limner/${entry}';

setupFetcher({ baseUrl: '/api' });
const { usePaginatedList, useUpdate } = useActions('pigments');`;
  return {
    React: `${setUp('react')}

export function Shelf() {
  ${hooks.replace('\n', '\n  ')}
  return list.data?.map(({ id, name, jars }) => (
    <button key={id} onClick={() => update.execute(id, { jars: jars + 1 })}>
      {name}: {jars}
    </button>
  ));
}`,
    Vue: `<script setup>
${setUp('vue')}
${hooks.replace('const list', 'const { data }')}
</script>

<template>
  <button v-for="{ id, name, jars } in data" :key="id" @click="update.execute(id, { jars: jars + 1 })">
    {{ name }}: {{ jars }}
  </button>
</template>`,
    JavaScript: `import { createClient } from 'limner/data';

const pigments = createClient({ baseUrl: '/api' }).resource('pigments');
const { data, meta } = await pigments.paginatedList({ pagination: { pageSize: 8 } });
await pigments.update(data[0].id, { jars: data[0].jars + 1 });`,
  };
}
