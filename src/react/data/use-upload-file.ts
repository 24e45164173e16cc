import type { UploadOptions } from '../../data/index.js';
import { createUploader, type UploadCalls, type UploadState } from '../../data/rest/index.js';
import { useLatest } from '../use-store.js';
import { useBound, usePerClient } from './use-bound.js';

type Upload<Data> = UploadState<Data> & UploadCalls<Data>;

/** Sends a file through the client, with progress. Unmounting cancels it. */
export function useUploadFile<Data = unknown>(path: string, options?: UploadOptions): Upload<Data> {
  const latest = useLatest({ path, options });
  const [uploader] = usePerClient((engine) =>
    createUploader(engine, () => [latest.path, latest.options]),
  );
  return { ...useBound(uploader), ...uploader.calls } as Upload<Data>;
}
