'use client';

import {
  type ComponentProps,
  createElement,
  type ElementType,
  forwardRef,
  type ReactElement,
} from 'react';
import { pickSeed } from '../../core/random.js';
import type { DistortAnimation as AnimationName } from '../../effects/distort/options.js';
import { Distort } from '../../react/distort.js';
import type { DistortHandle, DistortOptions, Substitute } from './types.js';

export { DistortBackground, DistortBorder, DistortStyles } from './child-elements.js';
export type * from './types.js';

export const DistortAnimation = {
  Static: 'static',
  Endless: 'endless',
  Loop: 'loop',
  AlternatingEndless: 'alternating endless',
  AlternatingLoop: 'alternating loop',
} as const;
export type DistortAnimation = AnimationName;

const SEED_RANGE = 2 ** 16;

/** Without a `seed`, each visit has other noise, where `Distort` would repeat itself. */
const randomSeed = (): number => pickSeed() % SEED_RANGE;

/** Wobbles an element and its children. */
const DistortComponent = /* @__PURE__ */ forwardRef<DistortHandle, Omit<DistortOptions, 'ref'>>(
  function DistortComponent(props, ref) {
    const { seed, getDistortionSeed = seed === undefined ? randomSeed : undefined } = props;
    return createElement(Distort as ElementType, { ...props, getDistortionSeed, ref });
  },
) as <E extends ElementType = 'div'>(
  props: Substitute<ComponentProps<E>, DistortOptions<E>>,
) => ReactElement;

export default DistortComponent;
