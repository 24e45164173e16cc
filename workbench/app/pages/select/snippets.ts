import { componentSnippets } from '../../parts/component-snippets.js';
import { elementSnippet } from '../../parts/element-snippet.js';
import { DRESS } from '../../parts/dress-snippet.js';
import type { OptionValues } from '../../parts/option-panel.js';
import {
  jsxAttributes,
  objectLiteral,
  type Snippets,
  vueAttributes,
} from '../../parts/snippets.js';

const imports = "import 'limner/styles.css';\n";
const setUp = `const options = [
  { value: 'gru', label: 'São Paulo' },
  { value: 'zrh', label: 'Zürich' },
];`;

const CHILDREN = ['<option value="gru">São Paulo</option>', '<option value="zrh">Zürich</option>'];

const MARKUP = `const label = part('label', 'limner-select-label', select.getLabelProps());
const opener = part('button', 'limner-select-opener', select.getOpenerProps());
const input = part('input', 'limner-select-input', select.getInputProps());
const control = part('div', 'limner-select-control', select.getControlProps(), opener, input);
const note = part('div', 'limner-select-note', select.getNoteProps());
const rows = part('div', '', {});
const list = part('div', 'limner-select-list', select.getListProps(), rows);
const popup = part('div', 'limner-select-popup', select.getPopupProps(), list);
const root = part('div', 'limner-select', select.getRootProps(), label, control, note);
document.body.append(root);

function render() {
  const { open, selected, settings, view, list: found } = select.get();
  const row = (item) =>
    part('div', 'limner-select-option', select.getRowProps(item), found.rows[item.index].label);
  label.textContent = settings.label;
  note.textContent = settings.error || settings.help;
  opener.textContent = selected.map(({ label }) => label).join(', ') || settings.placeholder;
  dress(root, select.getRootProps());
  dress(opener, select.getOpenerProps());
  dress(input, select.getInputProps());
  dress(rows, { style: view.contentStyle }).replaceChildren(...view.items.map(row));
  // The input and the popup are in the page only while they are in use.
  if (open && settings.filterable) input.isConnected || control.append(input);
  else input.remove();
  if (open) popup.isConnected || root.append(popup);
  else popup.remove();
  select.sync(root);
}

select.subscribe(render);
render();`;

export function selectSnippets(options: OptionValues): Snippets {
  const settings = objectLiteral({ id: 'place', ...options }).replace('{', '{\n  options,');
  return {
    JavaScript: `${imports}import { createSelect } from 'limner/select';\n\n${setUp}\n\nconst select = createSelect(${settings});\n\n${DRESS}\n\n${MARKUP}\n`,
    HTML: elementSnippet('select', { name: 'place', ...options }, { content: CHILDREN }),
    ...componentSnippets({
      name: 'Select',
      imports,
      setUp,
      jsx: ['options={options}', ...jsxAttributes(options)],
      vue: [':options="options"', ...vueAttributes(options)],
    }),
  };
}
