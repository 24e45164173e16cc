/** Each element, by the name of its component. */
export const TAGS = {
  Art: 'limner-art',
  Draw: 'limner-draw',
  Handwriting: 'limner-handwriting',
  Clouds: 'limner-clouds',
  Distort: 'limner-distort',
  SvgBorder: 'limner-border',
  WaveOverlay: 'limner-wave',
  Spinner: 'limner-spinner',
  ProgressBar: 'limner-progress-bar',
  ProgressRing: 'limner-progress-ring',
  Select: 'limner-select',
  Typeahead: 'limner-typeahead',
  Pagination: 'limner-pagination',
};
