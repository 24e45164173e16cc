import { ClientProvider } from 'limner/react';
import 'limner/styles.css';
import type { ReactElement, ReactNode } from 'react';
import { client } from './api.js';
import { Connection } from './connection.js';
import './folder.css';
import { UndoToast } from './undo-toast.js';

/** Joins every page to the folder on the server. */
export function FolderProvider({ children }: { children: ReactNode }): ReactElement {
  return (
    <ClientProvider client={client}>
      {children}
      <aside className="toasts" aria-label="Messages">
        <Connection />
        <UndoToast />
      </aside>
    </ClientProvider>
  );
}
