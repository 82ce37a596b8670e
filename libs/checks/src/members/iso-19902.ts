import { confirmed, constantsOf } from '../design-code.ts';
import {
  bendingStrength,
  LIMIT_STATE_CONSTANTS,
  LimitStateCheck,
  limitStateValidity,
  localBucklingStrength,
} from './limit-state.ts';
import type { MemberCode } from './member-code.ts';
import { shellBuckling } from './tube.ts';

const CONSTANTS = {
  tension: confirmed(1.05, 'Resistance factor in tension'),
  compression: confirmed(1.18, 'Resistance factor in compression'),
  bending: confirmed(1.05, 'Resistance factor in bending'),
  shear: confirmed(1.05, 'Resistance factor in shear and torsion'),
  hoop: confirmed(1.25, 'Resistance factor in hoop buckling'),
  ...LIMIT_STATE_CONSTANTS,
};

/** Clause 13. */
export const iso19902: MemberCode = {
  name: 'ISO 19902',
  edition: '2007',
  constants: CONSTANTS,
  assumptions: ['The loads of the analyses are design loads, with their factors.'],
  rules(settings) {
    const constants = constantsOf(CONSTANTS, settings.constants);
    return {
      validity: limitStateValidity,
      covers: (tube) =>
        bendingStrength(tube) > 0 && localBucklingStrength(tube.fy, shellBuckling(tube, constants.Cx)) > 0,
      check: (tube, pressure) => new LimitStateCheck(tube, pressure, constants, constants),
    };
  },
};
