<!-- An example that runs in a page of its own, so that its styles and scripts stay as they are shown. -->
<script setup>
import { useData, withBase } from 'vitepress';
import { computed, onMounted, onUnmounted, ref, watch } from 'vue';

const props = defineProps({ name: String, label: String, aspect: Number });
const { isDark } = useData();
const url = computed(() => withBase(`/examples/${props.name}.html`));
const frame = ref();
const height = ref();
let observer;

function followTheme() {
  const page = frame.value.contentDocument.documentElement;
  if (page) page.style.colorScheme = isDark.value ? 'dark' : 'light';
}

function followExample() {
  const { contentDocument, contentWindow } = frame.value;
  const example = contentDocument.querySelector('main');
  if (!example) return;
  followTheme();
  observer?.disconnect();
  observer = new contentWindow.ResizeObserver(() => {
    height.value = `${Math.ceil(example.getBoundingClientRect().height)}px`;
  });
  observer.observe(example);
}

watch(isDark, followTheme);
// The example may have loaded before this page's script.
onMounted(followExample);
onUnmounted(() => observer?.disconnect());
</script>

<template>
  <div class="live-example">
    <iframe
      ref="frame"
      :src="url"
      :title="`Live example: ${label}`"
      :style="height ? { height } : { aspectRatio: aspect }"
      @load="followExample"
    />
    <div class="bar">
      <span>Live, from the code below</span>
      <button type="button" @click="frame.contentWindow.location.reload()">Run again</button>
      <a :href="url" target="_blank">Open alone</a>
    </div>
    <slot />
  </div>
</template>

<style>
.live-example {
  margin: 28px 0 32px;
  overflow: hidden;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--card);
  box-shadow: var(--lift);
}

.live-example iframe {
  display: block;
  width: 100%;
  border: 0;
}

.live-example .bar {
  display: flex;
  gap: 16px;
  align-items: center;
  padding: 8px 22px;
  border-block: 1px solid var(--line);
  color: var(--faded);
  font-size: 13px;
  white-space: nowrap;
}

.live-example .bar span {
  margin-right: auto;
  overflow: hidden;
  text-overflow: ellipsis;
}

.live-example .bar span::before {
  content: '';
  display: inline-block;
  width: 7px;
  height: 7px;
  margin: 0 8px 1px 0;
  border-radius: 50%;
  background: light-dark(#3d8b40, #8fd18a);
}

.vp-doc .live-example .bar :is(a, button) {
  color: var(--accent);
  font: inherit;
  font-weight: 500;
  text-decoration: none;
}

.vp-doc .live-example .bar :is(a, button):hover {
  text-decoration: underline;
}

.vp-doc .live-example div[class*='language-'] {
  margin: 0;
  border: 0;
  border-radius: 0;
}

@media (width < 640px) {
  .live-example {
    margin-inline: -14px;
  }

  .live-example .bar {
    gap: 12px;
    padding-inline: 14px;
    font-size: 12px;
  }
}
</style>
