/** Whether a method is being used as an event handler, and so got an event in place of its argument. */
export function isEvent(value: unknown): boolean {
  // React wraps events, and one from another window is no instance of this window's `Event`.
  return typeof (value as Partial<Event> | null | undefined)?.preventDefault === 'function';
}
