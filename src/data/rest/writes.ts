import { encodeBody, type FetchError, folderOf, isPlain, withDeadline } from '../http/index.js';
import type { Cache } from './cache.js';
import { checkOptions } from './checks.js';
import { requestJson } from './json-request.js';
import type { Patch } from './patches.js';
import type { Settings } from './reads.js';
import { attempt, followNetwork, retryPolicy, seemsOffline } from './retry.js';
import { createSharing, requestKey } from './sharing.js';
import { clientContentType, type SendOptions, type Transport } from './transport.js';
import type { PrimaryKey, UpdateOptions, WriteOptions } from './types.js';
import { itemUrl, resourceUrl, withSlash } from './urls.js';

/** A change to a collection, or to one item of it if it has a `pk`, even an undefined one. */
export interface Change {
  method: string;
  pk?: PrimaryKey;
  body?: unknown;
}

export interface ChangeOptions extends Omit<WriteOptions, 'optimistic'>, SendOptions {
  optimistic?: boolean | ((body: never) => unknown);
  signal?: AbortSignal;
  onPause?(isPaused: boolean): void;
}

export type Write = (path: string, change: Change, options: ChangeOptions) => Promise<unknown>;

export const changes = {
  create: (body: unknown): Change => ({ method: 'POST', body }),
  update: (pk: PrimaryKey, body: unknown, options?: UpdateOptions): Change => ({
    method: options?.partialUpdate === false ? 'PUT' : 'PATCH',
    pk,
    body,
  }),
  delete: (pk: PrimaryKey): Change => ({ method: 'DELETE', pk }),
};

function draftOf(
  folder: string,
  { method, pk, body }: Change,
  { optimistic }: ChangeOptions,
): Patch | undefined {
  if (!optimistic) return undefined;
  const patch = { folder, pk: pk?.toString() };
  if (method === 'DELETE') return patch;
  const fields: unknown = optimistic === true ? body : optimistic(body as never);
  return isPlain(fields) ? { ...patch, fields: { ...(fields as object) } } : undefined;
}

export function createWrite(
  config: Settings,
  send: Transport,
  cache: Cache,
  lifetime: AbortSignal,
): Write {
  const mutations = cache.queryClient.getMutationCache();
  const sharing = createSharing<unknown>();
  /** How many writes are in the line that formed while offline. */
  let queued = 0;
  let lastKey: string | false | undefined;

  async function mutate(url: string, init: RequestInit, options: ChangeOptions): Promise<unknown> {
    const { retry = 0, retryDelay = config.retryDelay } = options;
    const queues = queued > 0 || seemsOffline();
    if (queues) queued++;
    let attempts = 0;
    const unfollow = followNetwork(cache.queryClient);
    const mutation = mutations.build(cache.queryClient, {
      mutationKey: ['limner', config.baseUrl, init.method, url],
      mutationFn: () =>
        attempt(async () => {
          init.signal!.throwIfAborted();
          const isRepeat = attempts++ > 0;
          try {
            return (
              await requestJson(config, send, url, init, { ...options, deduplication: false })
            ).body;
          } catch (error) {
            // The attempt whose reply was lost has deleted it.
            if (isRepeat && init.method === 'DELETE' && (error as FetchError).status === 404)
              return null;
            throw error;
          }
        }),
      ...retryPolicy(retry, retryDelay),
      // Mutations of one scope run one after another, in the order that they were made.
      scope: queues ? { id: `limner ${config.baseUrl}` } : undefined,
    });
    const unsubscribe = mutations.subscribe(() => options.onPause?.(mutation.state.isPaused));
    try {
      return await withDeadline([init.signal], null, () => mutation.execute(undefined));
    } finally {
      if (queues) queued--;
      // Left waiting, it would hold up the line.
      if (init.signal!.aborted) mutations.remove(mutation);
      unsubscribe();
      unfollow();
    }
  }

  return async (path, change, given) => {
    const options = checkOptions(given, 'a write');
    const { trailingSlash = config.trailingSlash, invalidates = [] } = options;
    const collection = resourceUrl(config, path);
    const url = withSlash(
      'pk' in change ? itemUrl(collection, change.pk!, config.conventions.segment) : collection,
      trailingSlash,
    );
    // Encoded now, so that a write that waits sends the body as it was.
    const init = encodeBody(
      { method: change.method, headers: clientContentType(config) },
      change.body,
    );
    const outdated = [path, ...invalidates].map((other) => folderOf(resourceUrl(config, other)));

    async function start(signal: AbortSignal): Promise<unknown> {
      const draft = draftOf(outdated[0], change, options);
      const settle = draft && cache.propose(draft);
      try {
        const reply = await mutate(url, { ...init, signal }, options);
        settle?.({
          ...draft!,
          fields: draft!.fields && { ...draft!.fields, ...(isPlain(reply) && (reply as object)) },
        });
        cache.invalidate(outdated);
        return reply;
      } catch (error) {
        settle?.();
        // A write that got no clear refusal may have been made all the same.
        const { status = 0 } = (error ?? {}) as FetchError;
        cache.invalidate(status >= 400 && status < 500 ? [] : outdated);
        throw error;
      }
    }

    const key = options.deduplication && requestKey(url, init);
    // After any other write, repeating an earlier one is a new change: on, off, on must end on.
    if (key !== lastKey) sharing.close();
    lastKey = key;
    return withDeadline([lifetime, options.signal], null, (signal) =>
      key ? sharing.join(key, signal, start) : start(signal),
    );
  };
}
