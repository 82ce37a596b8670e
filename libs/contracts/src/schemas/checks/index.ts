import {
  CheckAnchorsOptions,
  CheckLinesOptions,
  CheckPipelinesOptions,
  CheckJointsOptions,
  CheckMembersOptions,
  CheckPilesOptions,
  ExpectOptions,
} from './options.ts';
import { Expectations, Verdicts } from './verdicts.ts';

export * from './options.ts';
export * from './verdicts.ts';

export const checkStages = {
  'check-members': CheckMembersOptions,
  'check-joints': CheckJointsOptions,
  'check-piles': CheckPilesOptions,
  'check-lines': CheckLinesOptions,
  'check-anchors': CheckAnchorsOptions,
  'check-pipelines': CheckPipelinesOptions,
  expect: ExpectOptions,
};
export const checkArtefacts = { verdicts: Verdicts, expectations: Expectations };
