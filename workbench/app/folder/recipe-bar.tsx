import type { RecipeFormat } from 'limner/node';
import { ProgressBar, useKeyStroke } from 'limner/react';
import type { ReactElement } from 'react';
import { kindOf, type RecipeKind } from '../../server/protocol.js';
import { stemOf } from '../parts/download.js';
import { Icon } from '../parts/icon.js';
import type { Settings } from '../parts/use-settings.js';
import { baseName, renamed } from './api.js';
import { ConflictDialog } from './conflict-dialog.js';
import { linkTo } from './kinds.js';
import { splitRecipe, type Values } from './recipe-settings.js';
import { SaveDialog } from './save-dialog.js';
import { useLostFile } from './use-lost-file.js';
import { type OpenRecipe, useOpenRecipe } from './use-open-recipe.js';
import { type Subject, useSaving } from './use-saving.js';

interface RecipeBarProps<Value> {
  effect: RecipeKind;
  /** What it can be saved as. The first is the default. */
  formats: readonly RecipeFormat[];
  settings: Settings<Value>;
  /** Missing for art that needs no picture. */
  subject?: Subject;
  /** Why what is showing cannot be saved. */
  obstacle?: string;
  /** The URL's `source` is now the picture to show, in place of the user's own file. */
  onSource?: () => void;
}

const STATES: Record<OpenRecipe['state'], string> = {
  none: 'Not saved yet',
  opening: 'Opening',
  saved: 'Saved',
  edited: 'Unsaved changes',
  outdated: 'Changed on disk too',
  missing: 'Not in the folder',
  unreadable: 'Cannot be opened here',
};

/** Says which recipe is open, and saves the page's settings as one. */
export function RecipeBar<Value>({
  effect,
  formats,
  subject,
  obstacle,
  onSource,
  ...props
}: RecipeBarProps<Value>): ReactElement {
  const settings = props.settings as unknown as Settings<Values>;
  const open = useOpenRecipe(effect, settings, subject?.file ? null : subject?.name, () =>
    onSource?.(),
  );
  const { step, setStep, save, replace, cancel, percent, isWaiting } = useSaving(
    effect,
    settings,
    subject,
    open,
  );
  const { id, saved, state, original: recipe } = open;
  const otherEffect = state === 'unreadable' && kindOf(saved?.recipe);
  const lostFile = useLostFile(subject);
  const hidden = recipe ? Object.keys(splitRecipe(recipe, settings).hidden) : [];

  const askName = (): void =>
    setStep(obstacle ? { kind: 'idle', problem: obstacle } : { kind: 'naming' });

  function saveNow(): void {
    // A new last step may lack the recipe's format, so the user chooses another.
    if (!recipe || !saved || obstacle || !formats.includes(recipe.outputs[0].format)) askName();
    else if (id !== undefined && state !== 'saved' && state !== 'opening') save(id);
  }

  useKeyStroke('s', (event) => {
    if (!(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    if (step.kind === 'idle') saveNow();
  });

  return (
    <section className="recipe-bar" aria-label="Recipe" data-state={state}>
      <div>
        <p className="recipe-name">{id ?? 'New recipe'}</p>
        <p className="recipe-state" role="status">
          {isWaiting ? 'Waiting for the server' : STATES[state]}
        </p>
      </div>
      {recipe && (
        <button className="button" onClick={askName}>
          Save as
        </button>
      )}
      <button className="button primary" onClick={saveNow}>
        <Icon name="save" /> Save
      </button>
      {percent !== undefined && step.kind === 'idle' && (
        <ProgressBar value={percent} label="Uploading the picture" />
      )}
      {hidden.length > 0 && (
        <p className="caption">The preview leaves out {hidden.join(', ')}; saving keeps that.</p>
      )}
      {otherEffect && id && (
        <p className="caption">
          It is <a href={linkTo(otherEffect, { recipe: id })}>another kind of recipe</a>.
        </p>
      )}
      {lostFile && (
        <p className="problem">{lostFile} was not saved. Choose it again to go on with it.</p>
      )}
      <p className="problem" role="alert">
        {(step.kind === 'idle' && step.problem) || saved?.problem}
      </p>

      {step.kind === 'naming' && (
        <SaveDialog
          formats={formats}
          name={baseName(id ?? (subject ? `${stemOf(subject.name)}-${effect}` : 'sky'))}
          output={recipe?.outputs[0]}
          problem={step.problem}
          percent={percent}
          onSave={(name, output) => save(renamed(id ?? '', name), output)}
          onCancel={cancel}
        />
      )}
      {step.kind === 'conflict' && (
        <ConflictDialog
          theirs={step.theirs}
          mine={step.draft}
          isOwn={step.theirs.id === id}
          onReplace={() => replace(step.draft, step.theirs)}
          onAdopt={() => {
            open.adopt(step.theirs);
            cancel();
          }}
          onRename={askName}
          onCancel={cancel}
        />
      )}
    </section>
  );
}
