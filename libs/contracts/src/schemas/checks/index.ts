import { CheckJointsOptions, CheckMembersOptions, CheckPilesOptions, ExpectOptions } from './options.ts';
import { Expectations, Verdicts } from './verdicts.ts';

export * from './options.ts';
export * from './verdicts.ts';

export const checkStages = {
  'check-members': CheckMembersOptions,
  'check-joints': CheckJointsOptions,
  'check-piles': CheckPilesOptions,
  expect: ExpectOptions,
};
export const checkArtefacts = { verdicts: Verdicts, expectations: Expectations };
