import { once } from 'node:events';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { LETTERS, PHOTO } from '../recipes/scene.js';
import { limner, picturePath } from '../support/node.js';
import { serveScene } from './folder.js';

async function serve() {
  const served = await serveScene();
  const cookie = (await fetch(`${served.origin}/api/folder`)).headers.get('set-cookie');
  const token = /=([^;]+)/.exec(cookie)[1];

  /** Sends the path as written, which `fetch` would tidy. */
  async function raw(method, path, headers, body) {
    const sent = request({ host: '127.0.0.1', port: served.port, method, path, headers });
    const [response] = await once(sent.on('error', () => undefined).end(body), 'response');
    const reply = await text(response);
    const isJson = response.headers['content-type']?.includes('json');
    return {
      status: response.statusCode,
      headers: response.headers,
      body: isJson ? JSON.parse(reply) : reply,
    };
  }
  const call = (method, path, body) =>
    raw(method, `/api/${path}`, { 'x-csrf-token': token }, body && JSON.stringify(body));

  async function upload(name, content, headers) {
    const form = new FormData();
    form.set('file', new File([content], name));
    const encoded = new Response(form);
    const type = { 'content-type': encoded.headers.get('content-type'), 'x-csrf-token': token };
    return raw(
      'POST',
      '/api/pictures',
      { ...type, ...headers },
      Buffer.from(await encoded.arrayBuffer()),
    );
  }

  async function renderAll() {
    const { id } = (await call('POST', 'renders')).body;
    const progress = async () => (await call('GET', `renders/${id}/progress`)).body.data;
    await expect.poll(async () => (await progress()).status).not.toBe('running');
    return progress();
  }
  return { ...served, token, raw, call, upload, renderAll };
}

test('a missing folder is an error', async () => {
  const { code, stderr } = await limner(['workbench', 'no/such/folder', '--port', '0']);
  expect([code, stderr]).toEqual([1, expect.stringMatching('cannot read no/such/folder')]);
});

test('it answers only to its own host and origin', async () => {
  const { raw, origin, port } = await serve();
  const statusWith = async (headers, path = '/api/recipes') =>
    (await raw('GET', path, headers)).status;
  expect(await statusWith({ origin })).toBe(200);
  expect(await statusWith({ host: `localhost:${port}` })).toBe(200);
  expect(await statusWith({ 'sec-fetch-site': 'cross-site' }, '/')).toBe(200);
  for (const headers of [
    { host: 'other.example' },
    { host: `localhost.other.example:${port}` },
    { origin: 'http://other.example' },
    { origin: 'http://127.0.0.1:1' },
    { origin: 'null' },
    { 'sec-fetch-site': 'same-site' },
  ])
    expect(await statusWith(headers), JSON.stringify(headers)).toBe(403);
});

test('its socket opens for its own pages only, and tells of changes on disk', async () => {
  const { origin, port, put } = await serve();
  async function connect(options) {
    const socket = new WebSocket(`ws://127.0.0.1:${port}/api/events`, options);
    await once(socket, 'open');
    onTestFinished(() => socket.terminate());
    return socket;
  }
  const rebound = { origin: 'http://other.example', headers: { host: 'other.example' } };
  for (const options of [{}, { origin: 'http://other.example' }, rebound])
    await expect(connect(options)).rejects.toThrow('403');
  const heard = once(await connect({ origin }), 'message');
  put('new/a');
  expect(`${await heard.then(([message]) => message)}`).toBe('files');
});

test('every write needs the CSRF token', async () => {
  const { raw, token, put, port } = await serve();
  const path = put('a');
  for (const [method, route] of [
    ['POST', 'recipes'],
    ['PATCH', 'recipes/a'],
    ['DELETE', 'recipes/a'],
    ['POST', 'pictures'],
    ['POST', 'renders'],
  ]) {
    for (const headers of [
      { cookie: `limner_csrf_${port}=${token}` },
      { 'x-csrf-token': 'x'.repeat(token.length) },
    ])
      expect((await raw(method, `/api/${route}`, headers)).status).toBe(403);
  }
  expect(existsSync(path)).toBe(true);
  expect((await raw('DELETE', '/api/recipes/a', { 'x-csrf-token': token })).status).toBe(200);
});

test('no name or link leads outside the folder', async () => {
  const { root, art, put, call, raw, upload } = await serve();
  const outside = join(root, 'outside');
  mkdirSync(outside);
  writeFileSync(join(outside, 'private.png'), readFileSync(PHOTO));
  writeFileSync(
    join(outside, 'private.limner.json'),
    JSON.stringify({ ...LETTERS, seed: 'private-seed' }),
  );
  writeFileSync(join(art, 'notes.txt'), 'private-notes');
  symlinkSync(outside, join(art, 'door'));
  symlinkSync(join(outside, 'private.png'), join(art, 'link.png'));
  symlinkSync(join(art, 'notes.txt'), join(art, 'notes.png'));
  symlinkSync(join(outside, 'private.limner.json'), join(art, 'link.limner.json'));
  symlinkSync(join(outside, 'new.limner.json'), join(art, 'dangling.limner.json'));
  put('a');

  const e = encodeURIComponent;
  for (const id of ['../outside/private', 'door/private', 'link', join(outside, 'private')]) {
    for (const [method, path, body] of [
      ['GET', `recipes/${e(id)}`],
      ['GET', `recipes/${e(id)}/thumbnail`],
      ['GET', `pictures/${e(id)}.png`],
      ['PATCH', `recipes/${e(id)}`, { id: 'taken' }],
      ['DELETE', `recipes/${e(id)}`],
      ['POST', 'recipes', { copyOf: id }],
      ['POST', 'recipes', { id: 'b', recipe: LETTERS, picture: `${id}.png` }],
      ['POST', 'recipes', { id: 'b', recipe: { ...LETTERS, source: `${id}.png` } }],
    ])
      expect((await call(method, path, body)).status, `${method} ${path}`).toBe(403);
  }
  for (const id of ['../outside/new', 'door/new', 'dangling', '.git/new']) {
    expect((await call('POST', 'recipes', { id, content: 'e30=' })).status, id).toBe(403);
    expect((await call('PATCH', 'recipes/a', { id })).status, id).toBeOneOf([403, 422]);
  }
  for (const path of [
    '/api/pictures/notes.txt',
    '/api/pictures/notes.png',
    '/../server/app.js',
    '/%2e%2e/server/app.js',
  ])
    expect((await raw('GET', path)).status, path).toBeOneOf([400, 404]);
  expect((await upload('../outside/up.png', readFileSync(PHOTO))).body).toEqual({ id: 'up.png' });
  expect((await upload('link.png', readFileSync(PHOTO))).body).toEqual({ id: 'link-2.png' });
  expect(JSON.stringify((await call('GET', 'recipes')).body)).not.toMatch('private-seed');
  expect(readdirSync(outside).sort()).toEqual(['private.limner.json', 'private.png']);
});

test("neither a recipe's source, its font nor the output folder leads outside", async () => {
  const { root, art, put, call, renderAll } = await serve();
  writeFileSync(join(root, 'private.png'), readFileSync(PHOTO));
  symlinkSync(join(root, 'private.png'), join(art, 'link.png'));
  put('absolute', { source: join(root, 'private.png') });
  put('dots', { source: '..\\private.png' });
  put('font', { options: { fontFile: '../private.png' } });
  put('link', { source: 'link.png' });
  put('works');
  for (const id of ['absolute', 'dots', 'font', 'link'])
    expect((await call('GET', `recipes/${id}/thumbnail`)).body.message, id).toMatch(
      'leads outside',
    );

  mkdirSync(join(root, 'elsewhere'));
  mkdirSync(join(art, 'rendered'));
  symlinkSync(join(root, 'elsewhere'), join(art, 'rendered/deep'));
  put('deep/a', { source: '../photo.png' });
  const { status, problems } = await renderAll();
  expect([status, problems]).toEqual([
    'failed',
    Array(5).fill(expect.stringMatching('leads outside')),
  ]);
  expect(readdirSync(join(art, 'rendered')).sort()).toEqual([
    '.limner',
    'deep',
    'limner-manifest.json',
    'works.png',
  ]);
  expect(readdirSync(join(root, 'elsewhere'))).toEqual([]);
});

test('an upload is checked and limited, and never replaces a file', async () => {
  const { art, upload, call } = await serve();
  const other = readFileSync(picturePath('forms/palette.png'));
  expect((await upload('photo.png', readFileSync(PHOTO))).body).toEqual({ id: 'photo.png' });
  expect((await upload('photo.png', other)).body).toEqual({ id: 'photo-2.png' });
  expect((await upload('.Café <1>.PNG', other)).body).toEqual({ id: 'Café -1-.PNG' });
  for (const [name, content, message] of [
    ['page.html', other, 'must end in'],
    ['text.png', 'hello', 'text.png is not'],
    ['half.jpg', readFileSync(picturePath('forms/cut-short.jpg')), 'damaged'],
    ['open.svg', '<svg><g></svg>', 'line 1'],
  ])
    expect(await upload(name, content)).toMatchObject({
      status: 422,
      body: { message: expect.stringMatching(message) },
    });
  // Refused on its word, before any of it is read.
  expect(
    (await upload('big.png', other, { 'content-length': 51e6, connection: 'close' })).status,
  ).toBe(413);
  expect((await call('POST', 'recipes', { content: 'A'.repeat(1.5e6) })).status).toBe(413);
  expect(readdirSync(art).sort()).toEqual(['Café -1-.PNG', 'photo-2.png', 'photo.png']);
});

test('of two saves from one revision, one wins and the other is a conflict; comments stay', async () => {
  const { put, call } = await serve();
  const path = put('a', `// mine\n${JSON.stringify(LETTERS)}`);
  const { revision } = (await call('GET', 'recipes/a')).body;
  const replies = await Promise.all(
    [1, 2].map((seed) => call('PATCH', 'recipes/a', { revision, recipe: { ...LETTERS, seed } })),
  );
  const [won, lost] = replies.toSorted((a, b) => a.status - b.status);
  expect([won.status, lost.status]).toEqual([200, 409]);
  expect(lost.body.current.recipe).toEqual(won.body.recipe);
  expect(readFileSync(path, 'utf8')).toMatch(
    new RegExp(`^// mine\n.*"seed": ${won.body.recipe.seed}`),
  );
  expect((await call('POST', 'recipes', { id: 'a', recipe: LETTERS })).status).toBe(409);
});

test('a newer version is listed with its problem, and is never rewritten', async () => {
  const { put, call } = await serve();
  const path = put('a', { version: 3 });
  const [{ revision, problem }] = (await call('GET', 'recipes')).body.results;
  expect(problem).toMatch('version 3 is newer');
  expect((await call('PATCH', 'recipes/a', { revision, recipe: LETTERS })).status).toBe(422);
  expect(JSON.parse(readFileSync(path)).version).toBe(3);
});

test('a recipe in a subfolder keeps its source relative to itself', async () => {
  const { art, call } = await serve();
  const { body } = await call('POST', 'recipes', {
    id: 'new/é 100%',
    recipe: LETTERS,
    picture: 'photo.png',
  });
  expect(body).toMatchObject({ picture: 'photo.png', recipe: { source: '../photo.png' } });
  const route = `recipes/${encodeURIComponent(body.id)}`;
  expect((await call('GET', `${route}/thumbnail`)).headers['content-type']).toBe('image/webp');
  for (const id of ['elsewhere', 'new/', 'new/a?', 'new/nul', 'new/a@2w'])
    expect((await call('PATCH', route, { id })).status, id).toBe(422);
  await call('PATCH', route, { id: 'new/b' });
  expect(readdirSync(join(art, 'new'))).toEqual(['b.limner.json']);
});
