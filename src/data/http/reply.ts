import { RequestError } from './request-error.js';

export type ReplyType = 'json' | 'text' | 'blob' | 'arrayBuffer' | 'formData';

/** The body of a successful reply; any other throws. `response` is left unread, for its owner. */
export async function readReply(response: Response, type: ReplyType): Promise<unknown> {
  if (response.ok && type !== 'json') {
    return type === 'formData' && response.status === 204 ? null : response.clone()[type]();
  }
  const text = await response.clone().text();
  let body: unknown = text;
  try {
    body = text.trim() ? JSON.parse(text) : null;
  } catch (cause) {
    if (response.ok) {
      throw new RequestError('BAD_RESPONSE', 'The reply is not JSON', { response, body, cause });
    }
  }
  if (response.ok) return body;
  // HTTP/2 has no status text.
  const message = response.statusText || `HTTP ${response.status}`;
  throw new RequestError('HTTP_ERROR', message, { response, body });
}
