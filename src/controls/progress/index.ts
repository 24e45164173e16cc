export { LimnerError, type LimnerErrorCode } from '../../core/errors.js';
export { flowProgress, type FlowProgressController } from './flow/flow-progress.js';
export type {
  FlowFetcher,
  FlowMessages,
  FlowProgressOptions,
  TrackFlowOptions,
} from './flow/options.js';
export type { FlowData, FlowReply, FlowState, FlowStatus } from './flow/reply.js';
export { type FlowTracker, trackFlow } from './flow/track-flow.js';
export {
  type IndicatorController,
  type IndicatorState,
  progressBar,
  progressRing,
  type ProgressRingController,
  spinner,
} from './mount.js';
export type {
  ProgressBarOptions,
  ProgressColor,
  ProgressRingOptions,
  SpinnerOptions,
} from './options.js';
export { flowEvents, flowSocket } from './flow/sources.js';
