import { onTestFinished } from 'vitest';
import {
  flowProgress,
  progressBar,
  progressRing,
  spinner,
} from '../../src/controls/progress/index.js';
import { diffOptions } from '../../src/core/options.js';
import { attach, frames } from '../support/browser.js';
import { frameworks } from '../support/frameworks.js';

import.meta.glob('../../src/controls/**/*.css', { eager: true });

const FUNCTIONS = {
  Spinner: spinner,
  ProgressBar: progressBar,
  ProgressRing: progressRing,
  FlowProgress: flowProgress,
};

/** Drives the plain functions as the frameworks are driven, so that one suite covers all three. */
async function mount(name, props = {}) {
  const container = attach(document.createElement('div'));
  const controller = FUNCTIONS[name](container, props);
  const errors = [];
  let applied = props;
  onTestFinished(controller.destroy);
  await frames(1);
  async function update(next) {
    try {
      controller.setOptions(diffOptions(applied, next) ?? {});
      applied = next;
    } catch (error) {
      errors.push(error);
    }
  }
  return { container, errors, update, handle: () => controller, unmount: controller.destroy };
}

export const hosts = [...frameworks, { name: 'DOM', mount }];

/** What the stylesheet is moving in `root`. */
export const animationsIn = (root) => root.getAnimations({ subtree: true });
