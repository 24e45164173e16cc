import { expect, test } from 'vitest';
import { frames, spyOn } from '../../test/support/browser.js';
import { everyFrame } from './clock.js';

test('all tasks read before any writes, and one that throws stops no other', async () => {
  const reported = spyOn(window, 'reportError').mockImplementation(() => undefined);
  const log = [];
  const task = (name) => () => log.push(`read ${name}`) && (() => log.push(`write ${name}`));
  const stops = [task('a'), () => JSON.parse('{'), task('b')].map(everyFrame);
  await frames(1);
  for (const stop of stops) stop();
  expect(log).toEqual(['read a', 'read b', 'write a', 'write b']);
  expect(reported).toHaveBeenCalledOnce();
});

test('it sleeps when the last task stops', async () => {
  let ticks = 0;
  const stop = everyFrame(() => void (++ticks === 2 && stop()));
  await frames(3);
  const request = spyOn(window, 'requestAnimationFrame');
  await frames(3);
  expect([ticks, request.mock.calls.length]).toEqual([2, 3]);
});
