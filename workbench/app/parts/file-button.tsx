import type { ReactElement } from 'react';
import { Icon } from './icon.js';

interface FileButtonProps {
  label: string;
  accept: string;
  onFile: (file: File) => void;
}

export function FileButton({ label, accept, onFile }: FileButtonProps): ReactElement {
  return (
    <label className="button">
      <Icon name="picture" /> {label}
      <input
        type="file"
        accept={accept}
        onChange={({ target }) => {
          if (target.files?.[0]) onFile(target.files[0]);
          // Otherwise the same file could not be chosen twice in a row.
          target.value = '';
        }}
      />
    </label>
  );
}
