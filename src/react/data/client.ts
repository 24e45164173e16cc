import { createContext, createElement, type ReactElement, type ReactNode, useContext } from 'react';
import type { Client } from '../../data/index.js';
import { chooseClient } from '../../data/rest/index.js';

const ClientContext = /* @__PURE__ */ createContext<Client | null>(null);

/** Gives `client` to the hooks below it. */
export function ClientProvider({
  client,
  children,
}: {
  client: Client;
  children?: ReactNode;
}): ReactElement {
  return createElement(ClientContext.Provider, { value: client }, children);
}

/** The nearest provided client, or else the one that `setupFetcher` made. */
export function useClient(): Client {
  return chooseClient(useContext(ClientContext));
}
