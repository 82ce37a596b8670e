import {
  artefactOf,
  channel,
  group,
  NoSolutionError,
  rounded,
  type Finding,
  type FinishedCase,
  type PileGroup,
  type PileGroupOptions,
  type StageDefinition,
} from '@seawright/contracts';
import { degrees, radians } from '@seawright/numerics';
import { assumptionsBlock, caseName } from '../reports/cases.ts';

const USUAL_HEADINGS = Array.from({ length: 72 }, (_, i) => 5 * i);
/** Piles this near to a line, as a share of the group's size, are on it. */
const ON_LINE = 1e-9;

/** The slab tips about a line, going down towards `heading`. */
interface Mechanism {
  readonly heading: number;
  readonly moment: number;
  readonly isFlat: boolean;
}

/** By the kinematic theorem the weakest mechanism turns about a line through two piles. */
function mechanismsOf({ piles, weight, centre, capacityFactor }: PileGroupOptions): Mechanism[] {
  return piles.flatMap((first) =>
    piles
      .filter(({ x, y }) => x !== first.x || y !== first.y)
      .map((second) => {
        const heading = Math.atan2(first.x - second.x, second.y - first.y);
        const settlementAt = (x: number, y: number): number =>
          (x - first.x) * Math.cos(heading) + (y - first.y) * Math.sin(heading);
        const settlements = piles.map(({ x, y }) => settlementAt(x, y));
        const resisted = settlements.reduce(
          (sum, settlement, i) => sum + settlement * (settlement > 0 ? piles[i].compression : -piles[i].tension),
          0,
        );
        const isFlat = settlements.every(
          (settlement) => Math.abs(settlement) <= ON_LINE * Math.hypot(second.x - first.x, second.y - first.y),
        );
        return { heading, moment: capacityFactor * resisted - weight * settlementAt(...centre), isFlat };
      }),
  );
}

function check(options: PileGroupOptions): Finding[] {
  const { headings = [] } = options;
  const findings: Finding[] = [];
  if (mechanismsOf(options).every(({ isFlat }) => isFlat))
    findings.push({
      message: 'The piles stand in one line, and cannot keep the slab from tipping about it.',
      path: ['options', 'piles'],
    });
  if (headings.some((heading, i) => i > 0 && heading <= headings[i - 1]))
    findings.push({
      message: 'The headings do not ascend.',
      remedy: 'Put them in order.',
      path: ['options', 'headings'],
    });
  return findings;
}

function envelopeOf(options: PileGroupOptions): PileGroup {
  const { moment, headings = USUAL_HEADINGS } = options;
  const mechanisms = mechanismsOf(options);
  const weakest = mechanisms.reduce((a, b) => (b.moment < a.moment ? b : a));
  if (weakest.moment <= 0)
    throw new NoSolutionError({
      message: 'The piles fail under the weight alone.',
      remedy: 'Check their capacities, and where the weight acts.',
      path: ['options', 'weight'],
    });
  const factorAt = (heading: number): number =>
    mechanisms.reduce(
      (least, each) => Math.min(least, each.moment / (moment * Math.max(0, Math.cos(radians(heading) - each.heading)))),
      Infinity,
    );
  const worstHeading = (degrees(weakest.heading) + 360) % 360;
  return {
    headings: Float64Array.from(headings),
    factors: Float64Array.from(headings, factorAt),
    moment,
    least: weakest.moment / moment,
    worstHeading,
  };
}

const groupOf = (finished: FinishedCase): PileGroup => artefactOf(finished, 'pileGroup');

export const pileGroup: StageDefinition<PileGroupOptions> = {
  name: 'pile-group',
  role: 'starts',
  takes: [],
  makes: ['pileGroup'],
  reads: [],
  results: {
    factor: 'On the moment at collapse, against the heading.',
    reserveStrength: 'The lowest factor of all headings, listed or not.',
    heading: 'That at which it is lowest.',
  },
  check,
  startBatch:
    () =>
    ({ options }) => ({ artefacts: { pileGroup: envelopeOf(options) } }),
  view(finished) {
    const { headings, factors, least, worstHeading } = groupOf(finished);
    return group({
      factor: channel('1', [{ name: 'heading', unit: 'deg', values: headings }], factors),
      reserveStrength: least,
      heading: worstHeading,
    });
  },
  headline(cases) {
    const { least, worstHeading } = cases.map(groupOf).reduce((a, b) => (b.least < a.least ? b : a));
    return `overturns at factor ${rounded(least)}, towards ${rounded(worstHeading)}°`;
  },
  report: (cases) => [
    {
      kind: 'plot',
      title: 'Overturning envelope: the factor at collapse, drawn towards its heading',
      xLabel: 'x',
      yLabel: 'y',
      equalScale: true,
      series: cases.map((finished) => {
        const { headings, factors } = groupOf(finished);
        const along = (project: (angle: number) => number): number[] =>
          [...factors.keys(), 0].map((i) => factors[i] * project(radians(headings[i])));
        return { name: caseName(finished), x: along(Math.cos), y: along(Math.sin) };
      }),
    },
    assumptionsBlock([
      'The slab is rigid, and the piles carry only axial force, which they keep however far they move.',
    ]),
  ],
};
