import { CheckMembersOptions, ExpectOptions } from './options.ts';
import { Expectations, Verdicts } from './verdicts.ts';

export * from './options.ts';
export * from './verdicts.ts';

export const checkStages = { 'check-members': CheckMembersOptions, expect: ExpectOptions };
export const checkArtefacts = { verdicts: Verdicts, expectations: Expectations };
