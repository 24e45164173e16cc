import { forwardRef, type HTMLAttributes, useEffect, useImperativeHandle, useRef } from 'react';
import {
  flowOptionNames,
  type FlowProgressOptions,
  trackerOptions,
  type TrackFlowOptions,
} from '../controls/progress/flow/options.js';
import { type FlowState, hasEnded, initialState } from '../controls/progress/flow/reply.js';
import {
  type FlowActions,
  type FlowProgressHandle,
  trackFlow,
} from '../controls/progress/flow/track-flow.js';
import { flowView } from '../controls/progress/flow/view.js';
import { wireFlow } from '../controls/progress/flow/wire.js';
import { splitOptions } from '../core/options.js';
import type { WithGivenOptions } from './given-props.js';
import { rootProps } from './root-props.js';
import { toReact } from './to-react.js';
import { useHeadless } from './use-headless.js';

export interface FlowProgressProps
  extends FlowProgressOptions, Omit<HTMLAttributes<HTMLElement>, 'children'> {}

export type { FlowProgressHandle };

function useTracker(options: TrackFlowOptions): [FlowState, ReturnType<typeof trackFlow>] {
  const [state, tracker] = useHeadless(trackFlow, options);
  const fresh = initialState(options.flowId);
  // The tracker hears of a new job only after this render.
  return [fresh.flowId === state.flowId ? state : fresh, tracker];
}

/** Follows a long job on a server, and renders again at each reply. */
export function useFlow(options: TrackFlowOptions): FlowState & FlowActions {
  const [state, { dismiss }] = useTracker(options);
  return { ...state, dismiss };
}

/** Shows a long job on a server, from its start until its result is dismissed. */
export const FlowProgress = /* @__PURE__ */ forwardRef<FlowProgressHandle, FlowProgressProps>(
  function FlowProgress(props, ref) {
    const [options, attributes] = splitOptions<FlowProgressOptions, typeof props>(
      flowOptionNames,
      props,
    );
    const [state, controller] = useTracker(trackerOptions(options));
    const { dismiss } = controller;
    const root = useRef<HTMLElement>(null);
    const view = flowView(state, options);
    const isOver = hasEnded(state);
    useEffect(
      () => (root.current ? wireFlow(root.current, dismiss) : undefined),
      [view?.tag, isOver, dismiss],
    );
    useImperativeHandle(
      ref,
      () => ({
        dismiss,
        controller,
        get element() {
          return root.current;
        },
      }),
      [dismiss, controller],
    );
    // eslint-disable-next-line react-hooks/refs -- the ref is passed on, not read
    return view ? toReact(view, { ...rootProps(view, attributes), ref: root }) : null;
  },
) as WithGivenOptions<FlowProgressProps, FlowProgressOptions, FlowProgressHandle>;
