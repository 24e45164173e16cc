import { type MaybeRefOrGetter, toValue } from 'vue';
import type { UploadOptions } from '../../data/index.js';
import {
  createUploader,
  engineOf,
  type UploadCalls,
  type UploadState,
} from '../../data/rest/index.js';
import type { ComputedRefs } from '../computed-refs.js';
import { useClient } from './client.js';
import { useBound } from './use-bound.js';

type Upload<Data> = ComputedRefs<UploadState<Data>> & UploadCalls<Data>;

/** Sends a file through the client, with progress. Unmounting cancels it. */
export function useUploadFile<Data = unknown>(
  path: MaybeRefOrGetter<string>,
  options?: MaybeRefOrGetter<UploadOptions | undefined>,
): Upload<Data> {
  const uploader = createUploader(engineOf(useClient()), () => [toValue(path), toValue(options)]);
  return { ...useBound(uploader), ...uploader.calls } as Upload<Data>;
}
