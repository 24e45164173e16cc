/** The `<filter>` that an element's variable points to. */
export function filterOf(element, variable = '--distortion-filter') {
  const [, id] = /#(.*)"/.exec(element.style.getPropertyValue(variable));
  return element.getRootNode().querySelector(`#${id}`);
}

export const scaleOf = (element) => +filterOf(element).lastChild.getAttribute('scale');
export const seedOf = (element) => +filterOf(element).firstChild.getAttribute('seed');
