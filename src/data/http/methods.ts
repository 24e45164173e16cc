/** Whether a method leaves the server as it was, so that it may be shared, repeated or dropped. */
export function isRead(method = 'GET'): boolean {
  return /^(GET|HEAD|OPTIONS)$/i.test(method);
}
