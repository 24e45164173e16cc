import type { PaginationOptions } from 'limner/pagination';
import { componentSnippets } from '../../parts/component-snippets.js';
import { elementSnippet } from '../../parts/element-snippet.js';
import { DRESS } from '../../parts/dress-snippet.js';
import {
  jsxAttributes,
  objectLiteral,
  type Snippets,
  vueAttributes,
} from '../../parts/snippets.js';

const imports = "import 'limner/styles.css';\n";

const MARKUP = `const row = part('ul', '', {});
document.body.append(part('nav', 'limner-pagination', pagination.getRootProps(), row));

function render() {
  const focused = row.querySelector(':focus')?.ariaLabel;
  const slots = pagination.get().items.map((item) => {
    const tag = item.type === 'ellipsis' ? 'span' : 'button';
    const control = part(tag, 'limner-pagination-item', pagination.getItemProps(item), item.label);
    return part('li', '', { 'data-type': item.type, 'data-current': item.current || undefined }, control);
  });
  row.replaceChildren(...slots);
  [...row.querySelectorAll('button')].find(({ ariaLabel }) => ariaLabel === focused)?.focus();
}

pagination.subscribe(render);
render();`;

export function paginationSnippets({ options = {}, ...props }: PaginationOptions): Snippets {
  const setUp = `const options = ${objectLiteral(options)};`;
  const settings = objectLiteral(props).replace('{', '{\n  options,');
  return {
    JavaScript: `${imports}import { createPagination } from 'limner/pagination';\n\n${setUp}\n\nconst pagination = createPagination(${settings});\n\n${DRESS}\n\n${MARKUP}\n`,
    HTML: elementSnippet('pagination', {
      ...props,
      options: Object.keys(options).length ? options : undefined,
    }),
    ...componentSnippets({
      name: 'Pagination',
      imports,
      setUp,
      jsx: [...jsxAttributes(props), 'options={options}'],
      vue: [...vueAttributes(props), ':options="options"'],
    }),
  };
}
