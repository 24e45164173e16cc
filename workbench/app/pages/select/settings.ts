import { selectSchema } from 'limner/schema';
import { directionField } from '../../parts/direction-switch.js';
import type { OptionValues } from '../../parts/option-panel.js';
import { oneOf, type SettingsSpec } from '../../parts/settings-url.js';

/** Where the options are, and what the page calls that. */
export const SERVERS = { none: 'In the page', slow: 'Slow server', failing: 'Failing server' };
export type Server = keyof typeof SERVERS;

export type SelectSettings = OptionValues & { server: Server; dir: string };

export const PRESETS = {
  Typeahead: {
    filterable: true,
    label: 'Destination',
    placeholder: 'Choose one of 100,000 places',
    help: 'Try “sao rosedale”, or a slip such as “wilowbrook”.',
  },
  Plain: { clearable: false, label: 'Destination', placeholder: 'Choose a place' },
  Chips: { filterable: true, multiple: true, label: 'Stops', placeholder: 'Add a stop' },
  Required: {
    filterable: true,
    required: true,
    label: 'Destination',
    placeholder: 'Choose a place',
    error: 'Say where you are going.',
  },
  Remote: {
    server: 'slow',
    filterable: true,
    delayTime: 250,
    label: 'Destination',
    placeholder: 'Ask the server',
  },
} satisfies Record<string, Partial<SelectSettings>>;

export const SETTINGS: SettingsSpec<SelectSettings> = {
  fields: { ...selectSchema, server: oneOf(Object.keys(SERVERS)), dir: directionField },
  base: { server: 'none', dir: 'ltr' },
  opening: PRESETS.Typeahead,
};
