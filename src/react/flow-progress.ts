import { forwardRef, type HTMLAttributes, useEffect, useImperativeHandle, useRef } from 'react';
import {
  flowOptionNames,
  type FlowProgressOptions,
  trackerOptions,
  type TrackFlowOptions,
} from '../controls/progress/flow/options.js';
import { type FlowState, hasEnded, initialState } from '../controls/progress/flow/reply.js';
import { type FlowProgressHandle, trackFlow } from '../controls/progress/flow/track-flow.js';
import { flowView } from '../controls/progress/flow/view.js';
import { wireFlow } from '../controls/progress/flow/wire.js';
import { splitOptions } from '../core/options.js';
import { rootProps } from './root-props.js';
import { toReact } from './to-react.js';
import { useHeadless } from './use-headless.js';

export interface FlowProgressProps
  extends FlowProgressOptions, Omit<HTMLAttributes<HTMLElement>, 'children'> {}

export type { FlowProgressHandle };

/** Follows a long job on a server, and renders again at each reply. */
export function useFlow(options: TrackFlowOptions): FlowState & FlowProgressHandle {
  const [state, { dismiss }] = useHeadless(trackFlow, options);
  const fresh = initialState(options.flowId);
  // The tracker hears of a new job only after this render.
  return { ...(fresh.flowId === state.flowId ? state : fresh), dismiss };
}

/** Shows a long job on a server, from its start until its result is dismissed. */
export const FlowProgress = /* @__PURE__ */ forwardRef<FlowProgressHandle, FlowProgressProps>(
  function FlowProgress(props, ref) {
    const [options, attributes] = splitOptions<FlowProgressOptions, typeof props>(
      flowOptionNames,
      props,
    );
    const { dismiss, ...state } = useFlow(trackerOptions(options));
    const root = useRef<HTMLElement>(null);
    const view = flowView(state, options);
    const isOver = hasEnded(state);
    useEffect(
      () => (root.current ? wireFlow(root.current, dismiss) : undefined),
      [view?.tag, isOver, dismiss],
    );
    useImperativeHandle(ref, () => ({ dismiss }), [dismiss]);
    // eslint-disable-next-line react-hooks/refs -- the ref is passed on, not read
    return view ? toReact(view, { ...rootProps(view, attributes), ref: root }) : null;
  },
);
