import { expect, test } from 'vitest';
import { AS_LAST_TESTED, lockedVersion, useApp } from '../app.js';
import { expectAlive, expectServed } from '../cast-checks.js';
import { useVisits } from '../visit.js';
import { startServer } from './start-server.js';

const visit = useVisits();
const app = useApp(['test/apps/fixtures/shared', 'test/apps/fixtures/nuxt'], {
  // The last Nuxt that runs on Node 20.
  dependencies: { nuxt: '4.4.5', vue: lockedVersion('vue') },
  flags: AS_LAST_TESTED,
});

test('Nuxt renders every component, and they hydrate', async () => {
  await app.succeed('node', 'node_modules/.bin/nuxt', 'build');
  const { address, html, errors } = await startServer(app, '.output/server/index.mjs');
  expectServed(html);
  const { page, complaints } = await visit(address);
  await expectAlive(page);
  expect([...errors, ...complaints]).toEqual([]);
});
