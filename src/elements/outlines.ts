// The build replaces this module with its value, so a page gets the names without the code behind them.
import { outlineOf } from './declaration.js';
import { code as art } from './declarations/art.js';
import { code as draw } from './declarations/draw.js';
import { code as handwriting } from './declarations/handwriting.js';
import { code as clouds } from './declarations/clouds.js';
import { code as distort } from './declarations/distort.js';
import { code as border } from './declarations/border.js';
import { code as wave } from './declarations/wave.js';
import { code as spinner } from './declarations/spinner.js';
import { code as progressBar } from './declarations/progress-bar.js';
import { code as progressRing } from './declarations/progress-ring.js';
import { code as select } from './declarations/select.js';
import { code as typeahead } from './declarations/typeahead.js';
import { code as pagination } from './declarations/pagination.js';

export const outlines = {
  art: outlineOf(art.declaration),
  draw: outlineOf(draw.declaration),
  handwriting: outlineOf(handwriting.declaration),
  clouds: outlineOf(clouds.declaration),
  distort: outlineOf(distort.declaration),
  border: outlineOf(border.declaration),
  wave: outlineOf(wave.declaration),
  spinner: outlineOf(spinner.declaration),
  progressBar: outlineOf(progressBar.declaration),
  progressRing: outlineOf(progressRing.declaration),
  select: outlineOf(select.declaration),
  typeahead: outlineOf(typeahead.declaration),
  pagination: outlineOf(pagination.declaration),
};
