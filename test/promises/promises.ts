import { test } from 'vitest';
import { checks } from './checks.js';
import { openScene } from './scene.js';
import { rowsFor } from './table.js';

/** Tests each promise on each row of a binding. Each binding has a file, so that they run side by side. */
export function testPromises(framework) {
  for (const row of rowsFor(framework.name)) {
    for (const [promise, [check, appliesTo]] of Object.entries(checks)) {
      if (appliesTo(row))
        test(`${row.title} ${promise}`, async () => check(await openScene(framework, row), row));
    }
  }
}
