import { mergeHeaders } from './headers.js';

/** Whether a value is data for JSON, as opposed to something that `fetch` can send as it is. */
export function isPlain(value: unknown): boolean {
  return /^\[object (Object|Array)]$/.test(Object.prototype.toString.call(value));
}

/** Adds a payload to `init`. `type` is `json`, `text` or a media type; objects and arrays are JSON. */
export function encodeBody(init: RequestInit, payload: unknown, type?: string): RequestInit {
  type ??= isPlain(payload) ? 'json' : undefined;
  const given = payload !== undefined && payload !== null;
  const isJson = type === 'json' || (isPlain(payload) && /json/i.test(type ?? ''));
  const encoded = isJson ? JSON.stringify(payload) : (payload as BodyInit);
  const body = given ? encoded : init.body;
  const mediaType = type === 'json' ? 'application/json' : type === 'text' ? 'text/plain' : type;
  const headers = mergeHeaders(
    given && mediaType ? { 'Content-Type': mediaType } : {},
    init.headers,
  );
  // Only `fetch` knows a form's boundary, and it writes the header only where there is none.
  if (body instanceof FormData) {
    for (const name in headers) if (/^content-type$/i.test(name)) delete headers[name];
  }
  return { ...init, body, headers };
}

/** Text that changes when a value does, and not when an equal one is made anew. */
export function fingerprint(value: unknown): string {
  return JSON.stringify(value, (_, part: unknown) => {
    if (part instanceof Blob) return [part.size, part.type, (part as File).name];
    if (part instanceof FormData || part instanceof URLSearchParams) return [...part];
    return typeof part === 'bigint' ? String(part) : part;
  });
}
