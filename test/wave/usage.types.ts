import type { WaveOverlay } from 'limner/vue';

export const inVue = (instance: InstanceType<typeof WaveOverlay>) =>
  instance.wave?.transition(() => 1);
