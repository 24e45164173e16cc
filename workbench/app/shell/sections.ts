/** The features in families, by their pages' ids: the order of the masthead and of the home page. */
export const SECTIONS = {
  Pictures: ['art', 'draw', 'handwriting'],
  Motion: ['distort', 'border', 'wave'],
  Controls: ['progress', 'select', 'pagination'],
  State: ['data', 'live', 'browser'],
} as const;

export type SectionName = keyof typeof SECTIONS;
export type FeatureId = (typeof SECTIONS)[SectionName][number];
