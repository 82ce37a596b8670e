import { HybridOptions, HybridRun, OverloadOptions, PileGroup, PileGroupOptions } from './histories.ts';
import { Collapse, PushoverOptions, ShakedownOptions } from './pushover.ts';

export * from './histories.ts';
export * from './pushover.ts';
export * from './springs.ts';

export const collapseStages = {
  pushover: PushoverOptions,
  shakedown: ShakedownOptions,
  overload: OverloadOptions,
  'pile-group': PileGroupOptions,
  hybrid: HybridOptions,
};
export const collapseArtefacts = { collapse: Collapse, pileGroup: PileGroup, hybrid: HybridRun };
