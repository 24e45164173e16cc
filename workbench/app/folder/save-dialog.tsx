import type { RecipeEffect, RecipeFormat, RecipeOutput } from 'limner/node';
import { ProgressBar } from 'limner/react';
import { type ReactElement, useState } from 'react';
import { Segmented } from '../parts/segmented.js';
import { Dialog, NameField } from './dialog.js';

const FORMATS: Record<RecipeEffect, RecipeFormat[]> = {
  letters: ['png', 'webp', 'jpg', 'svg'],
  rolls: ['webp', 'jpg', 'png'],
  clouds: ['webp', 'jpg', 'png', 'svg'],
  draw: ['svg'],
};

interface SaveDialogProps {
  effect: RecipeEffect;
  name: string;
  output?: RecipeOutput;
  problem?: string;
  /** Of the picture's upload. */
  percent?: number;
  onSave: (name: string, output: RecipeOutput) => void;
  onCancel: () => void;
}

export function SaveDialog({
  effect,
  name,
  output,
  problem,
  percent,
  onSave,
  onCancel,
}: SaveDialogProps): ReactElement {
  const [format, setFormat] = useState(output?.format ?? FORMATS[effect][0]);

  function submit(fields: Record<string, string>): void {
    const widths = fields.widths?.match(/\d+/g)?.map(Number);
    onSave(fields.name, { format, ...(widths && { widths }) });
  }

  return (
    <Dialog
      title="Save as a recipe"
      problem={problem}
      onSubmit={submit}
      onCancel={onCancel}
      actions={<button className="button primary">Save</button>}
    >
      <p className="caption">A small file, from which every build renders this again.</p>
      <NameField value={name} />
      {FORMATS[effect].length > 1 && (
        <div className="entry">
          Format
          <Segmented
            label="Format"
            choices={FORMATS[effect]}
            value={format}
            nameOf={(choice) => choice.toUpperCase()}
            onChange={setFormat}
          />
        </div>
      )}
      {format !== 'svg' && (
        <label className="entry">
          Widths in px
          <input
            name="widths"
            defaultValue={output?.widths?.join(', ')}
            placeholder="Its own size, or a list: 640, 1280"
            pattern="[\d\s,;]*"
            title="Whole numbers, with commas between them"
            autoComplete="off"
          />
        </label>
      )}
      {percent !== undefined && <ProgressBar value={percent} label="Uploading the picture" />}
    </Dialog>
  );
}
