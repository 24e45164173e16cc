import { warnOfUnknown } from '../../core/unknown-options.js';
import { withAmounts } from '../amounts.js';
import { checkWait, settingsOf } from './reconnect.js';

export type SocketData = string | ArrayBufferLike | Blob | ArrayBufferView;
type Beat = SocketData | (() => SocketData) | { readonly value: SocketData };

export interface HeartbeatOptions {
  /** What is sent: a value, a getter or a ref. Default `ping`. */
  message?: Beat;
  /** The answer, which is kept out of `data`. Default: the same as `message`. */
  responseMessage?: Beat;
  /** The time between pings, in ms. Default 1000. */
  intervalMs?: number;
  /** Another name for `intervalMs`. */
  interval?: number;
  /** Times the pings in place of `intervalMs`. */
  scheduler?: (ping: () => void) => { pause(): void; resume(): void };
  /** How long the server may stay silent after a ping, in ms. Default 1000. */
  pongTimeoutMs?: number;
  /** Another name for `pongTimeoutMs`. */
  pongTimeout?: number;
}

const OPTIONS = ['message', 'responseMessage', 'interval', 'scheduler', 'pongTimeout'];

interface Heartbeat {
  start(): void;
  stop(): void;
  /** Takes any message as a sign of life. Returns whether it was only the pong. */
  hear(data: unknown): boolean;
}

function read(beat: Beat): SocketData {
  if (typeof beat === 'function') return beat();
  return typeof beat === 'object' && 'value' in beat ? beat.value : beat;
}

export function createHeartbeat(
  options: { heartbeat?: boolean | HeartbeatOptions },
  send: (data: SocketData) => void,
  onSilence: () => void,
): Heartbeat {
  const settings = (): HeartbeatOptions =>
    withAmounts(settingsOf(options.heartbeat), ['interval', 'pongTimeout']);
  warnOfUnknown('live', 'heartbeat', settings(), OPTIONS);
  checkWait('interval', settings().interval);
  checkWait('pongTimeout', settings().pongTimeout);
  let beat: ReturnType<typeof setInterval>;
  let deadline: ReturnType<typeof setTimeout> | undefined;
  let scheduled: { pause(): void; resume(): void } | undefined;

  function ping(): void {
    const { message = 'ping', pongTimeout = 1000 } = settings();
    send(read(message));
    deadline ??= setTimeout(onSilence, pongTimeout);
  }

  function relax(): void {
    clearTimeout(deadline);
    deadline = undefined;
  }

  return {
    start() {
      const { scheduler, interval = 1000 } = settings();
      if (scheduler) (scheduled ??= scheduler(ping)).resume();
      else if (options.heartbeat) beat = setInterval(ping, interval);
    },
    stop() {
      relax();
      clearInterval(beat);
      scheduled?.pause();
    },
    hear(data) {
      relax();
      const { message = 'ping', responseMessage = message } = settings();
      return !!options.heartbeat && data === read(responseMessage);
    },
  };
}
