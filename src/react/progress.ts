export {
  FlowProgress,
  type FlowProgressHandle,
  type FlowProgressProps,
  useFlow,
} from './flow-progress.js';
export {
  ProgressBar,
  type ProgressBarProps,
  ProgressRing,
  type ProgressRingProps,
  Spinner,
  type SpinnerProps,
} from './indicators.js';
