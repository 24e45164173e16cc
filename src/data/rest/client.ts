import { invalid, LimnerError } from '../../core/errors.js';
import { isBrowser } from '../../core/listen.js';
import { folderOf, RequestError, withDeadline } from '../http/index.js';
import { isEvent } from '../is-event.js';
import { type Cache, createCache } from './cache.js';
import { checkConfig, checkText } from './checks.js';
import { djangoConventions } from './conventions.js';
import { givenParams } from './params.js';
import { type Entry, itemRead, listRead, type Read, type Settings, type Traits } from './reads.js';
import { createTransport, type Transport } from './transport.js';
import type { Client, ClientConfig, Page, Resource } from './types.js';
import { resourceUrl } from './urls.js';
import { changes, createWrite, type Write } from './writes.js';

/** The parts of a client that the hooks use. */
export interface Engine {
  config: Settings;
  lifetime: AbortSignal;
  send: Transport;
  cache: Cache;
  write: Write;
}

const engines = /* @__PURE__ */ new WeakMap<Client, Engine>();
let defaultClient: Client | undefined;

function createResource<Item, Body>(
  { config, cache, write, lifetime }: Engine,
  path: string,
): Resource<Item, Body> {
  async function load(read: Read, signal?: AbortSignal): Promise<Entry> {
    let stop: (() => void) | undefined;
    const answer = (): Promise<Entry> =>
      new Promise((resolve, reject) => {
        stop = cache.watch(read, false, ({ entry, error, isLoading }) => {
          if (isLoading) return;
          if (entry && !error) resolve(entry);
          else reject(error ?? new RequestError('ABORTED', 'The request was cancelled'));
        });
      });
    return withDeadline([lifetime, signal], null, answer).finally(() => stop?.());
  }

  return {
    list: async (params = {}, options = {}) =>
      (
        await load(
          listRead(config, path, givenParams(params, false), options, false),
          options.signal,
        )
      ).data as Item[],
    paginatedList: async (params = {}, options = {}) =>
      (await load(
        listRead(config, path, givenParams(params, true), options, true),
        options.signal,
      )) as Page<Item>,
    retrieve: async (pk, options = {}) =>
      (await load(itemRead(config, path, pk, options), options.signal)).data as Item,
    create: (body, options = {}) => write(path, changes.create(body), options) as Promise<Item>,
    update: (pk, body, options = {}) =>
      write(path, changes.update(pk, body, options), options) as Promise<Item>,
    delete: async (pk, options = {}) => void (await write(path, changes.delete(pk), options)),
  };
}

function buildClient(unchecked: ClientConfig, traits: Traits): Client {
  const given = checkConfig(unchecked);
  const config: Settings = {
    ...given,
    fetch: given.fetch ?? given.options?.fetch,
    timeout: given.timeout ?? given.options?.timeout,
    conventions: { ...djangoConventions, ...given.conventions },
    ...traits,
    trails: new Map(),
  };
  const life = new AbortController();
  const send = createTransport(config, life.signal);
  const cache = createCache(config, send);
  const write = createWrite(config, send, cache, life.signal);
  const engine = { config, lifetime: life.signal, send, cache, write };
  // Frozen, Vue makes no proxy of it, which the query client's private fields would not survive.
  const client = Object.freeze<Client>({
    queryClient: cache.queryClient,
    resource: (path) => createResource(engine, checkText('path', path)),
    invalidate(path) {
      send.outdate();
      cache.invalidate(
        path === undefined || isEvent(path)
          ? undefined
          : [folderOf(resourceUrl(config, path as string))],
      );
    },
    destroy() {
      life.abort(new RequestError('ABORTED', 'The client was destroyed'));
      cache.clear();
    },
  });
  engines.set(client, engine);
  return client;
}

/** A back end, with a cache of its own. On a server, make one for each request. */
export function createClient(config: ClientConfig): Client {
  return buildClient(config, { keepsNothing: false });
}

/** Makes the client that hooks use where none is provided. On a server all requests share it, so there it has no cache. */
export function setupFetcher(config: ClientConfig): Client {
  return setupFetcherWith(config, { keepsNothing: !isBrowser() });
}

export function setupFetcherWith(config: ClientConfig, traits: Traits): Client {
  return (defaultClient = buildClient(config, traits));
}

/** Destroys and forgets the client that `setupFetcher` made. */
export function resetFetcher(): void {
  defaultClient?.destroy();
  defaultClient = undefined;
}

export function chooseClient(provided?: Client | null): Client {
  const client = provided ?? defaultClient;
  if (client) return client;
  throw new LimnerError(
    'data',
    'NO_CLIENT',
    'call setupFetcher(config) first, or provide a client',
  );
}

export function engineOf(client: Client): Engine {
  const engine = engines.get(client);
  if (!engine) throw invalid('data', 'client', 'made by createClient', client);
  return engine;
}
