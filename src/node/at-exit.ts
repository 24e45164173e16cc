const cleanUps = new Set<() => void>();

function runAll(): void {
  for (const cleanUp of cleanUps) cleanUp();
}

/** Has `cleanUp`, which cannot wait for anything, run if the process exits before the returned function is called. */
export function atExit(cleanUp: () => void): () => void {
  if (!cleanUps.size) process.on('exit', runAll);
  cleanUps.add(cleanUp);
  return () => {
    cleanUps.delete(cleanUp);
    if (!cleanUps.size) process.off('exit', runAll);
  };
}

/** With the codes that a shell gives a program that each has ended. */
const SIGNALS = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 };

/** Makes Ctrl-C and its kin exit the process, which they otherwise end with no clean-up. Only for a program's own main file. */
export function exitOnSignals(onSignal?: () => void): void {
  for (const [signal, code] of Object.entries(SIGNALS)) {
    process.on(signal, () => {
      onSignal?.();
      process.exit(code);
    });
  }
}
