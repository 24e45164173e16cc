const PHOTO =
  'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';

/**
 * Each component, with the props that it `needs` to show, its `children(h)`, and some props that are
 * `numbers`. One that `isMarkup` has no controller.
 */
export const scenes = {
  Art: { needs: { src: PHOTO, alt: '' } },
  LetterArt: { needs: { src: PHOTO, alt: '' }, numbers: { saturation: 40 } },
  Draw: {
    children: (h) =>
      h('svg', { viewBox: '0 0 9 9' }, [h('path', { key: 1, d: 'M0 0 9 9', stroke: 'red' })]),
    numbers: { durationMs: 300, strokeWidth: 1.5 },
  },
  Handwriting: { children: () => 'Ink', numbers: { durationMs: 300, delayMs: 20 } },
  Distort: { children: () => 'Ink', numbers: { minRefreshMs: 20, baseSeed: -3 } },
  DistortBorder: { isMarkup: true },
  DistortBackground: { isMarkup: true },
  Clouds: { needs: { count: 1 }, numbers: { range: 51 } },
  RolledImage: { needs: { src: PHOTO, alt: '' }, numbers: { delayTimeMs: 500 } },
  SvgBorder: { children: () => 'Inside' },
  WaveOverlay: { numbers: { durationMs: 500, numberPoints: 6 } },
  Spinner: { isMarkup: true },
  ProgressBar: { isMarkup: true, numbers: { value: 40, segments: 4 } },
  ProgressRing: { isMarkup: true, numbers: { max: 8 } },
  Select: { needs: { options: [{ value: 1, label: 'One' }] }, numbers: { optionHeight: 30 } },
  Typeahead: { needs: { options: [] }, numbers: { delayTimeMs: 100 } },
  Pagination: { needs: { totalPages: 9 }, numbers: { currentPage: 3 } },
  FlowProgress: {
    needs: {
      flowId: 'a1',
      flowTitle: 'Printing',
      fetcher: async () => ({ error: false, data: { status: 'running' } }),
    },
    numbers: { intervalMs: 900 },
  },
};
