import { useApiFetch } from 'limner/react';
import type { ReactElement } from 'react';
import './library.css';
import { Pictures } from './pictures.js';
import { RecipeList } from './recipe-list.js';
import { RenderAll } from './render-all.js';

export function LibraryPage(): ReactElement {
  const folder = useApiFetch<{ name: string }>('folder').data;
  return (
    <main className="library">
      <RenderAll>
        <div>
          <h1>Library</h1>
          <p>
            The recipes in <code>{folder?.name ?? 'your folder'}</code>. They are plain files: edit
            them anywhere, and commit them.
          </p>
        </div>
      </RenderAll>
      <RecipeList />
      <Pictures />
    </main>
  );
}
