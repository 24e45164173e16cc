/** For each component of VitePress's theme that has a fault: the text to find, and what takes its place. */
const REPAIRS = {
  // A group's title does nothing, so it is no button.
  'VPSidebarItem.vue': [
    [':role="itemRole"', ''],
    [':tabindex="item.items && 0"', ''],
  ],
  'VPSidebar.vue': [['class="VPSidebar"', 'class="VPSidebar" aria-label="Pages"']],
  'VPLocalNav.vue': [[':class="classes"', ':class="classes" role="navigation" aria-label="Menus"']],
  // These labels hide the text that is seen, by which a person who speaks commands would call them.
  'VPNavBarSearchButton.vue': [[`:aria-label="translate('button.buttonAriaLabel')"`, '']],
  'NotFound.vue': [
    [/:aria-label="[^"]*"/, ''],
    ['class="NotFound"', 'class="NotFound" role="main"'],
  ],
  // The search is a dialog with a combobox, where VitePress has one button round all of it.
  'VPLocalSearchBox.vue': [
    [/role="button"[^]*?aria-labelledby="localsearch-label"/, 'role="dialog" aria-label="Search"'],
    [
      /aria-labelledby="localsearch-label"(?=\s+autocapitalize)/,
      'role="combobox" aria-label="Search" :aria-expanded="results.length > 0"',
    ],
    [/(:id="'localsearch-item-[^]*?role="option")\s*>\s*<a/, 'role="presentation"><a $1'],
    [`:aria-label="[...p.titles, p.title].join(' > ')"`, ''],
    [/<kbd :aria-label=/g, '<kbd role="img" :aria-label='],
  ],
};

/** A Vite plugin. It fails if a new VitePress no longer has the text that a repair looks for. */
export const accessibleTheme = {
  name: 'accessible-theme',
  enforce: 'pre',
  transform(source, id) {
    const repairs = REPAIRS[/\/theme-default\/(?:components\/)?(.*)/.exec(id)?.[1]];
    return repairs?.reduce((code, [fault, repair]) => {
      const repaired = code.replace(fault, repair);
      if (repaired === code) this.error(`Expected ${fault}`);
      return repaired;
    }, source);
  },
};
