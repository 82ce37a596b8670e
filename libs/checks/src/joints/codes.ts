import { confirmed, constantsOf } from '../design-code.ts';
import { area, elasticModulus, plasticModulus } from '../members/tube.ts';
import type { JointCode } from './joint-code.ts';
import { CROSS_COEFFICIENTS } from './simple-joint.ts';

const SIGN = "Unconfirmed: the chord's moment lowers Qf where it compresses the wall under the brace.";

const API = {
  F: confirmed(1.6, 'Safety factor'),
  FStorm: confirmed(1.2, 'Safety factor with oneThirdIncrease'),
  yieldCap: confirmed(0.8, "Highest share of the chord's fu that counts as fy"),
};

const apiRp2aWsd: JointCode = {
  name: 'API RP 2A-WSD',
  edition: '22nd edition',
  constants: API,
  assumptions: ['The loads of the analyses are working loads, without factors. Without fu, fy is not capped.', SIGN],
  rules(settings) {
    const { F, FStorm, yieldCap } = constantsOf(API, settings.constants);
    const safety = settings.oneThirdIncrease ? FStorm : F;
    return {
      safety,
      yieldCap,
      chordLoad({ D, T: t, fy }, { axial, inPlane, outOfPlane }) {
        const [n, perMoment] = [(safety * axial) / (fy * area({ D, t })), safety / (fy * plasticModulus({ D, t }))];
        return [n, perMoment * inPlane, n ** 2 + perMoment ** 2 * (inPlane ** 2 + outOfPlane ** 2)];
      },
      crossTension: (beta, gamma) => (beta <= 0.9 ? 23 * beta : 20.7 + (beta - 0.9) * (17 * gamma - 220)),
      crossTensionCoefficients: CROSS_COEFFICIENTS,
    };
  },
};

const NORSOK = {
  gM: confirmed(1.15, 'Material factor'),
  shape: confirmed(1.62, "Factor on fy in the chord's bending terms"),
};

const norsokN004: JointCode = {
  name: 'NORSOK N-004',
  edition: '2013',
  constants: NORSOK,
  assumptions: ['The loads of the analyses are design loads, with their factors.', SIGN],
  rules(settings) {
    const { gM, shape } = constantsOf(NORSOK, settings.constants);
    return {
      safety: gM,
      yieldCap: Infinity,
      chordLoad({ D, T: t, fy }, { axial, inPlane, outOfPlane }) {
        const [n, perMoment] = [axial / (fy * area({ D, t })), 1 / (fy * elasticModulus({ D, t }))];
        return [n, (perMoment * inPlane) / shape, n ** 2 + (perMoment ** 2 * (inPlane ** 2 + outOfPlane ** 2)) / shape];
      },
      crossTension: (beta, gamma) => 6.4 * gamma ** (0.6 * beta ** 2),
      crossTensionCoefficients: [
        [0, 0, 0.4],
        [0.2, 0, 0.2],
      ],
    };
  },
};

export const jointCodes: Readonly<Partial<Record<string, JointCode>>> = {
  'api-rp2a-wsd': apiRp2aWsd,
  'norsok-n004': norsokN004,
};
