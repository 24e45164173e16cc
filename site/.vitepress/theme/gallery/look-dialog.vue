<script setup>
import { art, looks } from 'limner/art';
import { computed, onBeforeUnmount, onMounted, ref } from 'vue';
import { lookCode } from './look-code.js';

const props = defineProps({ name: String, photo: Object });
const emit = defineEmits(['close']);
const { description, motion } = looks[props.name];
const code = computed(() => lookCode(props.name, props.photo, !!motion));
const dialog = ref();
const canvas = ref();
const way = ref('HTML');
const notice = ref('');
let controller;

async function copy() {
  try {
    await navigator.clipboard.writeText(code.value[way.value]);
    notice.value = 'Copied.';
  } catch {
    notice.value = 'The browser refused. Select the code to copy it.';
  }
}

async function save() {
  try {
    const href = URL.createObjectURL(await controller.toBlob('png'));
    Object.assign(document.createElement('a'), { href, download: `${props.name}.png` }).click();
    // Safari reads the address only after the click has been handled.
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  } catch ({ message }) {
    notice.value = message;
  }
}

onMounted(() => {
  dialog.value.showModal();
  controller = art(canvas.value, { src: props.photo.src, look: props.name, fit: 'contain' });
});
onBeforeUnmount(() => controller.destroy());
</script>

<template>
  <dialog
    ref="dialog"
    class="look-dialog"
    aria-labelledby="look-name"
    @close="emit('close')"
    @click.self="dialog.close()"
  >
    <div class="sheet">
      <div class="row">
        <h2 id="look-name">{{ name }}</h2>
        <p>{{ description }}</p>
        <button type="button" class="pill small" @click="dialog.close()">Close</button>
      </div>
      <canvas ref="canvas" role="img" :aria-label="`${photo.alt} in the look ${name}`" />
      <div class="row" role="group" aria-label="Code for">
        <button
          v-for="(_, label) in code"
          :key="label"
          type="button"
          class="pill small"
          :aria-pressed="label === way"
          @click="((way = label), (notice = ''))"
        >
          {{ label }}
        </button>
      </div>
      <pre><code>{{ code[way] }}</code></pre>
      <div class="row">
        <button type="button" class="pill small" @click="copy">Copy the code</button>
        <button type="button" class="pill small" @click="save">Save as PNG</button>
        <p role="status">{{ notice }}</p>
      </div>
    </div>
  </dialog>
</template>

<style>
.look-dialog {
  width: min(860px, 100vw - 16px);
  max-width: none;
  max-height: calc(100dvh - 16px);
  margin: auto;
  padding: 0;
  overscroll-behavior: contain;
  border: 1px solid var(--line);
  border-radius: 18px;
  background: var(--card);
  color: var(--ink);
}

.look-dialog::backdrop {
  background: #141210b8;
}

.look-dialog .sheet {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 14px;
  padding: clamp(14px, 3vw, 24px);
}

.look-dialog .row {
  display: flex;
  flex-wrap: wrap;
  gap: 8px;
  align-items: center;
}

.vp-doc .look-dialog h2 {
  margin: 0 8px 0 0;
  padding: 0;
  border: 0;
}

.vp-doc .look-dialog p {
  flex: 1;
  margin: 0;
  color: var(--faded);
  font-size: 14px;
  line-height: 1.4;
}

.look-dialog canvas {
  width: 100%;
  max-height: max(240px, 100dvh - 380px);
  aspect-ratio: var(--aspect);
}

.look-dialog pre {
  min-height: 132px;
  margin: 0;
  padding: 14px 16px;
  border: 1px solid var(--line);
  border-radius: 10px;
  background: var(--code);
  font-size: 13px;
  line-height: 1.55;
  white-space: pre-wrap;
  overflow-wrap: anywhere;
}

@media (width < 640px) {
  .vp-doc .look-dialog h2 {
    flex: 1;
  }

  .vp-doc .look-dialog h2 + p {
    flex-basis: 100%;
    order: 1;
  }
}
</style>
