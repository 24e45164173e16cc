/** True in a page or a worker. Node has sockets and channels too, but a server must not open them. */
export function isBrowser(): boolean {
  return typeof location !== 'undefined';
}

export type Stop = () => void;

/** Listens for one or more types of event, until the returned function is called. */
export function listen<Heard = Event>(
  target: EventTarget | null | undefined,
  types: string | readonly string[],
  listener: (event: Heard) => void,
  options?: boolean | AddEventListenerOptions,
): Stop {
  const list = [types].flat();
  const hear = (event: Event): void => listener(event as Heard);
  for (const type of list) target?.addEventListener(type, hear, options);
  return () => list.forEach((type) => target?.removeEventListener(type, hear, options));
}

export function stopAll(...stops: Stop[]): Stop {
  return () => stops.forEach((stop) => stop());
}
