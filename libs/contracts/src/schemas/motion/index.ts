import { Motion } from './results.ts';

export * from './cable.ts';
export * from './devices.ts';
export * from './prescribed.ts';
export type { LineEnvelope, Replay } from './results.ts';

export const motionArtefacts = { motion: Motion };
