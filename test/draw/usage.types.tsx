import { Draw, type DrawHandle } from 'limner/react';
import type { Draw as VueDraw } from 'limner/vue';
import type { RefObject } from 'react';

export const app = (ref: RefObject<DrawHandle | null>) => (
  <Draw ref={ref} type="comp" duration="2s" undraw={{ delay: 5 }} />
);
export const inVue = (instance: InstanceType<typeof VueDraw>): Promise<void> =>
  instance.playEndAnimation({ duration: 5 });
// @ts-expect-error There is no such order.
export const wrong = <Draw type="spiral" />;
