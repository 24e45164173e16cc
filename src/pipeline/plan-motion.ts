import type { Platform } from './effect.js';
import type { Size } from './frame.js';
import { type Plan, type PlanRequest, planSteps } from './plan.js';
import { rampsIn, stepsAt } from './ramps.js';

/** The plans of steps whose options, and so whose sizes, may change with time. */
export interface MotionPlan {
  /** The largest frame that the first step takes. The source is read once, for this. */
  input: Size;
  /** The largest frame that the last step gives. */
  output: Size;
  at(time: number): Promise<Plan>;
}

function largest(sizes: Size[]): Size {
  return sizes.reduce((a, b) => (b.width * b.height > a.width * a.height ? b : a));
}

/** It rejects for a ramp that is wrong at either end. `earlier` is as for `planSteps`. */
export async function planMotion(
  request: PlanRequest,
  platform: Platform,
  earlier?: Plan,
): Promise<MotionPlan> {
  const hasRamps = rampsIn(request.steps).length > 0;
  let last = earlier;
  async function planAt(time: number): Promise<Plan> {
    const steps = await stepsAt(request.steps, time, platform);
    return (last = await planSteps({ ...request, steps }, platform, last));
  }
  const samples: Plan[] = [];
  for (const time of hasRamps ? [1, 0.5, 0] : [0]) samples.push(await planAt(time));
  return {
    input: largest(samples.map(({ input }) => input)),
    output: largest(samples.map(({ output }) => output)),
    at: hasRamps ? planAt : () => Promise.resolve(samples[0]),
  };
}
