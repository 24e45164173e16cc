import { from } from 'rxjs';
import { describe, expect, test, vi } from 'vitest';
import { reactive } from 'vue';
import { art } from '../../src/art/index.js';
import { createPagination } from '../../src/controls/pagination/index.js';
import * as progress from '../../src/controls/progress/index.js';
import { createSelect, createVirtualList } from '../../src/controls/select/index.js';
import { clouds } from '../../src/effects/clouds/index.js';
import { distort } from '../../src/effects/distort/index.js';
import { letterArt } from '../../src/effects/letters/index.js';
import { rollImage } from '../../src/effects/rolls/index.js';
import { borderPresets, svgBorder } from '../../src/motion/border/index.js';
import { Drawing } from '../../src/motion/draw/index.js';
import { handwrite } from '../../src/motion/handwriting/index.js';
import { Wave } from '../../src/motion/wave/index.js';
import { attach, canvasOf, frames } from '../support/browser.js';
import { openLedger } from './ledger.js';

const SVG = '<svg viewBox="0 0 9 9" width="40"><path d="M0 0h9v9z"></path></svg>';
const BOX = '<div style="width: 60px; height: 40px;">Text</div>';
const src = canvasOf(24, 24, 'teal').toDataURL();
const job = { flowId: 'a1', fetcher: () => ({ data: { status: 'running' } }) };
const headless = (create) => (_, options) => create(options);

function openWave(svgEl, options) {
  const wave = new Wave({ svgEl, ...options });
  void wave.open();
  return wave;
}

/** Each with the markup that it is given, its first options, and a change to them. */
const controllers = [
  ['art', art, '<canvas></canvas>', { src }, { look: 'newsprint' }],
  ['letterArt', letterArt, '<canvas></canvas>', { src }, { tileSize: 4 }],
  ['Drawing', (...args) => new Drawing(...args), SVG, { loop: true }, { type: 'sync' }],
  ['handwrite', handwrite, BOX, { loop: true }, { durationMs: 900 }],
  ['distort', distort, BOX, { defaultFilter: 'loop' }, { hoverFilter: { scale: 9 } }],
  ['clouds', clouds, BOX, { count: 1 }, { count: 2 }],
  ['rollImage', rollImage, `<img src="${src}">`, {}, { seed: 3 }],
  ['svgBorder', svgBorder, BOX, { figures: borderPresets.notch() }, { clip: true }],
  ['Wave', openWave, SVG, { duration: 60 }, { isOpened: false }],
  ['spinner', progress.spinner, BOX, {}, { size: 'sm' }],
  ['progressBar', progress.progressBar, BOX, {}, { value: 5 }],
  ['progressRing', progress.progressRing, BOX, {}, { value: 5 }],
  ['flowProgress', progress.flowProgress, BOX, { ...job, flowTitle: 'Job' }, { flowId: 'b2' }],
  ['trackFlow', headless(progress.trackFlow), BOX, job, { flowId: 'b2' }],
  ['createSelect', headless(createSelect), BOX, { id: 'ink' }, { options: [], filterable: true }],
  ['createVirtualList', headless(createVirtualList), BOX, { count: 9, itemSize: 9 }, { count: 5 }],
  ['createPagination', headless(createPagination), BOX, { totalPages: 9 }, { currentPage: 2 }],
];

describe.each(controllers)('%s', (_, create, markup, options, change) => {
  const place = () =>
    attach(Object.assign(document.createElement('div'), { innerHTML: markup })).firstChild;
  const refusal = expect.objectContaining({ name: 'LimnerError', code: 'INVALID_OPTION' });

  test('has the shape of every controller, even through a proxy of Vue', () => {
    const controller = reactive(create(place(), options));
    const { get, subscribe } = controller;
    const next = vi.fn();
    from(controller).subscribe(next).unsubscribe();
    expect(next.mock.calls[0][0]).toBe(get());
    subscribe(next)();
    const state = get();
    expect(() => controller.setOptions({ ...change, unknown: 1 })).toThrow(refusal);
    expect(get()).toBe(state);
    controller.setOptions(change);
    controller.destroy();
  });

  test('leaves no trace once refused, or destroyed, whatever is called after', async () => {
    const element = place();
    const [before, ledger, listener] = [document.body.innerHTML, openLedger(), vi.fn()];
    expect(() => create(element, { ...options, unknown: 1 })).toThrow(refusal);
    const controller = create(element, options);
    controller.subscribe(listener);
    await frames(4);
    controller.destroy();
    listener.mockClear();
    controller.destroy();
    controller.setOptions(change);
    await frames(2);
    await expect.poll(ledger.held).toEqual([]);
    expect([document.body.innerHTML, listener.mock.calls]).toEqual([before, []]);
  });
});
