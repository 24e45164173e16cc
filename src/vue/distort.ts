import {
  cloneVNode,
  type Component,
  type ComponentPublicInstance,
  computed,
  defineComponent,
  Fragment,
  type FunctionalComponent,
  h,
  isVNode,
  onBeforeUnmount,
  onMounted,
  onUpdated,
  type PropType,
  shallowRef,
  useId,
  type VNode,
  watch,
} from 'vue';
import { asHandle } from '../core/controller.js';
import { splitOptions } from '../core/options.js';
import { DEFAULT_TAG, type DistortHandle } from '../effects/distort/component.js';
import { distort, type DistortController } from '../effects/distort/distort.js';
import { distortOptionNames, type DistortOptions } from '../effects/distort/options.js';
import { backgroundView, borderView } from '../effects/distort/overlays.js';
import { OVERLAY_FILTER } from '../effects/distort/view.js';
import type { ElementNode } from '../svg/element-tree.js';
import { exposing } from './exposing.js';
import { optionProps } from './option-props.js';
import { toVue } from './to-vue.js';

export type { DistortHandle };

type Content = Component | VNode | readonly Content[];

function distorted(content: Content | undefined): VNode[] {
  if (!content) return [];
  if (Array.isArray(content)) return content.flatMap(distorted);
  const node = isVNode(content) ? content : h(content as Component);
  return node.type === Fragment
    ? distorted(node.children as VNode[])
    : [cloneVNode(node, { style: { filter: OVERLAY_FILTER } })];
}

/** Wobbles an element and its slot. Its ref has `refreshSeed`. */
export const Distort = /* @__PURE__ */ (() =>
  exposing<DistortHandle>()(
    defineComponent({
      name: 'Distort',
      props: {
        ...optionProps<DistortOptions>(distortOptionNames),
        /** A tag, or a component with one root element. Default `div`. */
        as: { type: null as unknown as PropType<string | Component> },
        /** Distorted even while the filter is disabled. There is a slot of the same name. */
        distortChildren: { type: null as unknown as PropType<Content> },
      },
      setup(props, { expose, slots }) {
        const id = useId();
        const root = shallowRef<HTMLElement | ComponentPublicInstance | null>(null);
        const element = shallowRef<HTMLElement | null>(null);
        const controller = shallowRef<DistortController | null>(null);
        const options = computed((): DistortOptions => ({
          ...splitOptions<DistortOptions, typeof props>(distortOptionNames, props)[0],
          seed: props.seed ?? id,
        }));

        // Unlike other components' roots, this one changes with `as`, and each needs its own controller.
        function bind(): void {
          const now = (
            root.value && '$el' in root.value ? root.value.$el : root.value
          ) as HTMLElement;
          if (now === element.value) return;
          controller.value?.destroy();
          element.value = now;
          controller.value = distort(now, options.value);
        }
        onMounted(bind);
        onUpdated(bind);
        watch(options, (next) => controller.value?.setOptions(next), { deep: true });
        onBeforeUnmount(() => controller.value?.destroy());
        expose({
          element,
          controller,
          refreshSeed: (seed?: number) => controller.value?.refreshSeed(seed),
        });

        return () => {
          const as = props.as ?? DEFAULT_TAG;
          const content = (): VNode[] => [
            ...(slots.default?.() ?? []),
            ...distorted(slots.distortChildren?.() ?? props.distortChildren),
          ];
          return typeof as === 'string'
            ? h(as, { ref: root }, content())
            : h(as, { ref: root }, { ...slots, default: content });
        };
      },
    }),
  ))();

/** `as` is a tag. Default `span`. */
type Overlay = FunctionalComponent<{ as?: string }>;

function overlay(view: () => ElementNode): Overlay {
  const render: Overlay = ({ as }) =>
    toVue(
      { ...view(), ...(as && { tag: as }) },
      { onVnodeMounted: ({ el }: VNode) => asHandle(el as Element, null) },
    );
  render.props = ['as'];
  return render;
}

/** A wobbling border for a `Distort`. `--border-color` and `--border-width` style it. */
export const DistortBorder = /* @__PURE__ */ overlay(borderView);

/** A wobbling background for a `Distort`. `--background-color` styles it. */
export const DistortBackground = /* @__PURE__ */ overlay(backgroundView);
