import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { root } from '../../scripts/run-command.js';
import { picturePath } from '../support/node.js';

const TYPES = { '.js': 'text/javascript', '.css': 'text/css', '.png': 'image/png' };

/**
 * Serves one page for the length of the test, with `dist/elements/` at `/lib/`. Requests that
 * `holds` picks wait for `release(picks, status)`. A page that is a list comes a piece for each `release()`.
 */
export async function startPageServer(html, holds = () => false) {
  const requests = [];
  const pieces = [html].flat();
  let held = [];
  let failure = 0;
  let writePiece;

  function answer(path, response) {
    if (failure) return response.writeHead(failure).end();
    const file = path.startsWith('/lib/')
      ? join(root, 'dist/elements', path.slice('/lib/'.length))
      : picturePath('tiff/reference.png');
    response.writeHead(200, { 'content-type': TYPES[extname(file)] }).end(readFileSync(file));
  }

  const server = createServer(({ url }, response) => {
    requests.push(url);
    if (url !== '/') return holds(url) ? held.push([url, response]) : answer(url, response);
    response.writeHead(200, { 'content-type': 'text/html' }).write('<!doctype html><body>');
    writePiece = () => response[pieces.length > 1 ? 'write' : 'end'](pieces.shift());
    writePiece();
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });

  return {
    address: `http://127.0.0.1:${server.address().port}/`,
    requests,
    release(picks = () => true, status = 0) {
      if (pieces.length) return writePiece();
      const heldBefore = holds;
      holds = (path) => heldBefore(path) && !picks(path);
      failure = status;
      for (const [path, response] of held) if (picks(path)) answer(path, response);
      held = held.filter(([path]) => !picks(path));
    },
  };
}
