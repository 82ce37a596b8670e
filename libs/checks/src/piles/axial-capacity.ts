import type { CheckPilesOptions } from '@seawright/contracts';
import { constantsOf, unconfirmed, type DesignCode } from '../design-code.ts';
import { explainRatios, named, type Explanation } from '../explanation.ts';

const code = (
  name: string,
  edition: string,
  kind: string,
  operating: number,
  storm: number,
  loads: string,
): DesignCode => ({
  name,
  edition,
  constants: {
    operating: unconfirmed(operating, `${kind} in operating conditions`),
    storm: unconfirmed(storm, `${kind} in a design storm`),
  },
  assumptions: [`The loads of the analyses are ${loads}.`],
});

export const pileCodes: Readonly<Record<CheckPilesOptions['code'], DesignCode>> = {
  'api-rp2a-wsd': code('API RP 2A-WSD', '22nd edition', 'Safety factor', 2, 1.5, 'working loads, without factors'),
  'iso-19902': code('ISO 19902', '2007', 'Resistance factor', 1.5, 1.25, 'design loads, with their factors'),
};

/** `load` is positive in compression. */
export function axialCapacity(
  { constants: table }: DesignCode,
  { condition, constants }: Pick<CheckPilesOptions, 'condition' | 'constants'>,
  { shaft: Qs, tip: Qp }: Readonly<Record<'shaft' | 'tip', number>>,
  load: number,
): Explanation {
  const F = constantsOf(table, constants)[condition];
  const ratio =
    load >= 0
      ? { name: 'compression', expression: 'F Q/(Qs + Qp)', value: (F * load) / (Qs + Qp) }
      : { name: 'tension', expression: 'F |Q|/Qs', value: (F * -load) / Qs };
  return explainRatios([ratio], [...named('N', { Q: load, Qs, Qp }), ...named('', { F })]);
}
