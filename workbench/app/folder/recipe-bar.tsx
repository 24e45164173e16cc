import type { RecipeEffect } from 'limner/node';
import { ProgressBar, useKeyStroke } from 'limner/react';
import type { ReactElement } from 'react';
import { stemOf } from '../parts/download.js';
import { Icon } from '../parts/icon.js';
import type { Settings } from '../parts/use-settings.js';
import { baseName, renamed } from './api.js';
import { ConflictDialog } from './conflict-dialog.js';
import { linkTo } from './effects.js';
import { splitRecipe, type Values } from './recipe-settings.js';
import { SaveDialog } from './save-dialog.js';
import { useLostFile } from './use-lost-file.js';
import { type OpenRecipe, useOpenRecipe } from './use-open-recipe.js';
import { type Subject, useSaving } from './use-saving.js';

interface RecipeBarProps<Value> {
  effect: RecipeEffect;
  settings: Settings<Value>;
  /** Clouds have none. */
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
  const otherEffect = state === 'unreadable' && saved?.recipe?.effect;
  const lostFile = useLostFile(subject);
  const hidden = recipe ? Object.keys(splitRecipe(recipe, settings).hidden) : [];

  const askName = (): void =>
    setStep(obstacle ? { kind: 'idle', problem: obstacle } : { kind: 'naming' });

  function saveNow(): void {
    if (!recipe || !saved || obstacle) askName();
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
          It is <a href={linkTo(otherEffect, { recipe: id })}>a {otherEffect} recipe</a>.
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
          effect={effect}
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
