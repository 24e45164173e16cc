/** Says whether, and when, `invoke` runs. */
export type EventFilter = (
  invoke: () => void,
  call: { fn: () => void; args: unknown[]; thisArg: unknown },
) => unknown;

/** A function that runs what it is given through `filter`. */
export function gateOf(filter?: EventFilter): (act: () => void, ...args: unknown[]) => unknown {
  return (act, ...args) => (filter ? filter(act, { fn: act, args, thisArg: undefined }) : act());
}
