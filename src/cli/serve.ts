import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { InputError } from '../engine/input-error';
import { quote } from '../engine/wording';
import { readArguments } from './arguments';
import { createStaticServer } from './static-server';

const HOST = '127.0.0.1';
const USUAL_PORT = 4173;
const ANY_FREE_PORT = 0;

async function listen(server: Server, port: number): Promise<void> {
  try {
    await once(server.listen(port, HOST), 'listening');
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new InputError(
      `cannot serve on port ${port}: ${code === 'EADDRINUSE' ? 'it is in use' : message}; give another with --port`,
    );
  }
}

export async function serve(args: string[]): Promise<number> {
  const { port } = readArguments(args, { port: { type: 'string' } }, 0).values;
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= 65535)) {
    throw new InputError(`--port must be a whole number from 0 to 65535, not ${quote(port)}`);
  }
  // The build puts this module in dist/node, beside dist/site.
  const server = createStaticServer(join(import.meta.dirname, '..', 'site'));
  if (port === undefined) await listen(server, USUAL_PORT).catch(() => listen(server, ANY_FREE_PORT));
  else await listen(server, Number(port));
  console.log(`Fracscope is at http://${HOST}:${(server.address() as AddressInfo).port}/`);
  return 0;
}
