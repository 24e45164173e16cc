import { join } from 'node:path';
import { root } from '../scripts/run-command.js';

export const siteFolder = join(root, 'site');
/** The Markdown that VitePress reads, which is written from docs/. */
export const pagesFolder = join(siteFolder, '.generated');
/** What VitePress copies into the site as it is. */
export const publicFolder = join(pagesFolder, 'public');
export const outputFolder = join(siteFolder, 'dist');
