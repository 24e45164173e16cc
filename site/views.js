/** The two ways in which the site is tested and photographed, as options for Playwright. */
export const views = {
  wide: { viewport: { width: 1440, height: 900 }, colorScheme: 'light' },
  narrow: { viewport: { width: 360, height: 740 }, colorScheme: 'dark', hasTouch: true },
};
