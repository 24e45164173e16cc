import type { FlowFetcher, FlowStatus } from 'limner/progress';

export const ENDINGS = ['completes', 'fails', 'is cancelled', 'drops out'] as const;
export type Ending = (typeof ENDINGS)[number];

const STEPS = ['Reading the pictures', 'Cutting tiles', 'Setting the type', 'Pressing the sheets'];
const STEP_MS = 5000;
const TOTAL_MS = STEPS.length * STEP_MS;

/** Stands in for a server: a job of 20 seconds, which begins when it is first asked about. */
export function demoJob(ending: Ending): FlowFetcher {
  let start: number | undefined;
  return () => {
    const now = Date.now();
    start ??= now;
    const share = Math.min(1, (now - start) / TOTAL_MS);
    if (ending === 'drops out' && share > 0.15 && share < 0.4) throw new Error('offline');
    let status: FlowStatus = share < 1 ? 'running' : 'completed';
    if (share > 0.3 && ending === 'fails') status = 'failed';
    if (share > 0.3 && ending === 'is cancelled') status = 'cancelled';
    const done = Math.floor(share * STEPS.length);
    return {
      error: false,
      data: {
        status,
        totalNodes: STEPS.length,
        completedNodes: done,
        totalApproxMs: TOTAL_MS,
        completedApproxMs: done * STEP_MS,
        liveProgressPercent: share * 100,
        currentProgressMessage: STEPS[done] ?? null,
        currentTime: now,
        flowStartedAt: start,
        currentNodeStartedAt: start + done * STEP_MS,
      },
    };
  };
}
