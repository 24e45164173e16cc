import { MAX_TIMEOUT } from '../../core/clock.js';
import { invalid } from '../../core/errors.js';
import { createRandom, pickSeed, type Seed } from '../../core/random.js';
import { warnOfUnknown } from '../../core/unknown-options.js';
import { withAmounts } from '../amounts.js';

export type ConnectionStatus = 'CONNECTING' | 'OPEN' | 'CLOSED';
/** `undefined` means no connection. */
export type ConnectionUrl = string | URL | undefined;

export interface ReconnectOptions {
  /** How many times in a row, or a test of the retries so far. Default -1, for ever. */
  retries?: number | ((retried: number) => boolean);
  /** The wait in ms, or a function of the attempt, which counts from 1. Default 1000. */
  delayMs?: number | ((attempt: number) => number);
  /** Another name for `delayMs`. */
  delay?: number | ((attempt: number) => number);
  /** A connection that lasts this many ms has worked, and starts the count anew. Default 5000. */
  minUptimeMs?: number;
  /** Another name for `minUptimeMs`. */
  minUptime?: number;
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

export const CONNECTION_OPTIONS = ['immediate', 'autoConnect', 'autoReconnect'];

/** What a connection has heard, and where from. */
export interface Reception<Data> {
  data: Data | null;
  /** How many messages have come, so that one which repeats the last is still a change. */
  received: number;
  /** The URL of the last connection, which is where `data` came from. */
  url: string | undefined;
}

/** Whether what a connection has heard came from somewhere other than `url`. */
export function isFromElsewhere(state: Reception<unknown>, url: ConnectionUrl): boolean {
  return url !== undefined && state.url !== undefined && state.url !== String(url);
}

export interface BackoffOptions {
  /** The longest first wait, in ms. Default 1000. */
  baseMs?: number;
  /** Another name for `baseMs`. */
  base?: number;
  /** The longest wait, in ms. Default 30000. */
  maxMs?: number;
  /** Another name for `maxMs`. */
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

/** A `delayMs` that doubles with each attempt, less a random share of up to half. */
export function backoff(options: BackoffOptions = {}): (attempt: number) => number {
  const { base = 1000, max = 30_000, seed } = withAmounts(options, ['base', 'max']);
  checkWait('base', base);
  checkWait('max', max);
  const random = createRandom(seed ?? pickSeed(), 'backoff');
  return (attempt) => Math.min(max, base * 2 ** Math.min(attempt - 1, 31)) * (1 - random() / 2);
}

export interface Retry {
  /** Opening proves nothing, since a server may accept and hang up. It starts the clock. */
  opened(): void;
  /** The server has been heard from. */
  heard(): void;
  /**
   * The attempt is over. `finished` is an orderly end, and `silent` a server that stopped
   * answering some time ago.
   */
  ended(how: 'finished' | 'dropped' | 'silent'): void;
  /** Takes one of the retries. Returns false if they have run out. */
  take(): boolean;
  /** Takes a retry and times it, or else tells `onFailed`. */
  schedule(usualDelay?: number): void;
  reset(): void;
}

/** Counts the failed attempts in a row, and times the next. */
export function createRetry(options: ConnectionOptions, connect: () => void): Retry {
  const settings = (): ReconnectOptions =>
    withAmounts(settingsOf(options.autoReconnect), ['retries', 'delay', 'minUptime']);
  warnOfUnknown('live', 'autoReconnect', settings(), ['retries', 'delay', 'minUptime', 'onFailed']);
  if (typeof settings().delay !== 'function') checkWait('delay', settings().delay);
  checkWait('minUptime', settings().minUptime);
  let retried = 0;
  let timer: ReturnType<typeof setTimeout>;
  let openedAt: number | undefined;
  let heardAt: number | undefined;

  function take(): boolean {
    const { retries = -1 } = settings();
    const mayRetry =
      typeof retries === 'function' ? retries(retried) : retries < 0 || retried < retries;
    if (mayRetry) retried++;
    return mayRetry;
  }

  return {
    take,
    opened: () => void (openedAt = Date.now()),
    heard: () => void (heardAt = Date.now()),
    ended(how) {
      if (openedAt === undefined) return;
      const aliveUntil = how === 'silent' ? (heardAt ?? openedAt) : Date.now();
      const hasLasted = aliveUntil - openedAt >= (settings().minUptime ?? 5000);
      const hasDelivered = how === 'finished' && heardAt !== undefined;
      if (hasLasted || hasDelivered) retried = 0;
      openedAt = heardAt = undefined;
    },
    schedule(usualDelay = 1000) {
      if (!options.autoReconnect) return;
      const { delay = usualDelay, onFailed } = settings();
      if (!take()) return onFailed?.();
      const wait = typeof delay === 'function' ? delay(retried) : delay;
      timer = setTimeout(connect, Math.min(wait, MAX_TIMEOUT));
    },
    reset() {
      clearTimeout(timer);
      retried = 0;
      openedAt = heardAt = undefined;
    },
  };
}
