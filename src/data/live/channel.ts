import { invalid } from '../../core/errors.js';
import { isBrowser } from '../../core/listen.js';
import { createStore, type Readable } from '../../core/store.js';

export type ChannelName = string | { name: string };

export interface ChannelState<Data> {
  isSupported: boolean;
  channel: BroadcastChannel | undefined;
  data: Data | undefined;
  /** Why the last message could not be posted or read. */
  error: Error | Event | null;
  isClosed: boolean;
}

export interface ChannelActions<Posted> {
  post(data: Posted): void;
  close(): void;
}

export function nameOf(channel: ChannelName): string {
  const name = typeof channel === 'string' ? channel : channel?.name;
  if (typeof name !== 'string') throw invalid('live', 'name', 'a string', name);
  return name;
}

/** Messages between the tabs of one origin. The channel is open while it has a subscriber. */
export function createBroadcastChannel<Data = unknown, Posted = Data>(
  options: ChannelName,
): Readable<ChannelState<Data>> & ChannelActions<Posted> {
  const name = nameOf(options);
  const store = createStore<ChannelState<Data>>(
    { isSupported: false, channel: undefined, data: undefined, error: null, isClosed: false },
    () => {
      if (isBrowser() && typeof BroadcastChannel !== 'undefined') {
        const channel = new BroadcastChannel(name);
        channel.onmessage = ({ data }: MessageEvent<Data>) => store.update({ data });
        channel.onmessageerror = (error) => store.update({ error });
        store.update({ isSupported: true, channel, isClosed: false });
      }
      return close;
    },
  );

  function close(): void {
    store.get().channel?.close();
    store.update({ isClosed: true });
  }

  return {
    ...store.readable,
    close,
    post(data) {
      try {
        store.get().channel?.postMessage(data);
        store.update({ error: null });
      } catch (error) {
        store.update({ error: error as Error });
      }
    },
  };
}
