import { threadHandler } from '@seawright/workflow';
import { toolkit } from './toolkit.ts';

/** What the threads of a pool call. */
export const computeJob = threadHandler(toolkit);
