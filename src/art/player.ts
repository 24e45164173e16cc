import { isMotionReduced, watchReducedMotion } from '../core/reduced-motion.js';
import type { Store } from '../core/store.js';
import { watchVisibility } from '../core/visibility.js';
import { type Moment, type Platform, STILL } from '../pipeline/effect.js';
import type { Size } from '../pipeline/frame.js';
import { type MotionPlan, planMotion } from '../pipeline/plan-motion.js';
import type { Plan, PlanRequest } from '../pipeline/plan.js';
import { forFilm } from '../pipeline/steady-film.js';
import { createTimeline, frameAt, stillMoment, type Timeline } from '../pipeline/timeline.js';
import type { ArtState } from './art-state.js';
import type { ChosenArt } from './choose-steps.js';
import { type Clock, frameClock, videoClock } from './clocks.js';
import type { ArtSettings } from './options.js';
import type { BrowserSource } from './source.js';
import { followScroll, watchHover } from './start-triggers.js';

/** The art that a player moves. Its store says whether it should play. */
export interface PlayerHost {
  canvas: HTMLCanvasElement;
  store: Store<ArtState>;
  platform: Platform;
  settings(): ArtSettings;
  play(): void;
  repaint(): void;
}

/** What to paint now. */
export interface Shot {
  plan: Plan;
  moment: Moment;
  /** The size to read the source for. */
  input: Size;
  /** Differs between two frames of the source. For an animation, it is the frame's start. */
  sourceMs?: number;
}

export interface Player {
  /** `earlier` is the last plan, if it may still be used. */
  shoot(
    art: ChosenArt,
    source: BrowserSource | undefined,
    request: PlanRequest,
    earlier?: Plan,
  ): Promise<Shot>;
  /** Takes up the progress that the store has. */
  seek(): void;
  stop(): void;
}

/** A video's frames need no list, as it says when each comes. A camera has no length. */
function timelineOf({ motion = {}, steps }: ChosenArt, source?: BrowserSource): Timeline {
  const videoMs = (source?.live?.video.duration ?? NaN) * 1000;
  if (!(videoMs < Infinity)) return createTimeline(motion, steps, source?.timing);
  return { ...createTimeline({ loop: motion.loop, durationMs: 1 }, steps), durationMs: videoMs };
}

/** Moves art on in time, and decides which frame it shows. */
export function createPlayer(host: PlayerHost): Player {
  const { canvas, store } = host;
  let art: ChosenArt | undefined;
  let source: BrowserSource | undefined;
  let start: ArtSettings['start'];
  let timeline: Timeline;
  let clock: Clock | undefined;
  let planned: [art: ChosenArt, key: string, plan: MotionPlan] | undefined;
  let stopTrigger: (() => void) | undefined;
  let isSeen = false;
  /** With reduced motion the still shows, unless the user has asked for another point. */
  let isSought = store.get().progress > 0;
  let videoFrames = 0;
  let frame = -1;

  const isReduced = (): boolean => isMotionReduced(host.settings().reducedMotion);
  const frameNow = (): number =>
    frameAt(timeline.starts, store.get().progress * timeline.durationMs);

  function onPosition(position: number): void {
    const isOver = position >= timeline.plays;
    videoFrames++;
    store.update(isOver ? { playback: 'finished', progress: 1 } : { progress: position % 1 });
    if (source?.live || frameNow() !== frame) host.repaint();
  }

  function sync(): void {
    const { playback, status } = store.get();
    const isWanted = playback === 'playing' && status === 'ready';
    clock?.sync(isWanted && !isReduced(), isSeen);
    if (isWanted && isReduced() && timeline.plays < Infinity)
      store.update({ playback: 'finished', progress: 1 });
  }

  function onScroll(progress: number): void {
    if (progress === store.get().progress) return;
    store.update({ progress, playback: progress < 1 ? 'paused' : 'finished' });
    clock?.seek(progress);
    if (frameNow() !== frame) host.repaint();
  }

  /** Does or awaits what `start` says. */
  function arm(): void {
    stopTrigger?.();
    stopTrigger = undefined;
    const isIdle = store.get().playback === 'idle';
    if (isIdle && (start === 'auto' || (start === 'inViewport' && isSeen))) host.play();
    if (start === 'scroll' && isSeen) stopTrigger = followScroll(canvas, onScroll);
    if (start !== 'hover') return;
    stopTrigger = watchHover(canvas, (isOn) => {
      if (isOn) host.play();
      // What has an end goes on to it.
      else if (timeline.plays === Infinity) store.update({ playback: 'paused' });
    });
  }

  function configure(nextArt: ChosenArt, nextSource: BrowserSource | undefined): void {
    const nextStart = host.settings().start ?? 'auto';
    const next = timelineOf(nextArt, nextSource);
    const isNew = nextSource !== source || nextStart !== start;
    const isRetimed =
      isNew || next.durationMs !== timeline.durationMs || next.plays !== timeline.plays;
    const isOver = store.get().playback === 'finished';
    // What the user asked for before the first frame stands. Art that was still has not played yet.
    const startsOver = art ? isNew || (isOver && isRetimed) : isOver;
    [art, source, start, timeline] = [nextArt, nextSource, nextStart, next];
    if (!isRetimed) return;
    clock?.stop();
    clock = undefined;
    const isCamera = source?.live && !(source.live.video.duration < Infinity);
    const durationMs = isCamera && !art.motion ? 0 : timeline.durationMs;
    store.update({ durationMs, ...(startsOver && { playback: 'idle', progress: 0 }) });
    if (startsOver) isSought = false;
    const settings = {
      durationMs,
      plays: timeline.plays,
      position: store.get().progress,
      onPosition,
    };
    clock = source?.live ? videoClock(source.live, canvas, settings) : frameClock(settings);
    if (isSought || (startsOver && source?.live?.video.currentTime)) clock.seek(settings.position);
    arm();
  }

  function momentNow(): Pick<Shot, 'moment' | 'sourceMs'> {
    const { progress, durationMs } = store.get();
    if (source?.live) {
      const moment = { time: progress, durationMs, isLoop: timeline.plays > 1, isFilm: true };
      return { moment: art?.motion ? moment : { ...STILL, isFilm: true }, sourceMs: videoFrames };
    }
    const isStill = isReduced() && !isSought;
    const shown = isStill ? timeline.stillFrame : frame;
    const starts = source?.timing?.starts;
    return {
      moment: isStill
        ? stillMoment(timeline)
        : { ...timeline.momentOf(frame), ...(progress === 1 && { time: 1 }) },
      sourceMs: starts?.[frameAt(starts, timeline.sourceMsOf(shown))],
    };
  }

  const stops = [
    store.readable.subscribe(() => art && sync()),
    watchReducedMotion(host.repaint),
    watchVisibility(canvas, (seen) => {
      isSeen = seen;
      if (!art) return;
      arm();
      sync();
    }),
  ];

  return {
    async shoot(nextArt, nextSource, request, earlier) {
      if (nextArt !== art || nextSource !== source) configure(nextArt, nextSource);
      sync();
      const key = JSON.stringify([
        request.aspect,
        request.width(earlier ? earlier.output.width / earlier.output.height : request.aspect),
      ]);
      if (planned?.[0] !== nextArt || planned[1] !== key || !earlier) {
        const steps = source?.live || source?.timing ? forFilm(request.steps) : request.steps;
        planned = [nextArt, key, await planMotion({ ...request, steps }, host.platform, earlier)];
      }
      frame = frameNow();
      const now = momentNow();
      return { ...now, input: planned[2].input, plan: await planned[2].at(now.moment.time) };
    },
    seek() {
      isSought = store.get().playback !== 'playing' || store.get().progress > 0;
      clock?.seek(store.get().progress);
      sync();
    },
    stop() {
      for (const stop of [...stops, stopTrigger, clock?.stop]) stop?.();
    },
  };
}
