import { invalid } from '../../core/errors.js';
import { createRandom, pickSeed, type Seed } from '../../core/random.js';

export type ConnectionStatus = 'CONNECTING' | 'OPEN' | 'CLOSED';
/** `undefined` means no connection. */
export type ConnectionUrl = string | URL | undefined;

export interface ReconnectOptions {
  /** How many times in a row, or a test of the retries so far. Default -1, for ever. */
  retries?: number | ((retried: number) => boolean);
  /** The wait in ms, or a function of the attempt, which counts from 1. Default 1000. */
  delay?: number | ((attempt: number) => number);
  /** The retries have run out. */
  onFailed?: () => void;
}

export interface ConnectionOptions {
  /** Connects at once. Default true. */
  immediate?: boolean;
  /** Follows a changing URL. Default true. */
  autoConnect?: boolean;
  /** Connects again after a drop. Default false. */
  autoReconnect?: boolean | ReconnectOptions;
}

export interface BackoffOptions {
  /** The longest first wait, in ms. Default 1000. */
  base?: number;
  /** The longest wait, in ms. Default 30000. */
  max?: number;
  /** Fixes the jitter. Leave it out in production, so that clients spread out. */
  seed?: Seed;
}

/** Refuses a wait that `setTimeout` would turn into no wait at all. */
export function checkWait(name: string, ms: unknown = 0): void {
  if (typeof ms !== 'number' || !(ms >= 0 && ms < 2 ** 31))
    throw invalid('live', name, 'from 0 to 2147483647 ms', ms);
}

/** An option that is `true` for its defaults. */
export function settingsOf<Settings>(option: boolean | Settings | undefined): Partial<Settings> {
  return typeof option === 'object' && option ? option : {};
}

/** A `delay` that doubles with each attempt, less a random share of up to half. */
export function backoff({ base = 1000, max = 30_000, seed }: BackoffOptions = {}): (
  attempt: number,
) => number {
  checkWait('base', base);
  checkWait('max', max);
  const random = createRandom(seed ?? pickSeed(), 'backoff');
  return (attempt) => Math.min(max, base * 2 ** Math.min(attempt - 1, 31)) * (1 - random() / 2);
}

/** Counts the attempts in a row, and times the next. */
export function createRetry(
  options: ConnectionOptions,
  connect: () => void,
): { schedule(usualDelay?: number): void; reset(): void } {
  const { delay: given } = settingsOf(options.autoReconnect);
  if (typeof given !== 'function') checkWait('delay', given);
  let retried = 0;
  let timer: ReturnType<typeof setTimeout>;
  return {
    schedule(usualDelay = 1000) {
      if (!options.autoReconnect) return;
      const { retries = -1, delay = usualDelay, onFailed } = settingsOf(options.autoReconnect);
      const mayRetry =
        typeof retries === 'function' ? retries(retried) : retries < 0 || retried < retries;
      if (!mayRetry) return onFailed?.();
      retried++;
      timer = setTimeout(connect, typeof delay === 'function' ? delay(retried) : delay);
    },
    reset() {
      clearTimeout(timer);
      retried = 0;
    },
  };
}
