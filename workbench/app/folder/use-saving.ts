import type { AnyRecipe, RecipeOutput } from 'limner/node';
import { useActions } from 'limner/react';
import { useRef, useState } from 'react';
import type { RecipeChange, RecipeKind, SavedRecipe } from '../../server/protocol.js';
import type { Settings } from '../parts/use-settings.js';
import { refusalOf } from './api.js';
import { recipeFrom, splitRecipe, type Values, withoutSample } from './recipe-settings.js';
import { unsave, useOfferUndo } from './undo.js';
import type { OpenRecipe } from './use-open-recipe.js';
import { useUpload } from './use-upload.js';

/** What a page shows: a picture in the folder, or one to upload with the recipe. */
export interface Subject {
  name: string;
  /** Missing if `name` is its path in the folder. */
  file?: () => Promise<File>;
  /** Whether it is the user's own file, which is gone once the page is left. */
  isOwn?: boolean;
}

export interface Draft {
  id: string;
  recipe: AnyRecipe;
  picture?: string;
}

export type Step =
  | { kind: 'idle'; problem?: string }
  | { kind: 'naming'; problem?: string }
  | { kind: 'conflict'; draft: Draft; theirs: SavedRecipe };

interface Saving {
  step: Step;
  setStep: (step: Step) => void;
  /** Saves the present settings. `output` replaces the recipe's first. */
  save: (id: string, output?: RecipeOutput) => void;
  replace: (draft: Draft, theirs: SavedRecipe) => void;
  cancel: () => void;
  percent: number | undefined;
  /** Whether a save waits for the server to come back. */
  isWaiting: boolean;
}

export function useSaving(
  effect: RecipeKind,
  settings: Settings<Values>,
  subject: Subject | undefined,
  open: OpenRecipe,
): Saving {
  const { useCreate, useUpdate } = useActions<SavedRecipe, RecipeChange>('recipes');
  const create = useCreate({ throwOnError: true });
  const update = useUpdate({ throwOnError: true });
  const { upload, cancel, percent } = useUpload();
  const offerUndo = useOfferUndo();
  const [step, setStep] = useState<Step>({ kind: 'idle' });
  const isBusy = useRef(false);

  function recipeOf(output?: RecipeOutput): AnyRecipe {
    const { original } = open;
    const values = {
      ...(original && splitRecipe(original, settings).hidden),
      ...withoutSample(settings.value),
    };
    const outputs = output ? [output, ...(original?.outputs.slice(1) ?? [])] : original?.outputs;
    return recipeFrom(effect, values, outputs, original);
  }

  /** Without a revision to replace, it makes a new file. */
  async function write(draft: Draft, revision: string | undefined): Promise<void> {
    const { id, ...body } = draft;
    try {
      const saved = await (revision
        ? update.execute(id, { ...body, revision })
        : create.execute(draft));
      if (!saved) return;
      open.remember(saved);
      offerUndo({ message: `Saved ${id}`, undo: () => unsave(saved) });
      setStep({ kind: 'idle' });
    } catch (error) {
      const theirs = refusalOf(error).current;
      if (!theirs) throw error;
      setStep({ kind: 'conflict', draft, theirs });
    }
  }

  function run(work: () => Promise<void>): void {
    if (isBusy.current) return;
    isBusy.current = true;
    work()
      .catch((error: unknown) =>
        setStep(({ kind }) => ({
          kind: kind === 'naming' ? kind : 'idle',
          problem: refusalOf(error).message,
        })),
      )
      .finally(() => (isBusy.current = false));
  }

  return {
    step,
    setStep,
    percent,
    isWaiting: create.isPaused || update.isPaused,
    save: (id, output) =>
      run(async () => {
        const recipe = recipeOf(output);
        const picture = subject?.file ? await upload(await subject.file()) : subject?.name;
        if (subject && !picture) return;
        await write({ id, recipe, picture }, id === open.saved?.id ? open.revision : undefined);
      }),
    replace: (draft, { revision }) => run(() => write(draft, revision)),
    cancel() {
      cancel();
      setStep({ kind: 'idle' });
    },
  };
}
