import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { renderHandwriting } from 'limner/node';
import { describe, expect, test } from 'vitest';
import { root } from '../../../scripts/run-command.js';
import { changed, count } from '../ink.js';

const font = readFileSync(join(root, 'gallery/dancing-script.woff2'));

export function checkHandwriting(tab) {
  const lookAt = async (progress) => {
    await tab.run((to) => void it.writing.seek(to), progress);
    return tab.still();
  };

  describe('handwriting', () => {
    test('starts blank, is half written halfway, lies on the real text, and ends as that', async () => {
      await tab.run(
        async (bytes) => {
          document.fonts.add(await new FontFace('Script', new Uint8Array(bytes)).load());
          it.text = add('p', 'margin:20px;width:560px;font:64px/1.4 Script,serif');
          it.text.append('Thank you for the ');
          add('b', 'color:teal;font-family:sans-serif;letter-spacing:4px', it.text).append(
            'lovely',
          );
          it.text.append(' letter 😀 שלום');
        },
        [...font],
      );
      const original = await tab.still();
      await tab.run(() => void (it.writing = limner.handwrite(it.text, { start: 'manual' })));

      expect(count(await tab.still())).toBe(0);
      expect(Math.abs(count(await lookAt(0.5)) / count(original) - 0.5)).toBeLessThan(0.15);
      expect(changed(await lookAt(0.999), original, 128) / count(original)).toBeLessThan(0.03);
      expect(changed(await lookAt(1), original, 0)).toBe(0);
    });

    test('a written SVG plays in an image', async () => {
      tab.serve(
        '/thanks.svg',
        await renderHandwriting('Thanks', { font, durationMs: 60_000, fontSize: 200 }),
      );
      tab.serve(
        '/done.svg',
        await renderHandwriting('Thanks', { font, durationMs: 1, holdMs: 0, fontSize: 200 }),
      );
      await tab.run(() => Object.assign(add('img'), { src: '/done.svg' }).decode());
      await expect.poll(async () => count(await tab.look())).toBeGreaterThan(5000);
      const whole = count(await tab.still());

      // An image that is given a new source may show the old one for a while, even once decoded.
      await tab.open();
      await tab.run(() => Object.assign(add('img'), { src: '/thanks.svg' }).decode());
      const early = count(await tab.look());
      expect(early).toBeLessThan(whole / 2);
      await expect.poll(async () => count(await tab.look())).toBeGreaterThan(early);
    });
  });
}
