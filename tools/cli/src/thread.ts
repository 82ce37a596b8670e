// The entry of a pool's threads, for the executable and the library alike.
import { loadProgram } from './load-program.ts';

export default loadProgram(false).computeJob;
