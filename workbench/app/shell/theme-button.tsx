import type { ReactElement } from 'react';
import { Icon } from '../parts/icon.js';
import { useTheme } from '../parts/use-theme.js';

/** The page follows the system until this is pressed, and remembers that it was. */
export function ThemeButton(): ReactElement {
  const [isDark, setDark] = useTheme();
  return (
    <button
      className="button quiet"
      aria-label={`Switch to the ${isDark ? 'light' : 'dark'} theme`}
      onClick={() => setDark(!isDark)}
    >
      <Icon name={isDark ? 'sun' : 'moon'} />
    </button>
  );
}
