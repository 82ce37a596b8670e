// The `seawright` executable. It stays tiny.
import { writeFileSync } from 'node:fs';
import { loadProgram } from './load-program.ts';

/** Put in by the bundler. */
declare const SEAWRIGHT_BUILD: string;

if (process.argv.length === 3 && process.argv[2] === '--version')
  writeFileSync(1, `${SEAWRIGHT_BUILD.split('+')[0]}\n`);
else void loadProgram(process.argv[2] === 'run').main();
