import type { CloudsOptions } from 'limner/clouds';
import { cloudsSchema } from 'limner/schema';
import type { SettingsSpec } from '../../parts/settings-url.js';

export const PRESETS: Record<string, CloudsOptions> = {
  Fair: { seed: 1 },
  Evening: { sky: 'sunset', range: 62, count: 9, seed: 2 },
  Thunder: { sky: 'storm', count: 12, speed: 2, seed: 3 },
  Moonlit: { sky: 'night', range: 40, speed: 0.5, seed: 4 },
  Wisps: { range: 96, count: 10, depth: 0.4, seed: 5 },
};

export const SETTINGS: SettingsSpec<CloudsOptions> = { fields: cloudsSchema, base: { seed: 1 } };
