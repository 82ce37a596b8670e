import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';

/** Starts a program that serves until it is killed, and waits until it prints `ready`. Undefined if it is not installed. */
export function serve(command: string, args: readonly string[], ready: string): Promise<ChildProcess | undefined> {
  const child = spawn(command, args);
  return new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (text) => String(text).includes(ready) && resolve(child));
    child.on('error', () => resolve(undefined));
    child.on('exit', (status) => reject(new Error(`${command} exited ${status}.`)));
  });
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
