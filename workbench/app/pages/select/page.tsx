import { Select, type SelectProps } from 'limner/react';
import { selectSchema } from 'limner/schema';
import { createSearch, type SelectOption, type SelectOptions } from 'limner/select';
import 'limner/styles.css';
import { type ReactElement, useMemo, useState } from 'react';
import { DirectionSwitch } from '../../parts/direction-switch.js';
import { Landscape } from '../../parts/landscape.js';
import { OptionPanel } from '../../parts/option-panel.js';
import { Presets } from '../../parts/presets.js';
import { Segmented } from '../../parts/segmented.js';
import { Studio } from '../../parts/studio.js';
import { useSettings } from '../../parts/use-settings.js';
import { makePlaces } from './places.js';
import './select.css';
import { PRESETS, type SelectSettings, type Server, SERVERS, SETTINGS } from './settings.js';
import { selectSnippets } from './snippets.js';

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

const FEW = [
  { value: 1, label: 'Elmby' },
  { value: 2, label: 'Foxlea' },
];

function Thumbnail({
  multiple,
  required,
  error,
  filterable,
  server,
}: Partial<SelectSettings>): ReactElement {
  const props = {
    label: multiple ? 'Stops' : 'Destination',
    options: server ? null : FEW,
    value: multiple ? [1, 2] : filterable ? null : 1,
    placeholder: server ? 'Loading' : 'Search',
    error: Boolean(error),
    clearable: false,
    multiple,
    required,
  };
  return (
    <div className="select-thumbnail">
      <Select {...(props as SelectProps)} />
    </div>
  );
}

export function SelectPage(): ReactElement {
  const settings = useSettings(SETTINGS);
  const { server, dir, ...options } = settings.value;
  const [places] = useState(makePlaces);
  const [chosen, setChosen] = useState<SelectOption>();
  const source = useMemo(
    () => (server === 'none' ? { options: places } : serverFor(places, server === 'failing')),
    [places, server],
  );
  const onChange = (_: unknown, picked: SelectOption | SelectOption[] | null): void =>
    setChosen([picked ?? []].flat().at(0));

  return (
    <Studio
      title="Select and typeahead"
      lede="A hundred thousand options, a few dozen rows in the page, and a search that forgives."
      settings={settings}
      tray={
        <>
          <Presets settings={settings} presets={PRESETS} keep={['dir']}>
            {(preset) => <Thumbnail {...preset} />}
          </Presets>
          <div className="row spread select-tray">
            <Segmented
              label="Where the options are"
              choices={Object.keys(SERVERS) as Server[]}
              nameOf={(name) => SERVERS[name]}
              value={server}
              onChange={(next) => settings.patch({ server: next })}
            />
            <DirectionSwitch value={dir} onChange={(next) => settings.patch({ dir: next })} />
          </div>
        </>
      }
      controls={
        <OptionPanel
          schema={selectSchema}
          given={options}
          onChange={(next) => settings.set({ server, dir, ...next })}
          onReset={() => settings.set({ label: 'Destination' })}
        />
      }
      snippets={selectSnippets(options)}
    >
      <div className="select-demo" dir={dir}>
        <Select key={server} {...source} {...options} onChange={onChange} />
        <p className="select-postcard">
          <Landscape number={Number(chosen?.value ?? 2)} />
          <small>Greetings from</small>
          <span>{chosen?.label ?? 'wherever you like'}</span>
        </p>
      </div>
    </Studio>
  );
}
