import { invalid } from '../../core/errors.js';
import { createStore } from '../../core/store.js';
import { absolute } from '../http/index.js';
import type { Engine } from './client.js';
import type { Bindable } from './reader.js';
import type { ActionState, MutationActionOptions } from './types.js';
import { createWriter } from './writer.js';

export interface UploadOptions extends Omit<MutationActionOptions, 'optimistic' | 'deduplication'> {
  /** Default: `POST`. */
  method?: 'POST' | 'PUT' | 'PATCH';
  /** The form field for a file. Default: `file`. */
  fieldName?: string;
}

export interface UploadState<Data> extends ActionState<Data> {
  /** The share that has been sent, from 0 to 1. */
  progress: number;
}

export interface UploadCalls<Data> {
  /** Sends a file with any further fields, or a whole form, in place of an upload under way. */
  execute: (file: Blob | FormData, fields?: Record<string, string | Blob>) => Promise<Data | null>;
  cancel: () => void;
}

const BODILESS = [204, 205, 304];

/** A `Response` cannot be made with these two fields, nor does a clone keep them. */
function asRedirected(response: Response, url: string): Response {
  return Object.defineProperties(response, {
    redirected: { value: true },
    url: { value: url },
    clone: { value: () => asRedirected(Response.prototype.clone.call(response), url) },
  });
}

function responseOf(xhr: XMLHttpRequest, url: string): Response {
  const { status, statusText } = xhr;
  const lines = xhr.getAllResponseHeaders().matchAll(/^([^:\r\n]+): (.*)$/gm);
  const headers = [...lines].map(([, name, value]): [string, string] => [name, value]);
  const response = new Response(BODILESS.includes(status) ? null : (xhr.response as Blob), {
    status,
    statusText,
    headers,
  });
  return xhr.responseURL === absolute(url).href.split('#')[0]
    ? response
    : asRedirected(response, xhr.responseURL);
}

/** `fetch` cannot report an upload's progress, so this does its job with `XMLHttpRequest`. */
async function sendWithProgress(
  url: string,
  init: RequestInit,
  onProgress: (share: number) => void,
): Promise<Response> {
  const xhr = new XMLHttpRequest();
  /** Kept for a reply that is cut short, since the upload has been taken all the same. */
  let accepted: Response | undefined;
  return new Promise((resolve, reject) => {
    xhr.open(init.method!, url);
    xhr.responseType = 'blob';
    xhr.withCredentials = init.credentials === 'include';
    for (const [name, value] of new Headers(init.headers)) xhr.setRequestHeader(name, value);
    xhr.upload.onprogress = ({ loaded, total }) => total && onProgress(loaded / total);
    xhr.onreadystatechange = () => {
      if (xhr.readyState === xhr.HEADERS_RECEIVED && xhr.status < 300)
        accepted = responseOf(xhr, url);
    };
    const fail = (): void => reject(new TypeError('The upload failed'));
    xhr.onload = () => resolve(responseOf(xhr, url));
    xhr.onerror = () => (accepted && !accepted.redirected ? resolve(accepted) : fail());
    xhr.onabort = fail;
    init.signal?.addEventListener('abort', () => xhr.abort());
    xhr.send(init.body as FormData);
  });
}

function formOf(
  file: Blob | FormData,
  fieldName: string,
  fields: Record<string, string | Blob>,
): FormData {
  if (!(file instanceof Blob || file instanceof FormData)) {
    throw invalid('data', 'file', 'a File, a Blob or a FormData', file, 'INVALID_ARGUMENT');
  }
  const form = new FormData();
  const own = file instanceof Blob ? [[fieldName, file] as const] : file;
  for (const [name, value] of [...Object.entries(fields), ...own]) form.append(name, value);
  return form;
}

export function createUploader(
  engine: Engine,
  plan: () => [path: string, options: UploadOptions | undefined],
): Bindable<UploadState<unknown>> & { calls: UploadCalls<unknown> } {
  const writer = createWriter(engine);
  const store = createStore({ ...writer.get(), progress: 0 });
  writer.subscribe(store.update);
  let flight: AbortController | undefined;

  function cancel(): void {
    flight?.abort();
    if (store.get().isLoading) store.update({ progress: 0 });
  }

  return {
    get: store.get,
    subscribe: store.subscribe,
    start: () => cancel,
    calls: {
      cancel,
      async execute(file, fields = {}) {
        const [path, { method = 'POST', fieldName = 'file', ...options } = {}] = plan();
        const body = formOf(file, fieldName, fields);
        flight?.abort();
        const { signal } = (flight = new AbortController());
        const onProgress = (progress: number): unknown =>
          signal.aborted || store.update({ progress });
        onProgress(0);
        return writer.run(
          path,
          { method, body },
          { ...options, signal, fetch: (url, init) => sendWithProgress(url, init, onProgress) },
        );
      },
    },
  };
}
