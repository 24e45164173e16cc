import { isBrowser } from '../../core/listen.js';
import { absolute, areRelated, folderOf } from './address.js';
import { isRead } from './methods.js';

/**
 * A write makes the browser forget one URL at most, and not the lists that show the same item. Its
 * cache belongs to the page, so this record does too, whichever client or hook made the write.
 */
const outdatedFolders = /* @__PURE__ */ new Set<string>();
/** The URLs whose entry in the browser's cache has been replaced since the last write. */
let reloaded = /* @__PURE__ */ new Set<string>();

/** Has the next read of each URL at, above or below `url` pass by the browser's cache. */
export function outdateHttpCache(url: string): void {
  if (!isBrowser()) return;
  try {
    outdatedFolders.add(folderOf(absolute(url).href));
    reloaded = new Set();
  } catch {
    // No request can have gone to what is no URL.
  }
}

/** Sends a request so that no read is answered from before a write. */
export async function sendFresh(
  send: (url: string, init: RequestInit) => Promise<Response>,
  url: string,
  init: RequestInit,
): Promise<Response> {
  if (!isRead(init.method)) {
    try {
      return await send(url, init);
    } finally {
      outdateHttpCache(url);
    }
  }
  if (!outdatedFolders.size || init.cache === 'no-store') return send(url, init);
  const { href } = absolute(url);
  const [folder, since] = [folderOf(href), reloaded];
  if (since.has(href) || ![...outdatedFolders].some((other) => areRelated(folder, other)))
    return send(url, init);
  // Not `no-cache`: `Last-Modified` counts whole seconds, and so may miss the write.
  const response = await send(url, { ...init, cache: 'reload' });
  if (response.ok) since.add(href);
  return response;
}
