export { FlowProgress, type FlowProgressHandle, useFlow } from './flow-progress.js';
export { ProgressBar, ProgressRing, Spinner } from './indicators.js';
