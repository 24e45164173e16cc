import { onlineManager } from '@tanstack/query-core';
import { backoff } from 'limner/live';
import { Spinner, useWebSocket } from 'limner/react';
import { type ReactElement, useState } from 'react';
import type { Topic } from '../../server/protocol.js';
import { client } from './api.js';

const PATHS: Record<Topic, string[]> = { files: ['recipes', 'pictures'], renders: ['renders'] };
const RECONNECT = { delay: backoff({ base: 300, max: 3000 }) };
const HEARTBEAT = { interval: 5000, pongTimeout: 10_000 };

// Loopback works with no network, so it is the socket that says whether requests must wait.
onlineManager.setEventListener(() => undefined);

/** Keeps the folder's data fresh, and says so while the server is away. */
export function Connection(): ReactElement {
  const [isAway, setAway] = useState(false);

  async function resume(socket: WebSocket): Promise<void> {
    // A server that has restarted has a new CSRF token, which must come before the writes that wait.
    await fetch('/api/folder');
    if (socket.readyState !== WebSocket.OPEN) return;
    onlineManager.setOnline(true);
    setAway(false);
    client.invalidate();
  }

  useWebSocket(`ws://${location.host}/api/events`, {
    autoReconnect: RECONNECT,
    heartbeat: HEARTBEAT,
    onConnected: (socket) => void resume(socket).catch(() => socket.close()),
    onDisconnected() {
      onlineManager.setOnline(false);
      setAway(true);
    },
    onMessage(_, { data }) {
      for (const path of PATHS[data as Topic] ?? []) client.invalidate(path);
    },
  });

  return (
    <div role="status">
      {isAway && (
        <p className="toast" data-trouble>
          <Spinner aria-hidden />
          <span>
            <strong>The server is away.</strong> Your work is kept here while the page reconnects.
          </span>
        </p>
      )}
    </div>
  );
}
