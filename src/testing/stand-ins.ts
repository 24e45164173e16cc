// A simulated DOM has no layout and no compositor, so these say as little as the code needs.

/** It never reports: nothing has a size, so nothing changes size. */
export class SilentObserver {
  observe(): void {}
  unobserve(): void {}
  disconnect(): void {}
  takeRecords(): never[] {
    return [];
  }
}

/** It reports each element once, as being on screen. */
export class OnScreenObserver extends SilentObserver {
  readonly #targets = new Set<Element>();
  readonly #report: (entries: object[], observer: object) => void;

  constructor(report: (entries: object[], observer: object) => void) {
    super();
    this.#report = report;
  }

  override observe(target?: Element): void {
    if (!target) return;
    this.#targets.add(target);
    void Promise.resolve().then(() => {
      const entry = {
        target,
        isIntersecting: true,
        intersectionRatio: 1,
        boundingClientRect: target.getBoundingClientRect(),
      };
      if (this.#targets.has(target)) this.#report([entry], this);
    });
  }

  override unobserve(target?: Element): void {
    this.#targets.delete(target as Element);
  }

  override disconnect(): void {
    this.#targets.clear();
  }
}

export class IdentityMatrix {
  a = 1;
  b = 0;
  c = 0;
  d = 1;
  e = 0;
  f = 0;

  inverse(): this {
    return this;
  }
}

export class FixedPoint {
  static fromPoint({ x = 0, y = 0 }: DOMPointInit = {}): FixedPoint {
    return new FixedPoint(x, y);
  }

  readonly x: number;
  readonly y: number;

  constructor(x = 0, y = 0) {
    this.x = x;
    this.y = y;
  }

  matrixTransform(): this {
    return this;
  }
}

/** An animation that shows nothing, and is over as soon as it could be heard to be. */
export function instantAnimation(): object {
  const nothing = (): void => undefined;
  const animation = Object.assign(new EventTarget(), {
    onfinish: null as (() => void) | null,
    playState: 'finished',
    effect: { setKeyframes: nothing },
    finished: Promise.resolve(),
    play: nothing,
    pause: nothing,
    cancel: nothing,
    finish: nothing,
  });
  void animation.finished.then(() => animation.onfinish?.());
  return animation;
}

export function mediaQueryList(media: string, matches: boolean): object {
  return Object.assign(new EventTarget(), {
    media,
    matches,
    onchange: null,
    addListener() {},
    removeListener() {},
  });
}

/** Every font is at hand. */
export function loadedFonts(): object {
  return Object.assign(document.createElement('span'), {
    ready: Promise.resolve(),
    check: () => true,
    load: () => Promise.resolve([]),
  });
}
