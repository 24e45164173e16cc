import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Shell } from './shell/shell.js';
import './styles/base.css';
import './styles/layout.css';
import './styles/controls.css';
import './styles/fields.css';
import './styles/code.css';
// After the styles, whose layer must come before Limner's.
import { FolderProvider } from './folder/provider.js';

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <FolderProvider>
      <Shell />
    </FolderProvider>
  </StrictMode>,
);
