import { chromiumPath, hasPython, hasShared, redisPath } from './needs.ts';

export function teardown() {
  if (!hasShared) console.log("Skipped the tests on other programs' decks: there is no ../shared/data.");
  if (!chromiumPath) console.log('Skipped the browser tests: Chromium is neither on PATH nor named by CHROMIUM.');
  if (!redisPath) console.log('Skipped the tests of the queue: redis-server is not on PATH.');
  for (const module of ['openpyxl', 'meshio'].filter((name) => !hasPython(name)))
    console.log(`Skipped the tests beside Python's ${module}: neither python3 nor PYTHON can import it.`);
}
