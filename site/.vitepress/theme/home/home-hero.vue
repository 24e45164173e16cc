<script setup>
import { art } from 'limner/art';
import { handwrite } from 'limner/handwriting';
import { withBase } from 'vitepress';
import { onBeforeUnmount, onMounted, ref, shallowRef, watch } from 'vue';
import { sample } from '../samples.js';

/** Each plays once, for `durationMs`, and then rests before the next. */
const SCENES = [
  { look: 'shimmer', photo: sample('coffee'), durationMs: 4800, restMs: 0 },
  { look: 'sketch', photo: sample('cat'), durationMs: 5000, restMs: 1800 },
  { look: 'focus', photo: sample('coffee'), durationMs: 3000, restMs: 1800 },
  { look: 'rain', photo: sample('cat'), durationMs: 4000, restMs: 0 },
  { look: 'watercolour', photo: sample('coffee'), durationMs: 4500, restMs: 2000 },
];

const canvas = ref();
const written = ref();
const scene = shallowRef(SCENES[0]);
const isPaused = ref(false);
let picture;
let writing;
let rest;

function startScene() {
  const { look, photo, durationMs, restMs } = scene.value;
  clearTimeout(rest);
  picture?.destroy();
  picture = art(canvas.value, {
    src: photo.src,
    look,
    motion: { durationMs, loop: false },
    reducedMotion: isPaused.value ? 'always' : 'user',
  });
  const started = picture;
  started.finished.then(() => {
    if (started !== picture || isPaused.value) return;
    const next = SCENES[(SCENES.indexOf(scene.value) + 1) % SCENES.length];
    rest = setTimeout(() => (scene.value = next), restMs);
  });
}

function togglePause() {
  isPaused.value = !isPaused.value;
  if (!isPaused.value) return startScene();
  clearTimeout(rest);
  picture.pause();
}

onMounted(() => {
  isPaused.value = matchMedia('(prefers-reduced-motion: reduce)').matches;
  writing = handwrite(written.value, { durationMs: 1600 });
  startScene();
});
watch(scene, startScene);
onBeforeUnmount(() => {
  clearTimeout(rest);
  writing.destroy();
  picture.destroy();
  picture = undefined;
});
</script>

<template>
  <div class="home-hero">
    <div>
      <h1>Any picture, <em ref="written">as living art</em></h1>
      <p class="lead">
        Limner turns a photo, a film or an SVG into art that looks good untuned. Play it live in a
        page, or bake it to a file.
      </p>
      <p class="actions">
        <a class="pill strong" :href="withBase('/getting-started.html')">Get started</a>
        <a class="pill" :href="withBase('/gallery.html')">Try your own photo</a>
      </p>
      <p class="small-print">For plain HTML, React, Vue and Node.</p>
    </div>
    <figure>
      <canvas
        ref="canvas"
        :style="{ backgroundImage: `url(${scene.photo.src})` }"
        role="img"
        :aria-label="`${scene.photo.alt}, in ${scene.look}`"
      />
      <figcaption>
        &lt;<b>limner-art</b> src=<i>"{{ scene.photo.fileName }}"</i> look=<i>"{{ scene.look }}"</i
        >&gt;
      </figcaption>
      <div class="scenes" role="group" aria-label="Looks">
        <button
          v-for="choice in SCENES"
          :key="choice.look"
          type="button"
          class="pill small"
          :aria-pressed="choice === scene"
          @click="scene = choice"
        >
          {{ choice.look }}
        </button>
        <button type="button" class="pill small pause" @click="togglePause">
          {{ isPaused ? 'Play' : 'Pause' }}
        </button>
      </div>
    </figure>
  </div>
</template>

<style>
.home-hero {
  display: grid;
  gap: 24px 48px;
  align-items: center;
  padding-top: clamp(24px, 5vw, 64px);
}

@media (width >= 900px) {
  .home-hero {
    grid-template-columns: minmax(0, 5fr) minmax(0, 7fr);
  }
}

.vp-doc .home-hero h1 {
  font-size: clamp(52px, 6.6vw, 92px);
  line-height: 1;
  letter-spacing: -0.02em;
}

.home-hero h1 em {
  display: block;
  color: var(--accent);
}

/* Until the pen starts. */
@media (scripting: enabled) {
  .home-hero h1 em:not([data-draw-state]) {
    visibility: hidden;
  }
}

.vp-doc .home-hero .lead {
  margin: 26px 0;
  color: var(--faded);
  font-size: clamp(17px, 1.6vw, 20px);
  line-height: 1.55;
}

.home-hero :is(.actions, .scenes) {
  display: flex;
  flex-wrap: wrap;
  gap: 8px;
}

.vp-doc .home-hero .small-print {
  color: var(--faded);
  font-size: 14px;
  line-height: 1.5;
}

.home-hero figure {
  min-width: 0;
}

.home-hero canvas {
  width: 100%;
  aspect-ratio: 3 / 2;
  border-radius: 16px 16px 0 0;
  /* The photo shows until the art is painted over it. */
  background: var(--well) center / cover;
}

.home-hero figcaption {
  padding: 12px 16px;
  border: 1px solid var(--line);
  border-top: 0;
  border-radius: 0 0 16px 16px;
  background: var(--card);
  box-shadow: var(--lift);
  color: var(--faded);
  font: clamp(10px, 2.7vw, 14px) / 1.5 var(--mono);
}

.home-hero figcaption b {
  color: var(--accent);
  font-weight: 400;
}

.home-hero figcaption i {
  color: light-dark(#2f6431, #b3cf8f);
  font-style: normal;
}

.home-hero .scenes {
  gap: 6px;
  margin-top: 16px;
}

.vp-doc .home-hero .pause {
  margin-left: auto;
  border-color: transparent;
  background: none;
  color: var(--faded);
}
</style>
