import { toReact, Typeahead } from 'limner/react';
import 'limner/styles.css';
import { importSVG } from 'limner/svg';
import { memo, type ReactElement, useMemo } from 'react';
import type { IconSet } from './icons.js';

interface IconSearchProps {
  icons: IconSet | undefined;
  value: string | null;
  onPick: (icon: string) => void;
}

const Preview = memo(function Preview({ source }: { source?: string }) {
  return <span aria-hidden="true">{source && toReact(importSVG(source))}</span>;
});

export function IconSearch({ icons, value, onPick }: IconSearchProps): ReactElement {
  const options = useMemo(
    () => icons && [...icons].map(([id, { label }]) => ({ value: id, label })),
    [icons],
  );
  return (
    <Typeahead
      className="icon-search"
      aria-label="Icon"
      placeholder={`Search ${icons?.size.toLocaleString('en') ?? 'the'} icons`}
      options={options}
      value={value}
      clearable={false}
      onChange={(picked) => picked !== null && onPick(String(picked))}
      renderOption={({ option, parts }) => (
        <span className="icon-option">
          <Preview source={icons?.get(String(option.value))?.source} />
          <span>
            {parts.map(({ text, matched }, index) => (matched ? <b key={index}>{text}</b> : text))}
          </span>
        </span>
      )}
    />
  );
}
