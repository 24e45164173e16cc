import type { FeatureId, SectionName } from '../../shell/sections.js';
import { PaginationScene, ProgressScene, SelectScene } from './control-scenes.js';
import { DrawScene } from './draw-scene.js';
import { HandwritingScene } from './handwriting-scene.js';
import { LooksScene } from './looks-scene.js';
import { BorderScene, DistortScene, WaveScene } from './motion-scenes.js';
import { BrowserScene, DataScene, LiveScene } from './state-scenes.js';
import type { Feature } from './tile.js';

export const SECTION_LINES: Record<SectionName, string> = {
  Pictures: 'Alive in the page, or rendered by your build.',
  Motion: 'For any element. It rests when no one is looking.',
  Controls: 'For the keyboard and the screen reader too.',
  State: 'The same names in React and in Vue.',
};

export const FEATURES: Record<FeatureId, Feature> = {
  art: {
    title: 'Any photo, as art',
    line: 'Letters, dots, inks and skies. Pick a look, or stack your own steps.',
    Scene: LooksScene,
  },
  draw: { title: 'Self-drawing SVG', line: 'Any artwork, line by line.', Scene: DrawScene },
  handwriting: {
    title: 'Handwriting',
    line: 'Real text in any font, stroke by stroke.',
    Scene: HandwritingScene,
  },
  distort: { title: 'Distortion', line: 'Ink that will not keep still.', Scene: DistortScene },
  border: { title: 'Shaped borders', line: 'Frames that fit any box.', Scene: BorderScene },
  wave: { title: 'Wave transitions', line: 'Cover the page, and change it.', Scene: WaveScene },
  progress: { title: 'Progress', line: 'Rings, bars and long jobs.', Scene: ProgressScene },
  select: { title: 'Select', line: 'A search that forgives a slip.', Scene: SelectScene },
  pagination: {
    title: 'Pagination',
    line: 'Buttons that stay where they are.',
    Scene: PaginationScene,
  },
  data: { title: 'Data', line: 'Cached lists and optimistic writes.', Scene: DataScene },
  live: { title: 'Live', line: 'Sockets, channels and workers.', Scene: LiveScene },
  browser: { title: 'Browser', line: 'Storage, history and the pointer.', Scene: BrowserScene },
};
