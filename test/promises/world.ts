import { QueryClient } from '@tanstack/query-core';
import { onTestFinished } from 'vitest';
import { createMediaQuery } from '../../src/data/browser/index.js';
import { resetFetcher, setupFetcher } from '../../src/data/index.js';
import { startPeer } from '../live/peer.js';
import { canvasOf, pictureUrl } from '../support/browser.js';

function camera() {
  const canvas = canvasOf(48, 36, 'grey');
  const context = canvas.getContext('2d');
  const stream = canvas.captureStream();
  let hue = 0;
  const timer = setInterval(() => {
    context.fillStyle = `hsl(${(hue += 40)} 80% ${hue % 90}%)`;
    context.fillRect(0, 0, 48, 36);
  }, 16);
  onTestFinished(() => {
    clearInterval(timer);
    stream.getTracks().forEach((track) => track.stop());
  });
  return stream;
}

/** What rows may reach for, for the length of the test. */
export async function openWorld() {
  const peer = await startPeer();
  // By default the cache keeps a reply, and a timer for it, after its last hook has gone.
  const queryClient = new QueryClient({ defaultOptions: { queries: { gcTime: 0 } } });
  setupFetcher({ baseUrl: '/api', queryClient, fetch: async () => Response.json([]) });
  onTestFinished(resetFetcher);
  return {
    picture: pictureUrl('tiff/reference.png'),
    socket: peer.ws,
    events: peer.http,
    camera,
    observable: () => createMediaQuery('print'),
  };
}
