<script setup>
import { looks } from 'limner/art';
import { computed, onMounted, onUnmounted, ref, shallowRef } from 'vue';
import { sample, sampleNames } from '../samples.js';
import LookCard from './look-card.vue';
import LookDialog from './look-dialog.vue';
import { openPhoto } from './open-photo.js';
import { createTurns } from './turns.js';

const SAMPLE_ASPECT = 3 / 2;
const samples = sampleNames.map(sample);
const photo = shallowRef(samples[0]);
// A panorama or a long screenshot is cropped, so that the cards keep a useful size.
const aspect = computed(() => Math.min(2, Math.max(2 / 3, photo.value.aspect ?? SAMPLE_ASPECT)));
const turns = createTurns(2);
const picker = ref();
const opened = ref();
const notice = ref('');
const problem = ref('');
const isDragging = ref(false);
let latest;

function show(chosen, text = '') {
  latest = photo.value = chosen;
  notice.value = text;
  problem.value = '';
}

async function take(file) {
  if (!file) return;
  latest = file;
  notice.value = `Opening “${file.name}”…`;
  problem.value = '';
  try {
    const own = await openPhoto(file);
    if (latest === file) show(own, `Showing “${file.name}”.`);
  } catch ({ message }) {
    if (latest !== file) return;
    notice.value = '';
    problem.value = message;
  }
}

function onPick({ target }) {
  take(target.files[0]);
  // So that the same file can be chosen again.
  target.value = '';
}

function onDrag(event) {
  if (!event.dataTransfer.types.includes('Files')) return;
  event.preventDefault();
  isDragging.value = event.type === 'dragover';
  if (event.type !== 'drop') return;
  opened.value = undefined;
  take(event.dataTransfer.files[0]);
  picker.value.parentElement.scrollIntoView({ block: 'nearest' });
}

const listening = new AbortController();
onMounted(() => {
  const { signal } = listening;
  for (const type of ['dragover', 'dragleave', 'drop']) addEventListener(type, onDrag, { signal });
  addEventListener('paste', ({ clipboardData }) => take(clipboardData.files[0]), { signal });
});
onUnmounted(() => listening.abort());
</script>

<template>
  <div class="look-gallery" :style="{ '--aspect': aspect }">
    <div class="photo-choice" :class="{ 'is-dragging': isDragging }">
      <input ref="picker" type="file" accept="image/*" hidden @change="onPick" />
      <button type="button" class="pill strong" @click="picker.click()">Choose a photo</button>
      <div class="words">
        <p>Or drop one on this page. It never leaves your browser.</p>
        <p role="status">{{ notice }}</p>
        <p role="alert">{{ problem }}</p>
      </div>
      <div class="samples" role="group" aria-label="Sample photos">
        <button
          v-for="choice in samples"
          :key="choice.src"
          type="button"
          :aria-pressed="choice === photo"
          @click="show(choice)"
        >
          <img :src="choice.src" :alt="choice.alt" width="48" height="48" />
        </button>
      </div>
    </div>
    <ul class="looks">
      <LookCard
        v-for="name in Object.keys(looks)"
        :key="name"
        :name
        :photo
        :turns
        @open="opened = name"
      />
    </ul>
    <LookDialog v-if="opened" :name="opened" :photo @close="opened = undefined" />
  </div>
</template>

<style>
.photo-choice {
  display: flex;
  flex-wrap: wrap;
  gap: 12px 18px;
  align-items: center;
  margin: 28px 0 32px;
  padding: 16px 18px;
  scroll-margin-top: 130px;
  border: 1.5px dashed color-mix(in srgb, var(--faded) 55%, transparent);
  border-radius: var(--radius);
  background: var(--card);
}

.photo-choice.is-dragging {
  border: 1.5px solid var(--accent);
}

body:has(.photo-choice.is-dragging)::after {
  content: '';
  position: fixed;
  z-index: 100;
  border: 4px solid var(--accent);
  inset: 0;
  pointer-events: none;
}

.photo-choice .words {
  flex: 1 1 240px;
}

.vp-doc .photo-choice p {
  margin: 0;
  color: var(--faded);
  font-size: 14px;
  line-height: 1.5;
  overflow-wrap: anywhere;
}

.vp-doc .photo-choice p[role='status'] {
  color: var(--ink);
}

.vp-doc .photo-choice p[role='alert'] {
  color: var(--danger);
  font-weight: 500;
}

.photo-choice .samples {
  display: flex;
  gap: 10px;
}

.vp-doc .photo-choice img {
  height: 48px;
  object-fit: cover;
}

.photo-choice [aria-pressed='true'] img {
  box-shadow:
    0 0 0 2px var(--card),
    0 0 0 4px var(--accent);
}

.vp-doc .look-gallery .looks {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(min(var(--card-width, 290px), 100%), 1fr));
  gap: 32px 24px;
  padding: 0;
  list-style: none;
}

/* A letter needs a few pixels to be one. */
@media (resolution < 1.5dppx) {
  .look-gallery {
    --card-width: 420px;
  }
}

.gallery-page .vp-doc > div > :not(.look-gallery) {
  max-width: 780px;
}
</style>
