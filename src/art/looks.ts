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
  sketch: {
    description: 'A pencil drawing on cream paper. With a motion, it draws itself.',
    steps: [{ effect: 'strokes' }],
  },
  engraving: {
    description: 'Lines that swell with the tone, as on a banknote.',
    steps: [
      {
        effect: 'strokes',
        options: {
          shading: 'engraving',
          tool: 'ink',
          angle: 24,
          outlines: 0.7,
          looseness: 0,
          margin: 0.03,
          color: '#14302a',
          paper: '#f6f2e2',
        },
      },
    ],
  },
  watercolour: {
    description: 'Loose washes that bloom under a light line of ink.',
    steps: [
      {
        effect: 'strokes',
        options: {
          shading: 'none',
          wash: 1,
          tool: 'ink',
          outlines: 0.7,
          weight: 0.9,
          margin: 0.07,
          color: '#33262b',
          paper: '#fdfbf5',
        },
      },
    ],
  },
  shimmer: {
    description: 'Coloured letters that change and glint, like sequins.',
    motion: { durationMs: 2400 },
    steps: [
      { effect: 'adjust', options: { saturation: 1.25, contrast: 0.08, sharpen: 1, clarity: 0.3 } },
      {
        effect: 'letters',
        options: {
          columns: 72,
          cellAspect: 1.42,
          characterPool: CAPITALS,
          variety: 0.9,
          fontScale: 1.17,
          cellBackground: 0.34,
          shimmer: 0.45,
        },
      },
    ],
  },
  rain: {
    description: 'Green code that runs down a screen, with the picture in it.',
    motion: { durationMs: 4000 },
    steps: [
      { effect: 'adjust', options: { gamma: 1.35, contrast: 0.2, clarity: 1.1, sharpen: 1 } },
      {
        effect: 'letters',
        options: {
          columns: 90,
          cellAspect: 1.4,
          characterPool: ' :=+<>17?Z25309$8#',
          variety: 0.6,
          fontScale: 1.15,
          colorMode: 'ink',
          color: '#4dff88',
          fade: 0.7,
          backgroundColor: '#010804',
          cellBackground: 0.42,
          shimmer: 0.3,
          rain: 1,
        },
      },
    ],
  },
  typing: {
    description: 'A typewriter that types the picture, line by line.',
    motion: { durationMs: 4000, loop: false },
    steps: [
      { effect: 'adjust', options: { contrast: 0.2, clarity: 0.9, sharpen: 1 } },
      {
        effect: 'letters',
        options: {
          columns: 90,
          cellAspect: 1.3,
          characterPool: " .,':;-=+*xzs%8#&NM@",
          variety: 0.25,
          fontScale: 1.4,
          colorMode: 'ink',
          color: '#1b2559',
          fade: 0.2,
          backgroundColor: '#f8f3e6',
          cellBackground: 0.42,
          jitterProbability: 0.3,
          jitterX: 0.1,
          jitterY: 0.08,
          typed: { from: 0, to: 1 },
        },
      },
    ],
  },
  focus: {
    description: 'A few great dots that split until the picture is sharp.',
    motion: { durationMs: 2500, loop: false },
    steps: [
      {
        effect: 'adjust',
        options: { gamma: 1.1, contrast: 0.1, saturation: 1.2, clarity: 0.3, sharpen: 0.8 },
      },
      {
        effect: 'halftone',
        options: {
          columns: { from: 6, to: 130, easing: 'cubic-bezier(.75,0,.55,1)' },
          inks: 'cmyk',
          paper: '#ffffff',
        },
      },
    ],
  },
  boil: {
    description: 'Blue ink lines that wobble, as in a hand-drawn cartoon.',
    motion: { durationMs: 1200, fps: 7.5 },
    steps: [
      { effect: 'adjust', options: { gamma: 1.15, contrast: 0.25, clarity: 0.9, sharpen: 1 } },
      {
        effect: 'halftone',
        options: { shape: 'lines', columns: 96, angle: 60, inks: ['#14286e'], paper: '#fbf6ea' },
      },
      { effect: 'distort', options: { scale: 3.5, baseFrequency: 0.03, boil: 7.5 } },
    ],
  },
  'silent-film': {
    description: 'Silver film in an old projector, with flicker, dust and scratches.',
    motion: { durationMs: 2400, fps: 12.5 },
    steps: [
      {
        effect: 'adjust',
        options: {
          contrast: 0.22,
          clarity: 0.4,
          vignette: 0.8,
          grain: 0.3,
          flicker: 0.8,
          gradientMap: ['#0b0b0d', '#4a4946', '#a9a69c', '#f4f1e6'],
        },
      },
    ],
  },
} as const satisfies Record<string, Look & { description: string }>;

export type LookName = keyof typeof looks;
