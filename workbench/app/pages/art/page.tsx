import type { ReactElement } from 'react';
import type { PageProps } from '../../shell/pages.js';
import './art.css';
import { CLASSICS, type ClassicName } from './classic/classics.js';
import { ClassicEditor } from './classic/editor.js';
import { Editor } from './editor.js';
import { useOwnSource } from './use-own-source.js';

/** The user's own picture is held here, so that it comes along from a version 1 recipe to steps. */
export function ArtPage({ path }: PageProps): ReactElement {
  const ownSource = useOwnSource();
  return Object.hasOwn(CLASSICS, path) ? (
    <ClassicEditor key={path} name={path as ClassicName} ownSource={ownSource} />
  ) : (
    <Editor ownSource={ownSource} />
  );
}
