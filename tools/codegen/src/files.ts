import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

export function writeInto(path: string, content: string | Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}
