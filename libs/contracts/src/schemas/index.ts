import { checkArtefacts, checkStages } from './checks/index.ts';
import { designArtefacts, designStages } from './design/index.ts';
import { motionArtefacts } from './motion/index.ts';
import { floaterArtefacts, floaterStages } from './floaters/index.ts';
import { collapseArtefacts, collapseStages } from './collapse/index.ts';
import { lineArtefacts, lineStages } from './lines/index.ts';
import { seaArtefacts, seaStages } from './seas/index.ts';
import { soilArtefacts, soilStages } from './soil/index.ts';
import { Mesh } from './geometry/mesh.ts';
import { Buckling, Envelope, Modes, Reduction, Response, State } from './solvers/results.ts';
import {
  BucklingOptions,
  EnvelopeOptions,
  ModalOptions,
  PreprocessOptions,
  ReduceOptions,
  StaticOptions,
} from './stages/analyses.ts';
import { DynamicOptions, HarmonicOptions } from './stages/dynamics.ts';

export * from './checks/index.ts';
export * from './design/index.ts';
export * from './motion/index.ts';
export * from './floaters/index.ts';
export * from './collapse/index.ts';
export * from './lines/index.ts';
export * from './seas/index.ts';
export * from './soil/index.ts';
export * from './geometry/generators.ts';
export * from './geometry/members.ts';
export * from './geometry/mesh.ts';
export * from './geometry/model.ts';
export * from './geometry/nodes.ts';
export * from './geometry/sections.ts';
export * from './hydro/environment.ts';
export * from './solvers/results.ts';
export * from './stages/analyses.ts';
export * from './stages/dynamics.ts';
export * from './structure/loads.ts';
export * from './workflow/import.ts';

export const stageSchemas = {
  preprocess: PreprocessOptions,
  static: StaticOptions,
  modal: ModalOptions,
  buckling: BucklingOptions,
  dynamic: DynamicOptions,
  harmonic: HarmonicOptions,
  reduce: ReduceOptions,
  envelope: EnvelopeOptions,
  ...lineStages,
  ...seaStages,
  ...soilStages,
  ...floaterStages,
  ...collapseStages,
  ...checkStages,
  ...designStages,
};

export const artefactSchemas = {
  mesh: Mesh,
  state: State,
  response: Response,
  amplitudes: Response,
  modes: Modes,
  buckling: Buckling,
  reduction: Reduction,
  envelope: Envelope,
  ...lineArtefacts,
  ...seaArtefacts,
  ...soilArtefacts,
  ...motionArtefacts,
  ...floaterArtefacts,
  ...collapseArtefacts,
  ...checkArtefacts,
  ...designArtefacts,
};

export type Artefacts = { readonly [Kind in keyof typeof artefactSchemas]: (typeof artefactSchemas)[Kind]['Type'] };
