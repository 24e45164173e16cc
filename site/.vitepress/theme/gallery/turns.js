/** Runs jobs a few at a time. Of those that wait, one that `isUrgent` goes first. */
export function createTurns(limit) {
  const waiting = new Set();
  let running = 0;

  function next() {
    const job = [...waiting].find(({ isUrgent }) => isUrgent()) ?? [...waiting][0];
    if (!job || running >= limit) return;
    waiting.delete(job);
    running++;
    job.run().finally(() => {
      running--;
      next();
    });
  }

  return {
    /** A job that already waits is not added twice. */
    add(job) {
      waiting.add(job);
      queueMicrotask(next);
    },
    cancel: (job) => waiting.delete(job),
  };
}
