import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';

const MEDIA_TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};

export const STRICT_POLICY = "default-src 'self'; require-trusted-types-for 'script'";

/**
 * Serves files on loopback. `folders` maps the first segment of a path to a folder, and nothing
 * outside those is served; or it is one folder, served at the root. Resolves to the address and a function that stops the server.
 */
export async function serve(folders, { port = 0, headers = {} } = {}) {
  const server = createServer(async (request, response) => {
    try {
      const path = decodeURIComponent(new URL(request.url, 'http://127.0.0.1').pathname);
      const isRoot = typeof folders === 'string';
      if (path === '/' && !isRoot) return response.writeHead(302, { location: `/${Object.keys(folders)[0]}/` }).end();
      const names = path.replace(/\/$/, '/index.html').split(/[/\\]/).slice(1);
      const isKnown = isRoot || Object.hasOwn(folders, names[0]);
      if (!isKnown || names.some((name) => name.startsWith('.'))) throw new Error('Not served');
      const file = isRoot ? join(folders, ...names) : join(folders[names[0]], ...names.slice(1));
      const body = await readFile(file);
      response.writeHead(200, { 'content-type': MEDIA_TYPES[extname(file)] ?? 'text/plain', ...headers }).end(body);
    } catch {
      response.writeHead(404).end('Not found');
    }
  });
  await new Promise((resolve, reject) => server.once('error', reject).listen(port, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
}
