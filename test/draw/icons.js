import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** Lucide, Heroicons, Material, Font Awesome, Ionicons, Carbon and Phosphor, as Iconify names them. */
export const ICON_SETS = [
  'lucide',
  'heroicons',
  'material-symbols',
  'fa6-solid',
  'ion',
  'carbon',
  'ph',
];

/** Every icon of a set, as `{ name, body, viewBox }`. */
export function iconsOf(set) {
  const { icons, width = 16, height = 16 } = require(`@iconify-json/${set}/icons.json`);
  return Object.entries(icons).map(([name, icon]) => ({
    name,
    body: icon.body,
    viewBox: `${icon.left ?? 0} ${icon.top ?? 0} ${icon.width ?? width} ${icon.height ?? height}`,
  }));
}
