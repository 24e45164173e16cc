<script setup lang="ts">
import { type LetterPresetName, letterPresets } from 'limner/letters';
import { Distort, DistortBorder, LetterArt, Pagination, RolledImage, Select } from 'limner/vue';
import { computed, ref } from 'vue';

const prints = [
  { src: '/coffee.jpg', title: 'First espresso' },
  { src: '/cat.jpg', title: 'The shop cat' },
  { src: '/rocket.jpg', title: 'Before lift-off' },
];
const inks = Object.keys(letterPresets).map((name) => ({
  value: name,
  label: name[0].toUpperCase() + name.slice(1),
}));

const page = ref(1);
const ink = ref<LetterPresetName>('mosaic');
const print = computed(() => prints[page.value - 1]);
</script>

<template>
  <main>
    <Distort as="figure" :default-filter="{ disable: true, scale: 7, animation: 'loop' }">
      <LetterArt
        v-bind="letterPresets[ink]"
        :src="print.src"
        :alt="`${print.title}, in letters`"
        :columns="72"
        :scale="2"
        :width="600"
        :height="400"
      />
      <DistortBorder />
    </Distort>
    <section>
      <p class="kicker">The Type Room</p>
      <h1>{{ print.title }}</h1>
      <RolledImage
        class="original"
        :src="print.src"
        alt="The photo that it is made from"
        :rolls="['HueRotateFilter', 'BrightnessFilter', 'NoiseFilter']"
        :delay-time="3"
        :cross-fade-ms="1000"
      />
      <Select v-model="ink" label="Ink" :options="inks" :clearable="false" />
      <Pagination v-model:current-page="page" :total-pages="prints.length" position="start" />
    </section>
  </main>
</template>
