import { deepQuery } from '../elements/deep.js';

const PHOTO =
  'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';
const HOUR = 3_600_000;

const options = ['Amber', 'Plum', 'Teal'].map((label) => ({ value: label, label }));
const hasLetters = ({ container }) => deepQuery(container, '[data-state=ready]');
const lines = (h) =>
  h(
    'svg',
    { width: 80, height: 80, stroke: 'black' },
    [1, 2, 3, 4, 5, 6, 7].map((key) => h('path', { key, d: `M0 ${key * 10}h80` })),
  );
const opened = {
  start: ({ handle }) => handle().open(),
  isReady: ({ container }) => deepQuery(container, '[role=option]'),
};
const job = (status) => ({
  flowId: 'a1',
  flowTitle: 'Printing',
  progressBar: true,
  fetcher: async () => ({ error: false, data: { status } }),
});

/**
 * Every component, in each state that has a promise to keep. A row has:
 *
 * - `name`, the export, and `when`, the state, if it has several rows
 * - `only`, if just one framework has it
 * - `props`, or `(limner, world) => props` where they are made anew for each test; and `children(h)`
 * - `start(app)`, which does what a user would, and `isReady(app)`, true once it shows
 * - `isRandom`, if it takes a `seed`
 * - `moves`, if it goes on changing. Otherwise it must come to rest by itself
 * - `except`, which gives the reason for each step that does not apply
 */
export const components = [
  {
    name: 'Art',
    when: 'still',
    props: (_, { picture }) => ({ src: picture, alt: 'Coffee', width: 240, height: 160 }),
    isReady: hasLetters,
    isRandom: true,
  },
  {
    name: 'Art',
    when: 'live',
    props: (_, { camera }) => ({ src: camera(), alt: '', look: 'newsprint' }),
    isReady: hasLetters,
    moves: true,
  },
  {
    name: 'LetterArt',
    when: 'still',
    props: (_, { picture }) => ({ src: picture, alt: 'Coffee', characterDistribution: 'RANDOM' }),
    isReady: hasLetters,
    isRandom: true,
  },
  {
    name: 'LetterArt',
    when: 'live',
    props: (_, { camera }) => ({ src: camera(), alt: '' }),
    isReady: hasLetters,
    moves: true,
  },
  {
    name: 'Draw',
    when: 'drawing',
    props: { type: 'randomOrder', duration: 1000, staggerDelay: 100, loop: true },
    children: lines,
    isRandom: true,
    moves: true,
    except: { resumingFromReducedMotion: 'the run has ended' },
  },
  { name: 'Draw', when: 'finished', props: { duration: 20 }, children: lines },
  {
    name: 'Handwriting',
    when: 'writing',
    props: { durationMs: 1000, loop: true },
    children: () => 'Thank you',
    moves: true,
    except: { resumingFromReducedMotion: 'the run has ended' },
  },
  { name: 'Handwriting', when: 'finished', props: { durationMs: 20 }, children: () => 'Ink' },
  {
    name: 'Distort',
    props: { defaultFilter: { animationInterval: 20 } },
    children: () => 'Ink',
    isRandom: true,
    moves: true,
  },
  { name: 'DistortBorder' },
  { name: 'DistortBackground' },
  {
    name: 'Clouds',
    props: { count: 2, style: { width: '80px', height: '50px' } },
    isReady: ({ handle }) => handle()?.controller?.get().isReady,
    isRandom: true,
    moves: true,
  },
  {
    name: 'RolledImage',
    props: {
      src: PHOTO,
      alt: 'Green',
      width: 60,
      height: 40,
      rolls: ['SepiaFilter', 'BrightnessFilter', 'MetaRollTenthChance', 'NoiseFilter'],
      crossFade: 0.01,
      delayTime: 0.02,
    },
    isRandom: true,
    moves: true,
  },
  {
    name: 'SvgBorder',
    props: {
      figures: [{ path: ['0, 0', '100%, 0', '50%, 100%'], stroke: ['red', 'blue'], glow: 4 }],
    },
    children: () => 'Inside',
    isReady: ({ container }) => deepQuery(container, 'path[d]'),
  },
  {
    name: 'WaveOverlay',
    props: { duration: 60, style: { position: 'static', height: '40px' } },
    start: ({ handle }) => void handle().controller.open(),
    isRandom: true,
    moves: true,
    except: { resuming: 'the sweep has ended', resumingFromReducedMotion: 'the sweep has ended' },
  },
  { name: 'Spinner', moves: true },
  { name: 'ProgressBar', when: 'indeterminate', moves: true },
  { name: 'ProgressBar', when: 'at a value', props: { value: 40 } },
  { name: 'ProgressRing', when: 'indeterminate', moves: true },
  { name: 'ProgressRing', when: 'at a value', props: { value: 40, variant: 'neumorphic' } },
  {
    name: 'FlowProgress',
    when: 'waiting',
    props: { ...job('pending'), progressBar: false, interval: HOUR },
    moves: true,
  },
  {
    name: 'FlowProgress',
    when: 'polling',
    props: { ...job('running'), interval: 20, reducedMotion: 'always' },
    moves: true,
    except: {
      offScreen: 'its callbacks must fire wherever it is',
      reducedMotion: 'a poll is no motion',
      rendering: 'each reply is new state',
    },
  },
  {
    name: 'FlowProgress',
    when: 'ended',
    props: { ...job('completed'), interval: 20 },
    isReady: ({ container }) => deepQuery(container, '[data-state=completed]'),
  },
  { name: 'Select', when: 'open', props: { label: 'Ink', options }, ...opened },
  { name: 'Select', when: 'loading', props: { label: 'Ink' }, moves: true },
  { name: 'Typeahead', when: 'loading', props: { label: 'Ink' }, moves: true },
  { name: 'Typeahead', when: 'open', props: { label: 'Ink', options, name: 'ink' }, ...opened },
  { name: 'Pagination', props: { totalPages: 20, currentPage: 5 } },
  {
    name: 'ClientProvider',
    only: 'React',
    props: ({ createClient }) => ({ client: createClient({ baseUrl: '/api' }) }),
    children: (h) => h('p', null, 'Inside'),
  },
];
