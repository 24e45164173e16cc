import type { ArtFormat } from 'limner/art';
import type { OptionSchema } from 'limner/schema';
import type { ComponentType } from 'react';
import type { Values } from '../../../folder/recipe-settings.js';
import type { SettingsSpec } from '../../../parts/settings-url.js';
import type { Snippets } from '../../../parts/snippets.js';
import type { Source } from '../source-copies.js';

/** What a preview knows once it has drawn, or has failed to. */
export interface Drawn {
  problem?: string;
  /** The values in effect, for options that follow others. */
  effective?: Values;
  makeFile?: (format: ArtFormat) => Promise<Blob>;
}

export interface ClassicPreviewProps {
  source: Source;
  options: Values;
  onDrawn: (drawn: Drawn) => void;
}

/**
 * An effect as version 1 recipes and their links have it. Its options are not those of its step, so it
 * is shown by its own component and saved as version 1.
 */
export interface Classic {
  spec: SettingsSpec<Values>;
  schema: Readonly<Record<string, OptionSchema>>;
  hasSource: boolean;
  /** Of a recipe. The first is the default. */
  formats: readonly ArtFormat[];
  downloads?: readonly ArtFormat[];
  Preview: ComponentType<ClassicPreviewProps>;
  snippets: (source: Source, options: Values) => Snippets;
  /** The options to change for a picture of this size, which has just been picked. */
  fit?: (size: { width: number; height: number }, options: Values) => Values;
}
