import { absolute, folderOf, readReply, RequestError } from '../http/index.js';

const SIGN_IN_PATH = /[/_.-]((log|sign)[_-]?[io]n|sso|authorize)[/_.-]/i;
const WEB_PAGE = /^\s*<(!--|!doctype html|html|head|body)/i;

const parentOf = (folder: string): string => folder.replace(/[^/]*\/$/, '');

/**
 * The body of the reply to a write at `url`. One that is not JSON, such as `OK`, is no failure. But
 * a 200 may not be the API's answer at all: a sign-in page may have taken its place, or the app's
 * own `index.html`, with which many servers answer any URL that they do not know.
 */
export async function readWriteReply(response: Response, url: string): Promise<unknown> {
  const asked = folderOf(absolute(url).pathname);
  const reached = response.redirected ? folderOf(absolute(response.url).pathname) : asked;
  const body = await readReply(response, 'json').catch((error: unknown) => {
    if (!(error instanceof RequestError && error.code === 'BAD_RESPONSE')) throw error;
    // After its work, a server may send us on to the page of the new item, or of the list.
    const isOwnPage =
      parentOf(reached) === asked || (parentOf(asked) === reached && reached !== '/');
    if (response.status === 200 && WEB_PAGE.test(error.body as string) && !isOwnPage) throw error;
    return error.body;
  });
  const isTurnedAway =
    SIGN_IN_PATH.test(reached) && !SIGN_IN_PATH.test(asked) && !reached.startsWith(asked);
  if (!isTurnedAway) return body;
  const message = `The write was redirected to ${reached}, which asks the user to sign in`;
  throw new RequestError('BAD_RESPONSE', message, { response, body });
}
