import { h } from 'vue';
import '../../src/elements/index.js';
import { frames } from '../support/browser.js';
import { frameworks } from '../support/frameworks.js';
import { TAGS } from './tags.js';

const vue = frameworks.find(({ name }) => name === 'Vue');

function componentOf(tag) {
  const component = (props, { slots }) => h(tag, props, slots.default?.());
  return Object.assign(component, { inheritAttrs: false });
}

const components = Object.fromEntries(
  Object.entries(TAGS).map(([name, tag]) => [name, componentOf(tag)]),
);

/**
 * The elements, in the form in which the shared suites take a framework. Vue only writes the tags:
 * it sets their properties, and on a server their attributes. A handle is the element.
 */
export const elements = {
  name: 'Elements',
  async mount(render, props, options) {
    const toTree = (create, _, all) =>
      typeof render === 'string'
        ? create(components[render], all)
        : render(create, components, all);
    const app = await vue.mount(toTree, props, options);
    await Promise.all([...app.container.querySelectorAll('*')].map(({ ready }) => ready));
    await frames(1);
    return app;
  },
};
