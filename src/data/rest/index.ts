export { planApiFetch } from './api-fetch.js';
export { chooseClient, type Engine, engineOf, setupFetcherWith } from './client.js';
export { createLister, type Lister, listInput } from './lister.js';
export { currentFields, currentParams, type ListArguments } from './params.js';
export { type Bindable, createReader, itemInput } from './reader.js';
export { createUploader, type UploadCalls, type UploadState } from './upload.js';
export { createWriter } from './writer.js';
export { type Change, changes } from './writes.js';
export type { ActionState, ListValues, PageCalls, WriteCalls } from './types.js';
