import type { SelectRow } from 'limner/select';

const words = (text: string): string[] => text.split(',');

const REGIONS = words('The Coast,The Highlands,The Marshes,The Islands,The Plains');
const FRONTS = words(',North ,South ,Little ,Great ,Old ,Port ,São ,Upper ,Mount ');
const STEMS = words(
  'Alder,Amber,Ash,Birch,Black,Bram,Briar,Cedar,Clay,Cold,Crow,Dun,Élan,Elm,Fair,Fern,Fox,Glen,Gold,Hart,Hazel,Holly,Iron,Ivy,Juni,Kings,Lark,Lind,Maple,Mill,Moss,Nor,Oak,Øster,Pine,Quill,Raven,Rose,Rush,Sand,Silver,Stone,Thorn,Umber,Vine,West,Willow,Wren,Yarrow,Zür',
);
const ENDS = words(
  'bank,beck,borough,bourne,bridge,brook,bury,by,cliff,combe,cote,croft,dale,den,field,ford,gate,grove,ham,haven,heath,hill,holm,hurst,lea,mead,mere,minster,moor,mouth,ness,pool,ridge,shaw,stead,thorpe,ton,vale,wick,worth',
);

/** 100,000 made-up places under five headings. A few cannot be chosen. */
export function makePlaces(): SelectRow[] {
  const rows: SelectRow[] = [];
  const names = STEMS.length * ENDS.length;
  let value = 0;
  for (const region of REGIONS) {
    rows.push({ kind: 'label', label: region });
    for (let at = 0; at < names * FRONTS.length; at++, value++) {
      // A prime stride visits every name once, in no visible order.
      const pick = ((value + 977 * REGIONS.indexOf(region)) * 7919) % (names * FRONTS.length);
      const front = FRONTS[Math.floor(pick / names)];
      const label =
        front + STEMS[pick % STEMS.length] + ENDS[Math.floor(pick / STEMS.length) % ENDS.length];
      rows.push({ value, label, disabled: value % 23 === 4 });
    }
  }
  return rows;
}
