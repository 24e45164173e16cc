import type { ReactElement } from 'react';

const PATHS = {
  arrow: 'M4 10h12m-4.5-4.5L16 10l-4.5 4.5',
  camera: 'M2.5 6.5h3l1.5-2h6l1.5 2h3v9h-15zM10 8.2a2.6 2.6 0 1 0 0 5.2 2.6 2.6 0 0 0 0-5.2',
  check: 'm4 10.5 4 4 8-9',
  close: 'm5 5 10 10m0-10L5 15',
  compare: 'M3 4h14v12H3zm7-2v16M3 12l3-3 4 4',
  copy: 'M7 7h10v10H7zM13 7V3H3v10h4',
  dice: 'M3.5 3.5h13v13h-13zM7 7h.1M13 7h.1M10 10h.1M7 13h.1M13 13h.1',
  down: 'm6 8.5 4 4 4-4',
  download: 'M10 3v10m-4-4 4 4 4-4M3.5 16.5h13',
  grip: 'M7.5 5h.01m5 0h.01M7.5 10h.01m5 0h.01M7.5 15h.01m5 0h.01',
  library: 'M4 4v12M8 4v12m3.5-11.3 4.5 11',
  moon: 'M16.5 12A7 7 0 0 1 8 3.5a7 7 0 1 0 8.5 8.5',
  picture: 'M3 4h14v12H3zm0 9 4-4 4 4 2-2 4 4M13 7.5h.1',
  pause: 'M7 4.5v11m6-11v11',
  pencil: 'm4 16 .8-3.6 8.6-8.6 2.8 2.8-8.6 8.6zm7.6-10.4 2.8 2.8',
  play: 'M6 4v12l10-6z',
  plus: 'M10 4.5v11M4.5 10h11',
  ramp: 'm10 5 5 5-5 5-5-5z',
  redo: 'm13 4 4 4-4 4m4-4H7.5a4 4 0 0 0 0 8H10',
  reset: 'M4 4v4h4M4.3 8A6 6 0 1 1 4.5 12.5',
  save: 'M5.5 3.5h9v13L10 13l-4.5 3.5z',
  search: 'M9 3.5a5.5 5.5 0 1 0 0 11 5.5 5.5 0 0 0 0-11m4 9.5 4 4',
  sun: 'M10 7a3 3 0 1 0 0 6 3 3 0 0 0 0-6m0-5v2m0 12v2m-8-8h2m12 0h2M4.5 4.5l1.3 1.3m8.4 8.4 1.3 1.3m0-11-1.3 1.3m-8.4 8.4-1.3 1.3',
  trash: 'M4 6h12M8 6V3.5h4V6M5.5 6l.7 10.5h7.6L14.5 6',
  undo: 'M7 4 3 8l4 4M3 8h9.5a4 4 0 0 1 0 8H10',
};

export function Icon({ name }: { name: keyof typeof PATHS }): ReactElement {
  return (
    <svg className="icon" viewBox="0 0 20 20" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
