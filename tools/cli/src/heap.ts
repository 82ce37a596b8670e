import { setFlagsFromString } from 'node:v8';

/** V8's code cache holds only while no flag is changed. By now the threads have loaded theirs, and a short run is over. */
const AFTER_MILLISECONDS = 2000;
const GROWTH_PERCENT = 200;

/**
 * Lets small heaps grow further between full collections. V8 otherwise makes one for every five mooring cases, and each
 * throws away the optimised code of that case's closures: collecting and compiling again took a fifth of all CPU time.
 */
export function collectLessOften(): void {
  setTimeout(() => {
    setFlagsFromString(`--heap-growing-percent=${GROWTH_PERCENT}`);
    process.prependOnceListener('exit', () => setFlagsFromString('--heap-growing-percent=0'));
  }, AFTER_MILLISECONDS).unref();
}
