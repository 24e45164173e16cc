import { onTestFinished } from 'vitest';
import '../../src/elements/index.js';
import { attach } from '../support/browser.js';

/** Waits until every element in `root` runs, and has applied and rendered what has changed. */
export async function settled(root) {
  await Promise.all([root, ...root.querySelectorAll('*')].map(({ ready }) => ready));
  await new Promise((resolve) => setTimeout(resolve));
}

/** Puts markup on the page for the length of the test, and gives its first element once all run. */
export async function show(markup) {
  const container = attach(document.createElement('div'));
  container.innerHTML = markup;
  await settled(container);
  return container.firstElementChild;
}

/** The messages of the errors that elements raise during the test. */
export function collectErrors() {
  const messages = [];
  function onError(event) {
    event.preventDefault();
    messages.push(event.detail.message);
  }
  document.addEventListener('error', onError, true);
  onTestFinished(() => document.removeEventListener('error', onError, true));
  return messages;
}

export const partOf = (element, selector) => element.shadowRoot.querySelector(selector);
