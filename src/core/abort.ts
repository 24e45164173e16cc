/** Settles as `work` does, or rejects with the signal's reason as soon as it aborts. */
export function abortable<Result>(work: Promise<Result>, signal?: AbortSignal): Promise<Result> {
  return new Promise((resolve, reject) => {
    const onAbort = (): void => reject(signal?.reason);
    if (signal?.aborted) onAbort();
    signal?.addEventListener('abort', onAbort);
    void work.then(resolve, reject).finally(() => signal?.removeEventListener('abort', onAbort));
  });
}

/** Resolves to true at `target`'s next `success` event, or to false at its next `error`. */
export function outcome(
  target: EventTarget,
  success: string,
  signal: AbortSignal,
): Promise<boolean> {
  const listening = new AbortController();
  const event = new Promise<boolean>((resolve) => {
    for (const type of [success, 'error']) {
      target.addEventListener(type, () => resolve(type === success), { signal: listening.signal });
    }
  });
  return abortable(event, signal).finally(() => listening.abort());
}
