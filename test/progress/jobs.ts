/** The test's end of one job on a server from `test/servers/flow.ts`. */
export async function createJob(origin, answers, flowId = crypto.randomUUID()) {
  const address = `${origin}/jobs/${encodeURIComponent(flowId)}`;
  const answer = (...next) => fetch(address, { method: 'POST', body: JSON.stringify(next) });
  await answer(...answers);
  return {
    options: { baseUrl: origin, flowId, interval: 10 },
    answer,
    polls: async () => (await fetch(address)).json(),
  };
}

export const running = (liveProgressPercent, more) => ({
  data: { status: 'running', liveProgressPercent, ...more },
});
export const ended = (status) => ({ data: { status } });

/** For checking that nothing happens: many times the polling interval. */
export const quietSpell = () => new Promise((resolve) => setTimeout(resolve, 150));
