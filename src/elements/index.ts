import { ArtElement } from './art-element.js';
import { defineLazily } from './define.js';
import { FieldElement } from './field/field-element.js';
import { outlines } from './outlines.js';

export type {
  LimnerArtElement,
  LimnerBorderElement,
  LimnerCloudsElement,
  LimnerDistortElement,
  LimnerDrawElement,
  LimnerHandwritingElement,
  LimnerPaginationElement,
  LimnerProgressBarElement,
  LimnerProgressRingElement,
  LimnerSelectElement,
  LimnerSpinnerElement,
  LimnerTypeaheadElement,
  LimnerWaveElement,
} from './types.js';

defineLazily(outlines.art, () => import('./declarations/art.js'), ArtElement);
defineLazily(outlines.draw, () => import('./declarations/draw.js'));
defineLazily(outlines.handwriting, () => import('./declarations/handwriting.js'));
defineLazily(outlines.clouds, () => import('./declarations/clouds.js'));
defineLazily(outlines.distort, () => import('./declarations/distort.js'));
defineLazily(outlines.border, () => import('./declarations/border.js'));
defineLazily(outlines.wave, () => import('./declarations/wave.js'));
defineLazily(outlines.spinner, () => import('./declarations/spinner.js'));
defineLazily(outlines.progressBar, () => import('./declarations/progress-bar.js'));
defineLazily(outlines.progressRing, () => import('./declarations/progress-ring.js'));
defineLazily(outlines.select, () => import('./declarations/select.js'), FieldElement);
defineLazily(outlines.typeahead, () => import('./declarations/typeahead.js'), FieldElement);
defineLazily(outlines.pagination, () => import('./declarations/pagination.js'));
