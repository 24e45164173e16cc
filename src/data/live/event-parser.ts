export interface StreamSink {
  /** A block has ended that sets the last event's id. It may have no message. */
  id(id: string): void;
  message(type: string, data: string, id: string | undefined): void;
  /** The server's `retry` field, in ms. */
  retry(ms: number): void;
}

/**
 * Reads an event stream's text, cut anywhere, as the HTML standard's section on server-sent events
 * says. Returns the function that takes each piece. A block that never ends has no effect.
 */
export function createEventParser(sink: StreamSink): (piece: string) => void {
  let partialLine = '';
  /** A CR ends its line at once, so an LF at the start of the next piece belongs to it. */
  let isAfterCr = false;
  let type = '';
  let data: string[] = [];
  let id: string | undefined;

  function endBlock(): void {
    if (data.length) sink.message(type || 'message', data.join('\n'), id);
    else if (id !== undefined) sink.id(id);
    [type, data, id] = ['', [], undefined];
  }

  function readLine(line: string): void {
    if (!line) return endBlock();
    const [field] = line.split(':', 1);
    const value = line.slice(field.length + 1).replace(/^ /, '');
    if (field === 'data') data.push(value);
    else if (field === 'event') type = value;
    else if (field === 'id' && !value.includes('\0')) id = value;
    else if (field === 'retry' && /^\d+$/.test(value)) sink.retry(Number(value));
  }

  return (piece) => {
    const lines = piece.slice(isAfterCr && piece[0] === '\n' ? 1 : 0).split(/\r\n?|\n/);
    isAfterCr = piece.endsWith('\r');
    lines[0] = partialLine + lines[0];
    partialLine = lines.pop()!;
    lines.forEach(readLine);
  };
}
