import type { ReactElement } from 'react';
import { Segmented } from './segmented.js';
import { oneOf } from './settings-url.js';

const DIRECTIONS = ['ltr', 'rtl'];

export const directionField = oneOf(DIRECTIONS);

/** Chooses a preview's `dir`. */
export function DirectionSwitch(props: {
  value: string;
  onChange: (direction: string) => void;
}): ReactElement {
  return (
    <Segmented
      label="Direction"
      choices={DIRECTIONS}
      nameOf={(name) => name.toUpperCase()}
      {...props}
    />
  );
}
