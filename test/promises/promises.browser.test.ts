import { describe, test } from 'vitest';
import { elements } from '../elements/as-framework.js';
import { frameworks } from '../support/frameworks.js';
import { checks } from './checks.js';
import { openScene } from './scene.js';
import { rowsFor } from './table.js';

describe.each([...frameworks, elements])('in $name', (framework) => {
  for (const row of rowsFor(framework.name)) {
    for (const [promise, [check, appliesTo]] of Object.entries(checks)) {
      if (appliesTo(row))
        test(`${row.title} ${promise}`, async () => check(await openScene(framework, row), row));
    }
  }
});
