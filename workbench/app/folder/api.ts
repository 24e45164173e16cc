import { createClient, type FetchError } from 'limner/data';
import {
  csrfCookieName,
  type Picture,
  type RecipeChange,
  type Refusal,
  type SavedRecipe,
} from '../../server/protocol.js';
import { messageOf } from '../parts/messages.js';

export const client = createClient({
  baseUrl: '/api',
  csrf: { enabled: true, cookieName: csrfCookieName(location.port) },
  retry: 1,
});

export const recipes = client.resource<SavedRecipe, RecipeChange>('recipes');

export function pictureUrl({ id, look }: Picture): string {
  return `/api/pictures/${encodeURIComponent(id)}?look=${look}`;
}

export function thumbnailUrl({ id, look }: SavedRecipe): string {
  return `/api/recipes/${encodeURIComponent(id)}/thumbnail?look=${look}`;
}

/** Asks the server for a file of `format`, and gives its reply unless that is a refusal. */
export async function postFor(
  format: string,
  path: string,
  body: BodyInit,
  signal?: AbortSignal,
): Promise<Response> {
  const token =
    new RegExp(`${csrfCookieName(location.port)}=([^;]*)`).exec(document.cookie)?.[1] ?? '';
  const response = await fetch(`/api/${path}`, {
    method: 'POST',
    headers: { 'X-CSRF-Token': token },
    body,
    signal,
  }).catch(() =>
    Promise.reject(new Error(`The server, which writes ${format.toUpperCase()}, did not answer.`)),
  );
  if (response.ok) return response;
  throw new Error(((await response.json()) as Refusal).message);
}

/** Turns a PNG of this width into another format. */
export async function encodeOnServer(png: Blob, format: string, width: number): Promise<Blob> {
  return (await postFor(format, `encodings/${format}?width=${width}`, png)).blob();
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
