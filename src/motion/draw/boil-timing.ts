/** Lines that boil are drawn this many times over, and the drawings take turns. */
export const BOIL_FRAMES = 3;
/** How long each shows. It is a whole number of a film's frames at 25 a second. */
export const BOIL_FRAME_MS = 120;
export const BOIL_CYCLE_MS = BOIL_FRAMES * BOIL_FRAME_MS;

export function boilFrameAt(timeMs: number): number {
  return Math.floor(Math.max(0, timeMs) / BOIL_FRAME_MS) % BOIL_FRAMES;
}
