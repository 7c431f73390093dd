import { request } from 'node:http';
import { afterAll, expect, it } from 'vitest';
import { serveLocally } from './local-server.js';

const received = [];
const server = await serveLocally({ page: 'review', title: '<b>', calls: { note: (value) => received.push(value) } });
const { host, hostname, port, search } = new URL(server.url);
afterAll(() => server.close());

function post(path, headers = {}, body = '1') {
  return new Promise((resolve, reject) => {
    request({ hostname, port, path, method: 'POST', headers }, (response) => resolve(response.resume().statusCode))
      .on('error', reject)
      .end(body);
  });
}

it('listens on loopback, and escapes its title', async () => {
  expect(hostname).toBe('127.0.0.1');
  expect(await (await fetch(server.url)).text()).toContain('<title>&lt;b&gt;</title>');
});

it('takes a call from its own page', async () => {
  expect(await post(`/note${search}`, { Origin: `http://${host}` }, '"mine"')).toBe(200);
  expect(received.splice(0)).toEqual(['mine']);
});

it.each([
  ['no token', '/note', {}, 403],
  ['another token', `/note?token=${'0'.repeat(32)}`, {}, 403],
  ['another Host', `/note${search}`, { Host: `example.test:${port}` }, 403],
  ['another Origin', `/note${search}`, { Origin: 'http://example.test' }, 403],
  ['an opaque Origin', `/note${search}`, { Origin: 'null' }, 403],
  ['an inherited name', `/constructor${search}`, {}, 404],
])('refuses a call with %s', async (_, path, headers, status) => {
  expect(await post(path, headers)).toBe(status);
  expect(received).toEqual([]);
});

it('says when its port is taken', async () => {
  await expect(serveLocally({ page: 'review', title: '', calls: {} }, Number(port))).rejects.toThrow('--port');
});
