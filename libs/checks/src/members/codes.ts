import type { CheckMembersOptions } from '@seawright/contracts';
import { iso19902 } from './iso-19902.ts';
import type { MemberCode } from './member-code.ts';

export const memberCodes: Readonly<Record<CheckMembersOptions['code'], MemberCode>> = {
  'iso-19902': iso19902,
};
