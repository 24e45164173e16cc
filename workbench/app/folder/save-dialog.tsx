import type { RecipeFormat, RecipeOutput } from 'limner/node';
import { ProgressBar } from 'limner/react';
import { type ReactElement, useState } from 'react';
import { Segmented } from '../parts/segmented.js';
import { Dialog, NameField } from './dialog.js';

/** What a width is counted in, where that is not px. Markup fits any width. */
const UNITS: Partial<Record<RecipeFormat, string>> = {
  svg: '',
  html: '',
  txt: 'columns',
  ans: 'columns',
};

interface SaveDialogProps {
  formats: readonly RecipeFormat[];
  name: string;
  output?: RecipeOutput;
  problem?: string;
  /** Of the picture's upload. */
  percent?: number;
  onSave: (name: string, output: RecipeOutput) => void;
  onCancel: () => void;
}

export function SaveDialog({
  formats,
  name,
  output,
  problem,
  percent,
  onSave,
  onCancel,
}: SaveDialogProps): ReactElement {
  const [format, setFormat] = useState(
    formats.find((choice) => choice === output?.format) ?? formats[0],
  );
  const unit = UNITS[format] ?? 'px';

  function submit(fields: Record<string, string>): void {
    const widths = fields.widths?.match(/\d+/g)?.map(Number);
    onSave(fields.name, { ...(format === output?.format && output), format, widths });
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
      {formats.length > 1 && (
        <div className="entry">
          Format
          <Segmented
            label="Format"
            choices={formats}
            value={format}
            nameOf={(choice) => choice.toUpperCase()}
            onChange={setFormat}
          />
        </div>
      )}
      {unit && (
        <label className="entry">
          Widths in {unit}
          <input
            key={unit}
            name="widths"
            defaultValue={
              output && (UNITS[output.format] ?? 'px') === unit ? output.widths?.join(', ') : ''
            }
            placeholder={`One file, or a list: ${unit === 'px' ? '640, 1280' : '60, 120'}`}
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
