<script setup>
import { art, looks } from 'limner/art';
import { onBeforeUnmount, onMounted, ref, watch } from 'vue';
import { painted } from './open-photo.js';

const props = defineProps({ name: String, photo: Object, turns: Object });
const emit = defineEmits(['open']);
const { description, motion } = looks[props.name];
const canvas = ref();
const isBusy = ref(true);
const problem = ref('');
let controller;
let endTurn;

const job = {
  isUrgent() {
    const { top, bottom } = canvas.value.getBoundingClientRect();
    return bottom > 0 && top < innerHeight;
  },
  async run() {
    const { photo, name } = props;
    if (controller) controller.setOptions({ src: photo.src });
    else controller = art(canvas.value, { src: photo.src, look: name, reducedMotion: 'always' });
    const unmounted = new Promise((resolve) => (endTurn = resolve));
    problem.value = await Promise.race([painted(controller), unmounted]).catch(
      ({ message }) => message,
    );
    isBusy.value = photo !== props.photo;
  },
};

function queue() {
  isBusy.value = true;
  props.turns.add(job);
}

/** Only the look under the pointer moves, which leaves the page its speed. */
function setMoving(isMoving) {
  if (!motion || isBusy.value) return;
  controller.setOptions({ reducedMotion: isMoving ? 'user' : 'always' });
  if (isMoving) controller.play();
}

onMounted(queue);
watch(() => props.photo, queue);
onBeforeUnmount(() => {
  props.turns.cancel(job);
  endTurn?.();
  controller?.destroy();
});
</script>

<template>
  <li
    class="look-card"
    :aria-busy="isBusy"
    @pointerenter="setMoving(true)"
    @pointerleave="setMoving(false)"
  >
    <canvas ref="canvas" role="img" :aria-label="`${photo.alt} in the look ${name}`" />
    <span class="tag" aria-hidden="true">Code</span>
    <span v-if="motion" class="tag moves">Moves</span>
    <button type="button" aria-haspopup="dialog" @click="emit('open')">{{ name }}</button>
    <p>{{ problem || description }}</p>
  </li>
</template>

<style>
.vp-doc li.look-card {
  position: relative;
  margin: 0;
}

.look-card canvas {
  width: 100%;
  aspect-ratio: var(--aspect);
  border-radius: 10px;
  background: var(--well);
  box-shadow: var(--lift);
  transition: opacity 0.2s;
}

.look-card[aria-busy='true'] canvas {
  opacity: 0.35;
}

.look-card button {
  margin-top: 10px;
  font: 400 24px/1.2 var(--serif);
}

/* The whole card is the button. */
.look-card button::after {
  content: '';
  position: absolute;
  inset: 0;
}

.look-card:hover button {
  color: var(--accent);
}

.vp-doc .look-card p {
  margin: 2px 0 0;
  color: var(--faded);
  font-size: 13.5px;
  line-height: 1.45;
}

.look-card .tag {
  float: right;
  margin: 14px 0 0 6px;
  padding: 0 9px;
  border: 1px solid var(--line);
  border-radius: 99px;
  background: var(--card);
  color: var(--accent);
  font-size: 12px;
  line-height: 20px;
}

.look-card .moves {
  border-color: transparent;
  background: none;
  color: var(--faded);
}
</style>
