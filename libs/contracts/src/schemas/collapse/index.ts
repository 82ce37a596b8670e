import { Collapse, PushoverOptions, ShakedownOptions } from './pushover.ts';

export * from './pushover.ts';
export * from './springs.ts';

export const collapseStages = { pushover: PushoverOptions, shakedown: ShakedownOptions };
export const collapseArtefacts = { collapse: Collapse };
