// Writes the generated pages of the manual, or with --check fails if the reference differs from the contracts.
import { existsSync, readFileSync } from 'node:fs';
import { referencePages } from './docs/reference.ts';
import { verificationPage } from './docs/verification.ts';
import { writeInto } from './files.ts';
import { inputJsonSchemas } from './json-schemas.ts';

const pages = referencePages(inputJsonSchemas());

if (process.argv.includes('--check')) {
  for (const [path] of [...pages].filter(([each, text]) => !existsSync(each) || readFileSync(each, 'utf8') !== text)) {
    console.error(`${path} differs from the contracts. Run "npm run docs".`);
    process.exitCode = 1;
  }
} else {
  for (const [path, text] of pages) writeInto(path, text);
  if (!process.argv.includes('--reference')) writeInto('docs/verification.md', await verificationPage());
}
