// Stands in for a WebSocket server, which a static site lacks. Each message is the latest readings.
const INTERVAL_MS = 120;
const READINGS = 60;

const reading = (tick) =>
  Math.round(50 + 24 * Math.sin(tick / 7) + 13 * Math.sin(tick / 2.9) + 5 * Math.sin(tick * 1.3));

const [CONNECTING, OPEN, CLOSED] = [0, 1, 3];
const sockets = new Set();

class StandInSocket {
  static OPEN = OPEN;
  readyState = CONNECTING;

  constructor() {
    sockets.add(this);
    this.timer = setInterval(() => this.#tick(), INTERVAL_MS);
  }

  #tick() {
    if (this.readyState !== OPEN) {
      this.readyState = OPEN;
      this.onopen?.(new Event('open'));
    }
    const now = Math.floor(performance.now() / INTERVAL_MS);
    const readings = Array.from({ length: READINGS }, (_, index) => reading(now + index));
    this.onmessage?.(new MessageEvent('message', { data: JSON.stringify(readings) }));
  }

  close(code = 1000) {
    if (!sockets.delete(this)) return;
    clearInterval(this.timer);
    this.readyState = CLOSED;
    this.onclose?.(new CloseEvent('close', { code }));
  }
}

globalThis.WebSocket = StandInSocket;

export const dropConnection = () => sockets.forEach((socket) => socket.close(1006));
