// Loads the program from V8's code cache, which halves start-up.
import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

/** Put in by the bundler. */
declare const SEAWRIGHT_BUILD: string;

type Wrapper = (module: { exports: object }, load: (name: string) => unknown, path: string) => void;

export interface Program {
  main(): Promise<void>;
  computeJob(job: unknown): Promise<unknown>;
}

function readIfThere(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

function saveCache(script: Script, path: string): void {
  try {
    writeFileSync(`${path}.${process.pid}`, script.createCachedData());
    renameSync(`${path}.${process.pid}`, path);
  } catch {
    // An installation that cannot be written to only starts more slowly.
  }
}

/** A cache saved after a whole run holds every function that one needs. */
export function loadProgram(isRun: boolean): Program {
  const filename = join(__dirname, 'program.cjs');
  const cachePath = join(__dirname, `program-${SEAWRIGHT_BUILD}-${process.version}.cache`);
  const cachedData = readIfThere(cachePath);
  const script = new Script(readFileSync(filename, 'latin1'), { filename, cachedData });
  if (!cachedData && isRun) process.once('exit', (status) => status === 0 && saveCache(script, cachePath));
  const program = { exports: {} as Program };
  (script.runInThisContext() as Wrapper)(program, require, filename);
  return program.exports;
}
