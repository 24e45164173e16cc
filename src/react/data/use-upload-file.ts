import type { UploadOptions } from '../../data/index.js';
import { createUploader, type UploadCalls, type UploadState } from '../../data/rest/index.js';
import { useBound, usePerClient } from './use-bound.js';
import { useLatest } from './use-latest.js';

type Upload<Data> = UploadState<Data> & UploadCalls<Data>;

/** Sends a file through the client, with progress. Unmounting cancels it. */
export function useUploadFile<Data = unknown>(path: string, options?: UploadOptions): Upload<Data> {
  const plan = useLatest<[string, UploadOptions | undefined]>([path, options]);
  const [uploader] = usePerClient((engine) => createUploader(engine, plan));
  return { ...useBound(uploader), ...uploader.calls } as Upload<Data>;
}
