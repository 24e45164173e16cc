const PIXEL =
  'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';
const INK = 'fill="none" stroke="#000" stroke-width="6"';

/** The content of a 100×100 SVG, for each kind of artwork that trips up simpler libraries. */
export const cases = {
  'fill only': '<path d="M10 10h80v80H10zM30 30v40h40V30z" fill="teal"/>',
  currentColor:
    '<g color="crimson"><circle cx="50" cy="50" r="30" fill="currentColor"/><path d="M5 5h90M5 95h90" stroke="currentColor" stroke-width="4"/></g>',
  gradients: `<linearGradient id="g1"><stop stop-color="red"/><stop offset="1" stop-color="blue"/></linearGradient>
    <path d="M10 10h80M10 20v20h80" fill="none" stroke="url(#g1)" stroke-width="8"/><rect x="10" y="55" width="80" height="35" fill="url(#g1)"/>`,
  classes:
    '<style>.k1{fill:none;stroke:purple;stroke-width:5px} .k2 > .k1{stroke:green}</style><path class="k1" d="M10 20h80"/><g class="k2"><path class="k1" d="M10 50h80M10 80h80"/></g>',
  ancestors: `<g ${INK} opacity=".6" transform="rotate(20 50 50)"><g style="stroke:navy"><rect x="25" y="25" width="50" height="50" rx="9"/></g></g>`,
  'counted siblings': `<style>.k3 > :nth-child(2){stroke:red} .k3 > :last-child{stroke:blue} .k3 use + path{stroke:lime}</style>
    <defs><path id="c1" d="M10 15h80"/></defs><g class="k3" ${INK}><use href="#c1"/><path d="M10 50h30m20 0h30"/><path d="M10 85h30m20 0h30"/></g>`,
  important:
    '<style>.k4{fill:orange!important;fill-opacity:.8!important;stroke-dasharray:none!important}</style><circle class="k4" cx="50" cy="50" r="35" style="fill-opacity:.1" stroke="#000" stroke-width="4"/>',
  'round caps': `<path d="M20 30h60" ${INK} stroke-linecap="round"/><path d="M20 55h60M20 80h60" ${INK} stroke-linecap="round"/>`,
  'square caps': `<polyline points="20,80 50,20 80,80" ${INK} stroke-linecap="square"/>`,
  dots: `<g ${INK} stroke-linecap="round"><path d="M20 20z"/><path d="M50 20h0"/><path d="M80 20h.01M20 60h60"/><line x1="50" y1="85" x2="50" y2="85"/></g>`,
  markers: `<marker id="m1" refX="2" refY="2" overflow="visible"><circle cx="2" cy="2" r="1.5" fill="red"/></marker>
    <path d="M15 80 50 20 85 80" ${INK} marker-start="url(#m1)" marker-mid="url(#m1)" marker-end="url(#m1)"/>`,
  dashes: `<path d="M5 30h90" ${INK} stroke-dasharray="9 6" stroke-dashoffset="4"/><circle cx="50" cy="68" r="22" ${INK} stroke-dasharray="0 10" stroke-linecap="round"/>`,
  pathLength: `<path d="M5 30h90" pathLength="1" ${INK}/><path d="M5 70h90" pathLength="9" stroke-dasharray="1" ${INK}/>`,
  'non-scaling stroke': `<path d="M1 20H9V80H1" transform="scale(10 1)" vector-effect="non-scaling-stroke" ${INK}/>`,
  subpaths: `<path d="M10 20h80m-80 30h80M10 80h80" ${INK}/>`,
  'straight lines': `<line x1="10" y1="20" x2="90" y2="20" ${INK}/><line x1="50" y1="30" x2="50" y2="95" ${INK}/>`,
  use: `<defs><path id="u1" d="M0 0h30v30H0z"/><g id="u2"><use href="#u1" x="10" y="60"/></g></defs><use href="#u1" x="10" y="10" ${INK}/><use href="#u1" x="60" y="10" fill="tomato"/><use href="#u2" fill="gold" transform="translate(25)"/>`,
  'use of a visible shape': `<circle id="u3" cx="25" cy="50" r="18" ${INK}/><use xmlns:xlink="http://www.w3.org/1999/xlink" xlink:href="#u3" x="50"/>`,
  symbol:
    '<symbol id="s1" viewBox="0 0 10 10"><circle cx="5" cy="5" r="4"/></symbol><use href="#s1" width="50" height="50" fill="olive"/><use href="#s1" x="50" y="50" width="40" height="40" fill="none" stroke="maroon"/>',
  'mask and clip': `<clipPath id="p1"><circle cx="50" cy="50" r="40"/></clipPath><mask id="p2"><rect width="100" height="60" fill="#fff"/></mask>
    <path d="M0 40h100M0 25h100" ${INK} clip-path="url(#p1)"/><g mask="url(#p2)"><rect x="20" y="50" width="60" height="40" fill="blue"/></g>`,
  'filter that floods': `<filter id="f1"><feFlood flood-color="pink"/><feComposite in="SourceGraphic"/></filter><g filter="url(#f1)"><circle cx="50" cy="50" r="30" ${INK}/></g>`,
  text: '<text x="10" y="60" font-size="40" font-family="sans-serif">H<tspan fill="red">i!</tspan></text>',
  image: `<image href="${PIXEL}" x="20" y="20" width="60" height="60"/>`,
  'invisible box': `<path d="M0 0h100v100H0z" fill="none"/><rect width="100" height="100" fill="#0000"/><rect width="99" height="99" opacity="0"/><rect width="98" height="98" visibility="hidden"/><path d="M0 5h100"/><path d="M30 50h40" ${INK}/>`,
  'nested viewport and units': `<svg x="50%" width="50" height="100" viewBox="0 0 10 20"><rect x="10%" y="10%" width="80%" height="80%" fill="none" stroke="#000" stroke-width=".2mm"/></svg><ellipse cx="25" cy="50" rx=".2in" fill="brown"/>`,
  'geometry from CSS': '<circle cx="50" cy="50" style="r:30px" fill="green"/>',
};

export function svgOf(body, viewBox = '0 0 100 100', size = 100) {
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${viewBox}" width="${size}" height="${size}">${body}</svg>`;
}
