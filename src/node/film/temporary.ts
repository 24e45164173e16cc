import { tmpdir } from 'node:os';
import { sweepDrafts } from '../files.js';

let swept: Promise<void> | undefined;

/** The system's folder for temporary files, rid of the drafts that killed renders have left there. */
export async function temporaryFolder(): Promise<string> {
  await (swept ??= sweepDrafts(tmpdir()).catch(() => undefined));
  return tmpdir();
}
