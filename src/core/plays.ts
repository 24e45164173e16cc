/** How many times something plays, given its `loop`. Infinity is without end. */
export function playsOf(loop: boolean | number): number {
  return loop === true ? Infinity : +loop || 1;
}
