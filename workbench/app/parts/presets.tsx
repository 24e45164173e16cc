import type { ReactElement, ReactNode } from 'react';
import { capitalised } from './messages.js';
import { isSame } from './settings-url.js';
import type { Settings } from './use-settings.js';

interface PresetsProps<Value> {
  settings: Settings<Value>;
  presets: Readonly<Record<string, Partial<NoInfer<Value>>>>;
  /** The settings that stay as they are, unless a preset names them. A preset replaces the rest. */
  keep?: readonly (keyof Value)[];
  /** A small picture of a preset. */
  children: (preset: Partial<Value>, name: string) => ReactNode;
}

/** Looks to start from, each with a picture. */
export function Presets<Value extends object>({
  settings,
  presets,
  keep = [],
  children,
}: PresetsProps<Value>): ReactElement {
  const kept = Object.fromEntries(keep.map((name) => [name, settings.value[name]]));
  return (
    <div className="presets" role="group" aria-label="Presets">
      {Object.entries(presets).map(([name, preset]) => (
        <div key={name} className="preset">
          {/* Beside the button, as a picture may itself be made of controls. */}
          <div className="preset-picture" inert aria-hidden="true">
            {children(preset, name)}
          </div>
          <button
            aria-pressed={isSame(settings.complete({ ...kept, ...preset }), settings.value)}
            onClick={() => settings.set({ ...kept, ...preset })}
          >
            {capitalised(name)}
          </button>
        </div>
      ))}
    </div>
  );
}
