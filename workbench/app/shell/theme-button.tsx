import { type ReactElement, useState } from 'react';
import { Icon } from '../parts/icon.js';

/** The page follows the system until this is pressed. */
export function ThemeButton(): ReactElement {
  const [dark, setDark] = useState(() => matchMedia('(prefers-color-scheme: dark)').matches);
  function toggle(): void {
    document.documentElement.dataset.theme = dark ? 'light' : 'dark';
    setDark(!dark);
  }
  return (
    <button
      className="button quiet"
      aria-label={`Switch to the ${dark ? 'light' : 'dark'} theme`}
      onClick={toggle}
    >
      <Icon name={dark ? 'sun' : 'moon'} />
    </button>
  );
}
