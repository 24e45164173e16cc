import { scan, StrokeSVG, type StrokeSVGOptions } from 'limner/compat/animpath';
import Enluminure, { HueRotations } from 'limner/compat/enluminure';
import { FzPagination, FzProgressBar, FzSelect, rest } from 'limner/compat/fiscozen';
import { FlowProgress } from 'limner/compat/flow-progress';
import { ImageWife, RollTypes } from 'limner/compat/image-wife';
import DistortComponent from 'limner/compat/react-distortion';
import DrawSVG from 'limner/compat/react-drawsvg';
import { LinearProgress } from 'limner/compat/react-md';
import SvgBorder from 'limner/compat/react-svg-border';
import {
  onClickOutside,
  TransitionPresets,
  useFetch,
  useTransition,
  useVirtualList,
  useVModel,
} from 'limner/compat/vueuse';
import WavePath from 'limner/compat/wave-path';
import { Clouds, Pagination } from 'limner/react';
import { Pagination as VuePagination, ProgressBar, Select } from 'limner/vue';
import { useRef } from 'react';
import { expectTypeOf } from 'vitest';
import { h, ref } from 'vue';

const drawing: StrokeSVGOptions = { type: 'converge', loop: 2 };
expectTypeOf([new StrokeSVG('svg', drawing), ...scan()]).toEqualTypeOf<StrokeSVG[]>();
expectTypeOf(new Enluminure({ hueRotation: HueRotations.SCATTERED }).render()).toBeString();
expectTypeOf(new WavePath({ svgEl: 'svg' }).totalDurationMs()).toBeNumber();

export function Page() {
  const nav = useRef<HTMLElement>(null);
  return (
    <SvgBorder figures={[{ path: ['left, top', 'right, bottom'] }]}>
      <DistortComponent as="a" href="/" hoverFilter="loop" />
      {/* @ts-expect-error A div has no href. */}
      <DistortComponent href="/" />
      <DrawSVG duration="900" undraw={{ delay: 5 }}>
        <svg />
      </DrawSVG>
      <ImageWife src="/a.jpg" rolls={[RollTypes.MetaRollHalfChance, () => RollTypes.SepiaFilter]} />
      <LinearProgress aria-label="Sent" vertical barStyle={{ opacity: 0.5 }} />
      <FlowProgress baseUrl="" flowId={null} flowTitle={null} successMessage="" failedMessage="" />
      <Clouds range="51" count={null} />
      {/* @ts-expect-error That is no number. */}
      <Clouds range="six" />
      <Pagination ref={nav} currentPage={null} totalPages="9" />
    </SvgBorder>
  );
}

h(ProgressBar, { current: '50', indeterminate: true });
h(Select, { label: null, delayTimeMs: '100' });
h(VuePagination, { currentPage: null, totalPages: NaN });
h(FzProgressBar, { current: 5, color: 'grey' });
// @ts-expect-error Fiscozen has no such colour.
h(FzProgressBar, { current: 5, color: 'teal' });
h(FzSelect, { options: [], leftIcon: 'bell', 'onFzselect:select': (value) => value.length });
h(FzPagination, { totalPages: 3, options: { urlSync: { urlKey: 'p' } } });

const users = rest
  .useActions<{ id: number }>('users')
  .useList({ filters: ref({ role: 'a' }) }, { onMount: () => false });
expectTypeOf(users.data.value).toEqualTypeOf<{ id: number }[] | null>();

expectTypeOf(useFetch('/a').post({}).json<number>().data.value).toEqualTypeOf<number | null>();
expectTypeOf(useTransition(ref(1), { easing: TransitionPresets.easeInBack }).value).toBeNumber();
expectTypeOf(useTransition([ref(1), 2]).value).toEqualTypeOf<number[]>();
expectTypeOf(useVirtualList(['a'], { itemHeight: 9 }).list.value[0].data).toBeString();
expectTypeOf(useVModel({ open: true }, 'open').value).toBeBoolean();
onClickOutside(document.body, () => {}, { controls: true }).cancel();
