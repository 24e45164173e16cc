import { type App, hasInjectionContext, inject, type InjectionKey, provide } from 'vue';
import type { Client } from '../../data/index.js';
import { chooseClient } from '../../data/rest/index.js';

const CLIENT: InjectionKey<Client> = /* @__PURE__ */ Symbol('limner client');

/** Gives `client` to the hooks of the current component's descendants, or to those of a whole `app`. */
export function provideClient(client: Client, app?: App): void {
  if (app) app.provide(CLIENT, client);
  else provide(CLIENT, client);
}

/** The nearest provided client, or else the one that `setupFetcher` made. */
export function useClient(): Client {
  return chooseClient(hasInjectionContext() ? inject(CLIENT, null) : null);
}
