import type { ReactElement } from 'react';
import { Segmented } from './segmented.js';

/** Chooses a preview's `dir`. */
export function DirectionSwitch(props: {
  value: string;
  onChange: (direction: string) => void;
}): ReactElement {
  return (
    <Segmented
      label="Direction"
      choices={['ltr', 'rtl']}
      nameOf={(name) => name.toUpperCase()}
      {...props}
    />
  );
}
