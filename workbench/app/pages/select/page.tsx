import { Select, type SelectProps } from 'limner/react';
import { selectSchema } from 'limner/schema';
import { createSearch, createSelect, type SelectOptions } from 'limner/select';
import 'limner/styles.css';
import { type ReactElement, useState } from 'react';
import { componentSnippets } from '../../parts/component-snippets.js';
import { DirectionSwitch } from '../../parts/direction-switch.js';
import { OptionPanel, type OptionValues } from '../../parts/option-panel.js';
import { Segmented } from '../../parts/segmented.js';
import { jsxAttributes, vueAttributes } from '../../parts/snippets.js';
import { Studio } from '../../parts/studio.js';
import { makePlaces } from './places.js';
import './select.css';

const START: OptionValues = {
  filterable: true,
  label: 'Destination',
  placeholder: 'Choose one of 100,000 places',
  help: 'Try “sao rosedale”, or a slip such as “wilowbrook”.',
};
const SOURCES = ['In the page', 'Slow server', 'Failing server'] as const;
const LATENCY = 600;
const FIRST_REPLY = 100;

/** Stands in for a server that searches and gives a page at a time. A failing one refuses every other request. */
function serverFor(
  places: ReturnType<typeof makePlaces>,
  fails: boolean,
): Pick<SelectOptions, 'filterFn' | 'loadMore'> {
  const search = createSearch(places);
  let requests = 0;
  async function reply(text: string, offset: number, limit: number): Promise<typeof places> {
    await new Promise((resolve) => setTimeout(resolve, LATENCY));
    if (fails && requests++ % 2 === 0) throw new Error('The server is busy.');
    return search.find(text).slice(offset, offset + limit);
  }
  return {
    filterFn: (text) => reply(text, 0, FIRST_REPLY),
    loadMore: ({ text, offset, limit }) => reply(text, offset, limit),
  };
}

export function SelectPage(): ReactElement {
  const [places] = useState(makePlaces);
  const [options, setOptions] = useState(START);
  const [source, setSource] = useState<{ name: (typeof SOURCES)[number]; props: SelectOptions }>({
    name: SOURCES[0],
    props: { options: places },
  });
  const [direction, setDirection] = useState('ltr');

  return (
    <Studio
      title="Select and typeahead"
      lede="A hundred thousand options, a few dozen rows in the page, and a search that forgives."
      tray={
        <div className="select-tray">
          <Segmented
            label="Where the options are"
            choices={SOURCES}
            value={source.name}
            onChange={(name) =>
              setSource({
                name,
                props:
                  name === SOURCES[0]
                    ? { options: places }
                    : serverFor(places, name === SOURCES[2]),
              })
            }
          />
          <DirectionSwitch value={direction} onChange={setDirection} />
        </div>
      }
      controls={
        <OptionPanel
          schema={selectSchema}
          given={options}
          onChange={(next) => {
            // Throws on a wrong value, which the panel then shows.
            createSelect(next);
            setOptions(next);
          }}
          onReset={() => setOptions(START)}
        />
      }
      snippets={componentSnippets({
        name: 'Select',
        imports: "import 'limner/styles.css';\n",
        setUp:
          "const options = [\n  { value: 'gru', label: 'São Paulo' },\n  { value: 'zrh', label: 'Zürich' },\n];",
        jsx: ['options={options}', ...jsxAttributes(options)],
        vue: [':options="options"', ...vueAttributes(options)],
      })}
    >
      <div className="select-demo" dir={direction}>
        <Select key={source.name} {...({ ...source.props, ...options } as SelectProps)} />
      </div>
    </Studio>
  );
}
