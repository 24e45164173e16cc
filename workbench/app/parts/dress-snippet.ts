/** Code, for the controls that leave their markup to the user, that puts a prop getter's result on an element. */
export const DRESS = `// Without a framework, the markup is yours. The controller gives attributes and handlers.
function dress(element, { style = {}, ...props }) {
  for (const [name, value] of Object.entries(style)) {
    if (name.startsWith('--')) element.style.setProperty(name, value);
    else element.style[name] = value;
  }
  for (const [name, value] of Object.entries(props)) {
    if (['value', 'hidden', 'disabled'].includes(name)) element[name] = value;
    else if (value === undefined) element.removeAttribute(name);
    else if (!name.startsWith('on')) element.setAttribute(name, value);
  }
  return element;
}

function part(tag, className, props, ...children) {
  const element = Object.assign(document.createElement(tag), { className });
  for (const [name, value] of Object.entries(props))
    if (name.startsWith('on')) element.addEventListener(name.slice(2).toLowerCase(), value);
  element.append(...children);
  return dress(element, props);
}`;
