import { expect, test } from 'vitest';
import { AS_LAST_TESTED, lockedVersion, useApp } from '../app.js';
import { expectAlive, expectServed } from '../cast-checks.js';
import { useVisits } from '../visit.js';
import { startServer } from './start-server.js';

const NEXT = 'node_modules/next/dist/bin/next';
const visit = useVisits();
const app = useApp(['test/apps/fixtures/shared', 'test/apps/fixtures/next'], {
  dependencies: {
    next: '16.5.2',
    react: lockedVersion('react'),
    'react-dom': lockedVersion('react-dom'),
  },
  flags: AS_LAST_TESTED,
});

test.each(['--turbopack', '--webpack'])(
  'with %s, a server component of Next.js renders every component, and they hydrate',
  async (bundler) => {
    await app.succeed('node', NEXT, 'build', bundler);
    const { address, html, errors } = await startServer(app, NEXT, 'start', '-H', '127.0.0.1');
    expectServed(html);
    const { page, complaints } = await visit(address);
    await expectAlive(page);
    expect([...errors, ...complaints]).toEqual([]);
  },
);
