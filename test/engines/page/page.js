// What a check can use in the page: `limner`, `pictures` (limner/art), `add`, `addMarkup`, and `it` to keep things in.
import * as pictures from 'limner/art';
import * as border from 'limner/border';
import * as browser from 'limner/browser';
import * as clouds from 'limner/clouds';
import * as data from 'limner/data';
import * as distort from 'limner/distort';
import * as draw from 'limner/draw';
import * as handwriting from 'limner/handwriting';
import * as letters from 'limner/letters';
import * as live from 'limner/live';
import * as progress from 'limner/progress';
import * as inReact from 'limner/react';
import * as rolls from 'limner/rolls';
import * as svg from 'limner/svg';
import * as inVue from 'limner/vue';
import * as wave from 'limner/wave';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { createApp, h } from 'vue';

const main = document.querySelector('main');
const fixture = window.trustedTypes?.createPolicy('fixture', { createHTML: (html) => html });
const problems = [];

addEventListener('error', ({ message }) => problems.push(message));
addEventListener('unhandledrejection', ({ reason }) => problems.push(`${reason}`));
addEventListener('securitypolicyviolation', ({ effectiveDirective }) =>
  problems.push(effectiveDirective),
);

/** Adds an element. Its style is set through the property, which every policy allows. */
function add(tag, style = '', parent = main) {
  const element = parent.appendChild(document.createElement(tag));
  element.style.cssText = style;
  return element;
}

function addMarkup(html, parent = main) {
  parent.insertAdjacentHTML('beforeend', fixture?.createHTML(html) ?? html);
  return parent.lastElementChild;
}

/** Each renders the component of a name, with props. */
const mount = {
  React: (parent, name, props) => createRoot(parent).render(createElement(inReact[name], props)),
  Vue: (parent, name, props) => createApp(() => h(inVue[name], props)).mount(parent),
};

Object.assign(window, {
  limner: Object.assign(
    {},
    ...[border, browser, clouds, data, distort, draw, letters, live, progress, rolls, svg, wave],
    handwriting,
  ),
  pictures,
  it: {},
  problems,
  add,
  addMarkup,
  mount,
});
