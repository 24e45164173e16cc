import '#styles/image-wife';
import { createElement, type ReactElement, useEffect, useState } from 'react';
import { MS_PER_SECOND } from '../../core/durations.js';
import { pickSeed } from '../../core/random.js';
import { delayOf } from '../../effects/rolls/delay.js';
import { defaults, type RollImageOptions, rules } from '../../effects/rolls/options.js';
import { rollInFrame } from '../../effects/rolls/roller.js';
import { useController } from '../../react/use-controller.js';
import { useLatest } from '../../react/use-store.js';
import { knownOptions } from '../known-options.js';
import {
  getRollRandomConstMap,
  getRollRandomStyleExpressionGeneratorMap,
  isFilterRoll,
} from './roll-types.js';
import { type RollBaseTypes, toRolls } from './rolls.js';

export interface ImageWifeProps extends Omit<RollImageOptions, 'rolls'> {
  rolls: RollBaseTypes | RollBaseTypes[];
  src: string;
  /** Default: empty, which marks the photo as decoration. */
  alt?: string;
  /** Called after each roll, with the ms until the next is due. `setTick` with a new number rolls again. */
  tickUpdate?: (tick: number, setTick: (tick: number) => void, realDelayTime: number) => void;
}

export const getDelayTime = (): number => defaults.delayTime * MS_PER_SECOND;
export const getDelayConfusionFactor = (): number => defaults.delayTimeConfusionPercentage;
export const getConfusedDelayTime = (): number => delayOf({}, pickSeed()) * MS_PER_SECOND;

function toOptions(props: ImageWifeProps): RollImageOptions {
  const { getConfusedDelayTime: confuse, delayTime, tickUpdate } = props;
  const hasTimer = !tickUpdate && (delayTime ?? confuse) !== undefined;
  return {
    ...knownOptions(rules, props),
    rolls: toRolls(props.rolls),
    isFilterRoll: props.isFilterRoll ?? isFilterRoll,
    rollRandomConstMap: { ...getRollRandomConstMap(), ...props.rollRandomConstMap },
    rollRandomStyleExpressionGeneratorMap: {
      ...getRollRandomStyleExpressionGeneratorMap(),
      ...props.rollRandomStyleExpressionGeneratorMap,
    },
    // It is given seconds, and returns ms.
    getConfusedDelayTime:
      confuse && ((delay, confusion) => confuse(delay, confusion) / MS_PER_SECOND),
    ...(!hasTimer && { reducedMotion: 'always' }),
  };
}

/** A photo under rolled filters. It rolls again only by `tickUpdate`, or if a delay is given. */
export function ImageWife(props: ImageWifeProps): ReactElement {
  const options = toOptions(props);
  const [image, roller] = useController(rollInFrame, options);
  const [tick, setTick] = useState(0);
  const latest = useLatest({ options, tickUpdate: props.tickUpdate });

  useEffect(() => {
    if (!roller) return;
    if (tick) roller.roll();
    latest.tickUpdate?.(tick, setTick, delayOf(latest.options, roller.get().seed) * MS_PER_SECOND);
  }, [roller, tick, latest]);

  return createElement(
    'div',
    { className: 'imageWife', style: { position: 'relative' } },
    createElement('img', {
      className: 'imageWife-image',
      src: props.src,
      alt: props.alt ?? '',
      style: { width: '100%', height: '100%' },
      ref: image,
    }),
  );
}
