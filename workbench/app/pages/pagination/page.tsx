import { Pagination } from 'limner/react';
import 'limner/styles.css';
import { type ReactElement, useState } from 'react';
import { DirectionSwitch } from '../../parts/direction-switch.js';
import { Landscape } from '../../parts/landscape.js';
import { OptionPanel } from '../../parts/option-panel.js';
import { Presets } from '../../parts/presets.js';
import { Studio } from '../../parts/studio.js';
import { useSettings } from '../../parts/use-settings.js';
import './pagination.css';
import { PANEL, PRESETS, propsOf, SETTINGS } from './settings.js';
import { paginationSnippets } from './snippets.js';

const PLATES = 6;

export function PaginationPage(): ReactElement {
  const settings = useSettings(SETTINGS);
  const { dir, ...values } = settings.value;
  const [page, setPage] = useState(12);
  const props = propsOf(values);
  const first = (Math.max(1, Math.min(page, props.totalPages ?? 0)) - 1) * PLATES + 1;

  return (
    <Studio
      title="Pagination"
      lede="Page through the plates. The bar keeps its slots, so nothing moves under the pointer."
      settings={settings}
      sources={<DirectionSwitch value={dir} onChange={(next) => settings.patch({ dir: next })} />}
      tray={
        <Presets settings={settings} presets={PRESETS} keep={['dir']}>
          {(preset) => (
            <div className="pagination-thumbnail">
              <Pagination {...propsOf(preset)} currentPage={12} />
            </div>
          )}
        </Presets>
      }
      controls={
        <OptionPanel
          schema={PANEL}
          given={values}
          onChange={(next) => settings.set({ dir, ...next })}
          onReset={() => settings.set({})}
        />
      }
      snippets={paginationSnippets(props)}
    >
      <div className="pagination-demo" dir={dir}>
        <ul className="pagination-plates" aria-label="Plates">
          {Array.from({ length: PLATES }, (_, at) => first + at).map((plate) => (
            <li key={plate}>
              <Landscape number={plate} />
              <span>{plate}</span>
            </li>
          ))}
        </ul>
        <Pagination {...props} currentPage={page} onPageChange={setPage} />
      </div>
    </Studio>
  );
}
