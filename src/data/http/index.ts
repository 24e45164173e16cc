export { encodeBody, fingerprint, isPlain } from './body.js';
export { withDeadline } from './deadline.js';
export { mergeHeaders } from './headers.js';
export { current, type Live } from './live.js';
export { isRead } from './methods.js';
export { readReply, type ReplyType } from './reply.js';
export { type FetchError, RequestError, toError } from './request-error.js';
export { joinUrl } from './join-url.js';
