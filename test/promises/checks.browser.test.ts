import { describe, expect, test } from 'vitest';
import { frameworks } from '../support/frameworks.js';
import { checks } from './checks.js';
import { faults } from './faulty.js';
import { openScene } from './scene.js';

const [react] = frameworks;
/** How long the step that is meant to fail waits. The steps before it wait as long as ever. */
const PATIENCE = 100;

describe.each(Object.keys(checks))('"%s" fails for a component that', (promise) => {
  test.each(faults[promise])('%s', async (_, component, complaint, more) => {
    const row = { component, ...more };
    const scene = await openScene(react, row, (step) =>
      step.includes(complaint) ? PATIENCE : undefined,
    );
    await expect(checks[promise][0](scene, row)).rejects.toThrow(complaint);
  });
});
