import { useDark } from 'limner/react';

export function useTheme(): ReturnType<typeof useDark> {
  return useDark({
    attribute: 'data-theme',
    valueLight: 'light',
    storageKey: 'limner-workbench-theme',
  });
}
