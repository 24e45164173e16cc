import type { Server } from 'node:http';
import { WebSocketServer } from 'ws';
import { isOurs } from './guards.js';
import type { Topic } from './protocol.js';

export interface Events {
  announce(topic: Topic): void;
  attach(server: Server): void;
}

/** Tells every open tab what has changed. Event streams would use up a browser's six connections. */
export function createEvents(): Events {
  const sockets = new WebSocketServer({ noServer: true, maxPayload: 64 });
  return {
    announce(topic) {
      for (const client of sockets.clients) client.send(topic);
    },
    attach(server) {
      server.on('upgrade', (request, socket, head) => {
        socket.on('error', () => socket.destroy());
        // A browser always names the origin of a socket, and lets any page open one.
        if (
          request.url !== '/api/events' ||
          !isOurs(request.headers.host, request.headers.origin ?? '')
        )
          return void socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
        sockets.handleUpgrade(request, socket, head, (client) => {
          client.on('error', () => client.terminate());
          // The heartbeat, by which a page learns that the server has frozen.
          client.on('message', () => client.send('ping'));
        });
      });
    },
  };
}
