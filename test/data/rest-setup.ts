import { inject, onTestFinished } from 'vitest';
import { createClient } from '../../src/data/index.js';
import { setOnline } from './hooks.js';
import { openRoom } from './room.js';

/** A room, a client for it, and `use`, which runs one of the hooks for its `books`. */
export function setUp(run, config = {}) {
  setOnline(true);
  const room = openRoom(inject('scriptedApi'));
  const client = createClient({
    baseUrl: room.url,
    autoUpdateDebounceDelay: 1,
    retryDelay: 1,
    // Or Chromium holds a GET back until an identical one has been answered.
    fetchOptions: { cache: 'no-store' },
    ...config,
  });
  onTestFinished(client.destroy);
  const use = (call, props) =>
    run((limner, prop) => call(limner.useActions('books'), prop, limner), props, client);
  return { room, client, use };
}
