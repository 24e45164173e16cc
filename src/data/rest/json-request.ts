import type { AfterFetchContext, OnFetchErrorContext } from '../fetch/index.js';
import { isRead, readReply, runHooks, toError } from '../http/index.js';
import type { SendOptions, Transport } from './transport.js';
import type { ClientConfig } from './types.js';
import { readWriteReply } from './write-reply.js';

export interface JsonReply {
  body: unknown;
  response: Response;
}

/** Makes one attempt at a resource's request, and gives its outcome to the client's `afterFetch` or `onFetchError`. */
export async function requestJson(
  config: ClientConfig,
  send: Transport,
  ...[url, init, options]: [url: string, init: RequestInit, options: SendOptions]
): Promise<JsonReply> {
  const { afterFetch, onFetchError } = config.options ?? {};
  /** A hook may send the request again, as after renewing a token. That outcome is then the one that counts. */
  let repeated: Promise<JsonReply> | undefined;
  async function execute(): Promise<Response | null> {
    repeated = requestJson(config, send, url, init, options);
    return repeated.then(
      (reply) => reply.response,
      () => null,
    );
  }
  const context = { url, options: { ...init, headers: {} }, cancel: () => {} };

  try {
    const response = await send(url, init, options);
    const data = await (isRead(init.method)
      ? readReply(response, 'json')
      : readWriteReply(response, url));
    const after = await runHooks<AfterFetchContext>([afterFetch], {
      data,
      response,
      context,
      execute,
    });
    return repeated ?? { body: after.data, response };
  } catch (thrown) {
    if (!onFetchError || init.signal?.aborted) throw thrown;
    const error = toError(thrown);
    const { body: data = null, response = null } = error;
    const failure = await runHooks<OnFetchErrorContext>([onFetchError], {
      error,
      data,
      response,
      context,
      execute,
    });
    if (repeated) return repeated;
    throw failure.error ?? error;
  }
}
