// Writes the generated/ folders, which the libraries import and git ignores.
import { writeInto } from './files.ts';
import { artefactJsonSchemas, inputJsonSchemas } from './json-schemas.ts';
import { compileKernels } from './kernels.ts';
import { validatorModule, VALIDATORS_DECLARATION } from './validators.ts';
import { VIEWER_DECLARATION, viewerModule } from './viewer.ts';

writeInto('libs/contracts/generated/input-schemas.json', JSON.stringify(inputJsonSchemas()));
writeInto('libs/contracts/generated/validators.js', validatorModule(artefactJsonSchemas()));
writeInto('libs/contracts/generated/validators.d.ts', VALIDATORS_DECLARATION);
writeInto('libs/report/generated/viewer.js', viewerModule());
writeInto('libs/report/generated/viewer.d.ts', VIEWER_DECLARATION);
await compileKernels();
