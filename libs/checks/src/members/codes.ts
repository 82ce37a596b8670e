import type { CheckMembersOptions } from '@seawright/contracts';
import { apiRp2aWsd } from './api-rp2a-wsd.ts';
import { iso19902 } from './iso-19902.ts';
import type { MemberCode } from './member-code.ts';
import { norsokN004 } from './norsok-n004.ts';
import { pluginCode } from './plugin-code.ts';

export const memberCodes: Readonly<Record<Extract<CheckMembersOptions['code'], string>, MemberCode>> = {
  'iso-19902': iso19902,
  'norsok-n004': norsokN004,
  'api-rp2a-wsd': apiRp2aWsd,
};

export const memberCodeOf = (code: CheckMembersOptions['code']): MemberCode =>
  typeof code === 'string' ? memberCodes[code] : pluginCode(code);
