import { absolute, folderOf } from './address.js';
import { RequestError } from './request-error.js';

const lastSegment = (url: string): string | undefined => folderOf(url).split('/').at(-2);

/** What two replies to one GET have in common, even if the data has changed between them. */
async function outline(response: Response): Promise<string> {
  const text = await response.clone().text();
  try {
    const body: unknown = JSON.parse(text);
    return Array.isArray(body) ? '[]' : Object.keys(body as object).join();
  } catch {
    return text;
  }
}

/**
 * Throws if a redirect has turned a POST into a GET of the same thing, as a 301 to add a slash does.
 * A 307 keeps the POST, and a browser does not say which of them it followed. So where the reply
 * could be either, it is compared with that to a real GET.
 */
export async function checkRedirectedPost(
  send: (url: string, init: RequestInit) => Promise<Response>,
  url: string,
  init: RequestInit,
  response: Response,
): Promise<void> {
  if (!response.redirected || response.status !== 200 || init.method !== 'POST') return;
  const [asked, reached] = [absolute(url), absolute(response.url)];
  const [from, to] = [asked, reached].map(({ origin, pathname }) => origin + pathname);
  // A server that sends us on to the new item, or back to the list, has done its work.
  if (from === to || lastSegment(from) !== lastSegment(to)) return;
  // As on the redirect itself, credentials do not go to another origin.
  const headers = new Headers(init.headers);
  if (asked.origin !== reached.origin) headers.delete('Authorization');
  const read = await send(response.url, { ...init, method: 'GET', body: undefined, headers });
  if (!read.ok || (await outline(read)) !== (await outline(response))) return;
  const message = `The POST was redirected to ${reached.pathname} and became a GET, so nothing was written`;
  throw new RequestError('BAD_RESPONSE', message, { response });
}
