import { createClient, type FetchError } from 'limner/data';
import { csrfCookieName, type Refusal, type SavedRecipe } from '../../server/protocol.js';
import { messageOf } from '../parts/messages.js';

export const client = createClient({
  baseUrl: '/api',
  csrf: { enabled: true, cookieName: csrfCookieName(location.port) },
  retry: 1,
});

export const recipes = client.resource<SavedRecipe>('recipes');

export function pictureUrl(id: string): string {
  return `/api/pictures/${encodeURIComponent(id)}`;
}

export function thumbnailUrl({ id, look }: SavedRecipe): string {
  return `/api/recipes/${encodeURIComponent(id)}/thumbnail?look=${look}`;
}

/** The server's own words, if it gave any. */
export function refusalOf(error: unknown): Refusal {
  const { body, code } = error as FetchError;
  if (code === 'NETWORK_ERROR') return { message: 'The server did not answer. Nothing is lost.' };
  const { message, current } = (body ?? {}) as Partial<Refusal>;
  return { message: messageOf(message ?? error), current };
}

/** The last part of a path. */
export function baseName(id: string): string {
  return id.slice(id.lastIndexOf('/') + 1);
}

/** A recipe's id under a new name, in the same folder. */
export function renamed(id: string, name: string): string {
  return id.slice(0, id.lastIndexOf('/') + 1) + name.trim();
}
