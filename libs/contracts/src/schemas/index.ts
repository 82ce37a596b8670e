import { Expectations, Verdicts } from './checks/verdicts.ts';
import { Mesh } from './geometry/mesh.ts';
import { Modes, Response, State } from './solvers/results.ts';
import { DynamicOptions, ModalOptions, PreprocessOptions, StaticOptions } from './stages/analyses.ts';
import { CheckMembersOptions, ExpectOptions } from './stages/checks.ts';

export * from './checks/verdicts.ts';
export * from './geometry/members.ts';
export * from './geometry/mesh.ts';
export * from './geometry/model.ts';
export * from './geometry/nodes.ts';
export * from './geometry/sections.ts';
export * from './hydro/environment.ts';
export * from './solvers/results.ts';
export * from './stages/analyses.ts';
export * from './stages/checks.ts';
export * from './structure/loads.ts';
export * from './workflow/import.ts';

export const stageSchemas = {
  preprocess: PreprocessOptions,
  static: StaticOptions,
  modal: ModalOptions,
  dynamic: DynamicOptions,
  'check-members': CheckMembersOptions,
  expect: ExpectOptions,
};

export const artefactSchemas = {
  mesh: Mesh,
  state: State,
  response: Response,
  modes: Modes,
  verdicts: Verdicts,
  expectations: Expectations,
};

export type Artefacts = { readonly [Kind in keyof typeof artefactSchemas]: (typeof artefactSchemas)[Kind]['Type'] };
