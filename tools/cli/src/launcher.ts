// The `seawright` executable. It stays tiny, and loads the program from V8's code cache, which halves start-up.
import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

/** Put in by the bundler. */
declare const SEAWRIGHT_BUILD: string;

type Wrapper = (module: { exports: object }, load: (name: string) => unknown) => void;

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

function launch(): void {
  const filename = join(__dirname, 'program.cjs');
  const cachePath = join(__dirname, `program-${SEAWRIGHT_BUILD}-${process.version}.cache`);
  const cachedData = readIfThere(cachePath);
  const script = new Script(readFileSync(filename, 'latin1'), { filename, cachedData });
  // Saved after a whole run, the cache holds every function that one needs.
  if (!cachedData && process.argv[2] === 'run')
    process.once('exit', (status) => status === 0 && saveCache(script, cachePath));
  const program = { exports: {} as { main(): Promise<void> } };
  (script.runInThisContext() as Wrapper)(program, require);
  void program.exports.main();
}

if (process.argv.length === 3 && process.argv[2] === '--version')
  writeFileSync(1, `${SEAWRIGHT_BUILD.split('+')[0]}\n`);
else launch();
