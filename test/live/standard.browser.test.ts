import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createEventSource } from '../../src/data/live/index.js';
import { quietSpell } from '../progress/jobs.js';
import { startPeer, until } from './peer.js';

const NAMES = ['tick'];
const ours = (options) => (url, hear) =>
  createEventSource(url, NAMES, {
    ...options,
    onMessage: ({ event, data, lastEventId }) => hear([event ?? 'message', data, lastEventId]),
  }).subscribe(() => {});

/** Each connects, calls `hear` for every event, and returns a function that stops it. */
const readers = {
  "the browser's EventSource"(url, hear) {
    const source = new EventSource(url);
    for (const name of ['message', ...NAMES])
      source.addEventListener(name, ({ type, data, lastEventId }) =>
        hear([type, data, lastEventId]),
      );
    return () => source.close();
  },
  'Limner over EventSource': ours({}),
  'Limner over fetch': ours({ method: 'GET', autoReconnect: true }),
};

/** Serves `pieces`, and then a 204. Gives the events, and the id that the reader came back with. */
async function play(peer, read, pieces) {
  const before = (await peer.requests()).length;
  await peer.ask('script', [{ send: ['retry: 1\n\n', ...pieces], end: true }, { status: 204 }]);
  const events = [];
  const stop = read(peer.http, (event) => events.push(event));
  onTestFinished(stop);
  await until(async () => (await peer.requests()).length > before + 1);
  return { events, resumedFrom: (await peer.requests()).at(-1).headers['last-event-id'] };
}

describe.each(Object.entries(readers))('%s', (_, read) => {
  test.each([
    [
      'a block with only an id',
      ['id: 1\ndata: first\n\nid: 7\n\n'],
      [['message', 'first', '1']],
      '7',
    ],
    [
      'an id that is emptied',
      ['id: 1\ndata: a\n\nid\ndata: b\n\n'],
      [
        ['message', 'a', '1'],
        ['message', 'b', ''],
      ],
      undefined,
    ],
    ['an id with a NUL', ['id: 1\n\nid: 2\0\ndata: a\n\n'], [['message', 'a', '1']], '1'],
    ['a block that never ends', ['id: 1\n\nid: 2\ndata: a\n'], [], '1'],
    ['an event that nobody hears', ['id: 3\nevent: other\ndata: a\n\n'], [], '3'],
    ['lines that end in CR', ['data: a\r\r'], [['message', 'a', '']], undefined],
    [
      'a CRLF cut in two',
      ['data: a\r', '\ndata: b\r\n\r', '\n'],
      [['message', 'a\nb', '']],
      undefined,
    ],
    [
      'a character cut in two',
      ['data: ', [0xe9, 0x9b], [0xaa], '\n\n'],
      [['message', '雪', '']],
      undefined,
    ],
    [
      'empty data, spaces and comments',
      [': hi\nevent: tick\ndata\n\ndata:  a:b\n\n'],
      [
        ['tick', '', ''],
        ['message', ' a:b', ''],
      ],
      undefined,
    ],
  ])('reads %s', async (_, pieces, events, resumedFrom) => {
    expect(await play(await startPeer(), read, pieces)).toEqual({ events, resumedFrom });
  });

  test('does not come back after a 204', async () => {
    const peer = await startPeer();
    await play(peer, read, []);
    await quietSpell();
    expect(await peer.requests()).toHaveLength(2);
  });

  test('waits for a retry that is longer than a timer can hold', async () => {
    const peer = await startPeer();
    await peer.ask('script', [{ send: ['retry: 4294967297\ndata: a\n\n'], end: true }]);
    const events = [];
    onTestFinished(read(peer.http, (event) => events.push(event)));
    await until(() => events.length);
    await quietSpell();
    expect(await peer.requests()).toHaveLength(1);
  });
});

test('any stream is read over fetch as the browser reads it', async () => {
  const peer = await startPeer();
  const [native, , overFetch] = Object.values(readers);
  const line = fc.tuple(
    fc.constantFrom(
      '',
      '',
      '',
      'data',
      'data:a',
      'data: b ',
      'id: 1',
      'id:2',
      'id',
      'event: tick',
      'event: other',
      'event:',
      ':c',
      'Data: d',
      'retry: x',
    ),
    fc.constantFrom('\n', '\r', '\r\n'),
  );
  await fc.assert(
    fc.asyncProperty(
      fc.array(line, { minLength: 6, maxLength: 24 }),
      fc.nat(60),
      async (lines, cut) => {
        const text = lines.flat().join('');
        const pieces = [text.slice(0, cut), text.slice(cut)];
        expect(await play(peer, overFetch, pieces)).toEqual(await play(peer, native, pieces));
      },
    ),
    { numRuns: 40 },
  );
});
