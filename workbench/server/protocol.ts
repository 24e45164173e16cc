// What the server and the app say to each other. The app imports this file, so it uses nothing of Node.
import type { AnyRecipe, RecipeEffect } from 'limner/node';

export const MAX_UPLOAD_BYTES = 50e6;
/** Where "Render all" writes, inside the folder. */
export const OUTPUT_FOLDER = 'rendered';

/** Cookies are shared by every port of a host, so each Workbench names its own. */
export function csrfCookieName(port: string): string {
  return `limner_csrf_${port}`;
}

/** `handwriting` is a recipe that writes text, and `art` any other with steps or a look. The others are the effects of version 1. */
export type RecipeKind = 'art' | 'handwriting' | RecipeEffect;

export function kindOf(recipe: AnyRecipe | undefined): RecipeKind | undefined {
  return recipe?.version === 1 ? recipe.effect : recipe && (recipe.write ? 'handwriting' : 'art');
}

export interface SavedRecipe {
  /** Its path in the folder, without `.limner.json`. */
  id: string;
  /** Changes with the file's content. A save must name the one that it replaces. */
  revision: string;
  /** In Unix ms. */
  modified: number;
  /** Missing if the file cannot be read; `problem` then says why. */
  recipe?: AnyRecipe;
  problem?: string;
  /** Its source, as a path in the folder. */
  picture?: string;
  /** Changes with the recipe and with its source. */
  look: string;
  /** In the reply to a save or a deletion: the file as it was, in base64, to undo with. */
  previous?: string;
}

/** A write. It has one of `recipe`, `content` and `copyOf`, or only an `id`, which renames. */
export interface RecipeChange {
  id?: string;
  revision?: string;
  recipe?: Partial<AnyRecipe>;
  /** With `recipe`: its source, as a path in the folder. */
  picture?: string;
  /** A `previous` to put back. */
  content?: string;
  copyOf?: string;
}

export interface Picture {
  /** Its path in the folder. */
  id: string;
  /** Changes with the file. */
  look: string;
}

export interface Render {
  id: string;
  status: 'running' | 'completed' | 'failed' | 'cancelled';
  totalNodes: number;
  completedNodes: number;
  currentProgressMessage: string;
  /** One message for each recipe that failed. */
  problems: string[];
}

/** The body of every refusal. A conflict has the recipe that is in the way. */
export interface Refusal {
  message: string;
  current?: SavedRecipe;
}

/** Each message on the socket names what has changed. */
export type Topic = 'files' | 'renders';

/** A film that is only exported is not stored, and may be larger than an upload. */
export const MAX_EXPORTED_BYTES = 500e6;

/** An export's reply is lines of these, as JSON. The file follows the line that gives its length. */
export type ExportNews = { done: number; total: number } | { message: string } | { bytes: number };
