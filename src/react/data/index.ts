export * from '../../data/index.js';
export { ClientProvider, useClient } from './client.js';
export { type Actions, useActions } from './use-actions.js';
export { useApiFetch } from './use-api-fetch.js';
export { createFetch, useFetch, type UseFetchReturn } from './use-fetch.js';
export { useUploadFile } from './use-upload-file.js';
