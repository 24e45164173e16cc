import type { Look } from '../pipeline/steps.js';

/** Capitals and digits in many weights. With no vowels and no K, chance cannot spell a rude word. */
const CAPITALS = 'LTJ7CYFZ3VS25X4PHG69D0R8BNMW';

/** Lists of steps, tuned by eye. What a released look draws never changes; a better one gets a new name. */
export const looks = {
  vivid: {
    description: "Coloured letters with the photo's own brightness.",
    steps: [
      { effect: 'adjust', options: { saturation: 1.08, sharpen: 1, clarity: 0.15 } },
      {
        effect: 'letters',
        options: {
          columns: 100,
          cellAspect: 1.42,
          characterPool: CAPITALS,
          variety: 0.9,
          fontScale: 1.17,
          cellBackground: 0.36,
        },
      },
    ],
  },
  blocks: {
    description: 'The truest picture that a terminal can show.',
    steps: [{ effect: 'letters', options: { characterSet: 'blocks', columns: 120 } }],
  },
  newsprint: {
    description: 'Black dots on the cheap paper of a newspaper.',
    steps: [
      { effect: 'adjust', options: { gamma: 1.12, contrast: 0.12, clarity: 0.6, sharpen: 0.8 } },
      {
        effect: 'halftone',
        options: { columns: 120, inks: ['#1b1a19'], paper: '#efe9db', grain: 0.12 },
      },
    ],
  },
  typewriter: {
    description: 'Black ribbon on cream paper, struck a little unevenly.',
    steps: [
      { effect: 'adjust', options: { contrast: 0.2, clarity: 0.9, sharpen: 1 } },
      {
        effect: 'letters',
        options: {
          columns: 120,
          cellAspect: 1.3,
          characterPool: " .,':;-=+*xzs%8#&NM@",
          variety: 0.25,
          fontScale: 1.4,
          colorMode: 'ink',
          color: '#141114',
          fade: 0.2,
          backgroundColor: '#f6efdf',
          cellBackground: 0.4,
          jitterProbability: 0.3,
          jitterX: 0.1,
          jitterY: 0.08,
        },
      },
    ],
  },
  terminal: {
    description: 'Green phosphor on a dark screen.',
    steps: [
      { effect: 'adjust', options: { gamma: 1.15, contrast: 0.14, clarity: 0.8, sharpen: 1 } },
      {
        effect: 'letters',
        options: {
          columns: 120,
          cellAspect: 1.55,
          characterPool: ' .:-=+*<>1?7$%08#@',
          variety: 0.4,
          fontScale: 1.1,
          colorMode: 'ink',
          color: '#6dffa0',
          fade: 0.55,
          backgroundColor: '#020d06',
          cellBackground: 0.36,
        },
      },
    ],
  },
  blueprint: {
    description: 'White marks on blue, with strokes that follow the edges.',
    steps: [
      { effect: 'adjust', options: { gamma: 1.1, contrast: 0.2, clarity: 1, sharpen: 1 } },
      {
        effect: 'letters',
        options: {
          columns: 140,
          cellAspect: 1.15,
          characterPool: ' ·:+×#',
          variety: 0.2,
          edges: 0.6,
          fontScale: 1.5,
          colorMode: 'ink',
          color: '#f2f9ff',
          fade: 0.55,
          backgroundColor: '#082768',
          cellBackground: 0.42,
        },
      },
    ],
  },
  'cross-stitch': {
    description: 'Crosses in a few colours of thread, on linen.',
    steps: [
      { effect: 'adjust', options: { saturation: 1.15, clarity: 0.3, sharpen: 0.5 } },
      { effect: 'dither', options: { columns: 76, palette: 'picture', colors: 28, strength: 0.3 } },
      {
        effect: 'letters',
        options: {
          columns: 76,
          cellAspect: 1,
          characterPool: '×',
          fontScale: 2.05,
          compensation: 0.3,
          backgroundColor: '#ece2cc',
          cellBackground: 0.5,
        },
      },
    ],
  },
  risograph: {
    description: 'Grainy pink and blue inks, printed over one another.',
    steps: [
      {
        effect: 'adjust',
        options: { gamma: 1.2, contrast: 0.15, saturation: 1.1, clarity: 0.5, sharpen: 0.5 },
      },
      {
        effect: 'halftone',
        options: { columns: 130, inks: ['#ff5aa5', '#1457c4'], paper: '#f9f2e3', grain: 0.5 },
      },
    ],
  },
  comic: {
    description: 'Loud colours in the coarse dots of a four-colour press.',
    steps: [
      {
        effect: 'adjust',
        options: { gamma: 1.15, contrast: 0.1, saturation: 1.35, clarity: 0.4, sharpen: 1 },
      },
      { effect: 'halftone', options: { columns: 96, inks: 'cmyk', paper: '#fff8e6' } },
    ],
  },
  linocut: {
    description: 'Lines cut by hand, which swell with the shadows.',
    steps: [
      { effect: 'adjust', options: { gamma: 1.1, contrast: 0.25, clarity: 0.9, sharpen: 1 } },
      {
        effect: 'halftone',
        options: { shape: 'lines', columns: 110, angle: 20, inks: ['#8f1d14'], paper: '#f7eedc' },
      },
      { effect: 'distort', options: { scale: 3, baseFrequency: 0.025 } },
    ],
  },
  marquee: {
    description: 'A wall of coloured lamps in the dark.',
    steps: [
      { effect: 'adjust', options: { saturation: 1.4, contrast: 0.1, clarity: 0.4, sharpen: 0.6 } },
      {
        effect: 'letters',
        options: {
          columns: 80,
          cellAspect: 1,
          characterPool: '●',
          fontScale: 1.45,
          backgroundColor: '#050508',
          cellBackground: 0.12,
        },
      },
    ],
  },
  'one-bit': {
    description: 'The black and white pixels of an early desktop computer.',
    steps: [
      { effect: 'adjust', options: { clarity: 0.6, sharpen: 1 } },
      { effect: 'dither', options: { method: 'atkinson', palette: ['#16161c', '#f2f2ea'] } },
    ],
  },
  handheld: {
    description: 'Four greens on the screen of a pocket console.',
    steps: [
      { effect: 'adjust', options: { contrast: 0.15, clarity: 0.7, sharpen: 0.8 } },
      {
        effect: 'dither',
        options: { method: 'ordered', palette: 'handheld', pixelSize: 8, strength: 0.8 },
      },
    ],
  },
  arcade: {
    description: 'Pixel art in the sixteen colours of a fantasy console.',
    steps: [
      { effect: 'adjust', options: { saturation: 1.3, clarity: 0.4, sharpen: 0.6 } },
      {
        effect: 'dither',
        options: { method: 'ordered', palette: 'pico-8', pixelSize: 8, strength: 0.7 },
      },
    ],
  },
  'old-film': {
    description: 'A sepia print, with grain and dark corners.',
    steps: [
      {
        effect: 'adjust',
        options: {
          contrast: 0.15,
          clarity: 0.3,
          vignette: 0.6,
          grain: 0.35,
          gradientMap: ['#1c130e', '#5b412b', '#a8875c', '#dcc79d', '#f7eed6'],
        },
      },
    ],
  },
  duotone: {
    description: 'Deep teal and hot orange, as on a record sleeve.',
    steps: [
      {
        effect: 'adjust',
        options: {
          contrast: 0.2,
          clarity: 0.4,
          grain: 0.15,
          gradientMap: ['#061a33', '#0f4c5c', '#e8762c', '#ffc971', '#fff4d9'],
        },
      },
    ],
  },
} as const satisfies Record<string, Required<Look>>;

export type LookName = keyof typeof looks;
