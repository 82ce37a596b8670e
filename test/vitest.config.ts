import { availableParallelism } from 'node:os';
import { mergeConfig } from 'vitest/config';
import base from '../vitest.config.ts';

export default mergeConfig(base, {
  test: { maxWorkers: availableParallelism(), globalSetup: 'support/say-skipped.ts' },
});
