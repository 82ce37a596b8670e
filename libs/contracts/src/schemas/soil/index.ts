import { BuriedLine, BuriedLineOptions, SoilBlock, SoilBlockOptions } from './anchor-lines.ts';
import {
  BoreBuckling,
  BoreBucklingOptions,
  RotarySweep,
  RotarySweepOptions,
  TorqueDrag,
  TorqueDragOptions,
} from './drilling.ts';
import { PileHeads, PileHeadsOptions } from './profiles.ts';

export * from './anchor-lines.ts';
export * from './drilling.ts';
export * from './pipelines.ts';
export * from './profiles.ts';
export * from './rayleigh-wave.ts';

export const soilStages = {
  'buried-line': BuriedLineOptions,
  'soil-block': SoilBlockOptions,
  'pile-heads': PileHeadsOptions,
  'torque-drag': TorqueDragOptions,
  'bore-buckling': BoreBucklingOptions,
  'rotary-sweep': RotarySweepOptions,
};
export const soilArtefacts = {
  buriedLine: BuriedLine,
  soilBlock: SoilBlock,
  pileHeads: PileHeads,
  torqueDrag: TorqueDrag,
  boreBuckling: BoreBuckling,
  rotarySweep: RotarySweep,
};
