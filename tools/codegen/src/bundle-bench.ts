// The benchmark runs bundled, as the product does: under tsx, every loop over a typed array is slower.
import { AS_MODULE, bundle } from './bundling.ts';
import { writeInto } from './files.ts';

writeInto('tools/bench/dist/main.js', bundle('tools/bench/src/main.ts', AS_MODULE));
