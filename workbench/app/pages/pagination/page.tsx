import { createPagination, type PaginationOptions } from 'limner/pagination';
import { Pagination } from 'limner/react';
import { pageItemsSchema, paginationSchema } from 'limner/schema';
import 'limner/styles.css';
import { type ReactElement, useState } from 'react';
import { componentSnippets } from '../../parts/component-snippets.js';
import { DirectionSwitch } from '../../parts/direction-switch.js';
import { OptionPanel, type OptionValues } from '../../parts/option-panel.js';
import { jsxAttributes, objectLiteral, vueAttributes } from '../../parts/snippets.js';
import { Studio } from '../../parts/studio.js';
import './pagination.css';

const SCHEMA = { ...paginationSchema, ...pageItemsSchema };
const START: OptionValues = {
  totalPages: 48,
  position: 'center',
  'firstPage.show': true,
  'lastPage.show': true,
};
const PLATES = 6;

/** Turns paths such as `prev.label` into the nested `options`. */
function propsOf(values: OptionValues): PaginationOptions {
  const props: OptionValues = {};
  const options: Record<string, OptionValues> = {};
  for (const [path, value] of Object.entries(values)) {
    const [group, field] = path.split('.');
    if (field) (options[group] ??= {})[field] = value;
    else props[path] = value;
  }
  return { ...props, options };
}

export function PaginationPage(): ReactElement {
  const [values, setValues] = useState(START);
  const [page, setPage] = useState(12);
  const [direction, setDirection] = useState('ltr');
  const { options, ...props } = propsOf(values);
  const first = (Math.max(1, Math.min(page, props.totalPages ?? 0)) - 1) * PLATES + 1;

  return (
    <Studio
      title="Pagination"
      lede="Page through the plates. The bar keeps its slots, so nothing moves under the pointer."
      tray={
        <div className="row">
          <DirectionSwitch value={direction} onChange={setDirection} />
        </div>
      }
      controls={
        <OptionPanel
          schema={SCHEMA}
          given={values}
          onChange={(next) => {
            // Throws on a wrong value, which the panel then shows.
            createPagination(propsOf(next));
            setValues(next);
          }}
          onReset={() => setValues(START)}
        />
      }
      snippets={componentSnippets({
        name: 'Pagination',
        imports: "import 'limner/styles.css';\n",
        setUp: `const options = ${objectLiteral(options ?? {})};`,
        jsx: [...jsxAttributes(props), 'options={options}'],
        vue: [...vueAttributes(props), ':options="options"'],
      })}
    >
      <div className="pagination-demo" dir={direction}>
        <ul className="pagination-plates" aria-label="Plates">
          {Array.from({ length: PLATES }, (_, at) => first + at).map((plate) => (
            <li key={plate} style={{ color: `oklch(0.7 0.13 ${plate * 17})` }}>
              <span>{plate}</span>
            </li>
          ))}
        </ul>
        <Pagination {...props} options={options} currentPage={page} onPageChange={setPage} />
      </div>
    </Studio>
  );
}
