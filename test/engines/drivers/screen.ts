import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdtempSync, openSync, readSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const SCREEN = { width: 1000, height: 800 };

/**
 * A virtual screen whose pixels we read directly. A driver's own screenshot paints the page afresh,
 * in Firefox and WebKit without the compositor, and so hides a missed repaint or a dropped filter.
 */
export async function startScreen() {
  const folder = mkdtempSync(join(tmpdir(), 'limner-screen-'));
  const size = `${SCREEN.width}x${SCREEN.height}x24`;
  const server = spawn(
    'Xvfb',
    ['-displayfd', '1', '-screen', '0', size, '-fbdir', folder, '-nolisten', 'tcp', '-nocursor'],
    { stdio: ['ignore', 'pipe', 'ignore'] },
  );
  const closed = once(server, 'close');
  const [number] = await Promise.race([once(server.stdout, 'data'), closed]);
  if (!Buffer.isBuffer(number)) throw new Error(`Xvfb ended with code ${number}`);

  // An XWD file: a header, 12 bytes for each colour of the map, then rows of BGRX.
  const file = openSync(join(folder, 'Xvfb_screen0'));
  function bytes(position, length) {
    const buffer = Buffer.allocUnsafe(length);
    readSync(file, buffer, 0, length, position);
    return buffer;
  }
  const header = bytes(0, 100);
  const start = header.readUInt32BE(0) + 12 * header.readUInt32BE(76);
  const stride = header.readUInt32BE(48);

  return {
    /** For a browser on this screen, with a home folder of its own. */
    env: {
      PATH: process.env.PATH,
      HOME: folder,
      LANG: 'C.UTF-8',
      DISPLAY: `:${number.toString().trim()}`,
      GDK_BACKEND: 'x11',
      NO_AT_BRIDGE: '1',
    },
    /** A rectangle of the screen, shaped like an `ImageData`. */
    read(left = 0, top = 0, width = SCREEN.width, height = SCREEN.height) {
      const rows = bytes(start + top * stride, height * stride);
      const data = new Uint8ClampedArray(width * height * 4).fill(255);
      for (let y = 0, to = 0; y < height; y++) {
        for (let x = 0; x < width; x++, to += 4) {
          const from = y * stride + (left + x) * 4;
          data[to] = rows[from + 2];
          data[to + 1] = rows[from + 1];
          data[to + 2] = rows[from];
        }
      }
      return { data, width, height };
    },
    async close() {
      closeSync(file);
      server.kill();
      await closed;
      rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
