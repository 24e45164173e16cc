/** Code in the site's own colours. Each has a contrast of at least 4.5 with the blocks' background. */
const COLORS = [
  { scope: ['comment', 'punctuation.definition.comment'], light: '#6b6155', dark: '#a59b8d' },
  { scope: ['keyword', 'storage', 'entity.name.tag'], light: '#a9360f', dark: '#f29a6b' },
  { scope: ['keyword.operator', 'punctuation'], light: '#655b50', dark: '#b5ab9d' },
  { scope: ['string', 'punctuation.definition.string'], light: '#2f6431', dark: '#b3cf8f' },
  { scope: ['constant', 'support.constant'], light: '#83358a', dark: '#dba7e0' },
  { scope: ['entity.name.function', 'support.function'], light: '#1b5878', dark: '#8cc4e0' },
  {
    scope: ['entity.other.attribute-name', 'support.type', 'support.class', 'entity.name.type'],
    light: '#7c5200',
    dark: '#f2c879',
  },
];

const theme = (type, foreground) => ({
  name: `limner-${type}`,
  type,
  settings: [
    { settings: { foreground } },
    ...COLORS.map((color) => ({ scope: color.scope, settings: { foreground: color[type] } })),
  ],
});

export const codeThemes = { light: theme('light', '#221c16'), dark: theme('dark', '#f1eadf') };
