import { DOFS_PER_NODE, SECTION_FORCES, type Envelope, type Extremes, type Response } from '@seawright/contracts';
import { MemberField, type MemberProperties } from './member-field.ts';
import { MEMBER_QUANTITIES } from './member-quantities.ts';
import { MemberResults } from './member-results.ts';
import { sampleCount } from './response-view.ts';

export const ENVELOPED = [...SECTION_FORCES, 'M'];

const QUANTITIES = MEMBER_QUANTITIES.filter(({ name }) => ENVELOPED.includes(name));
const INTERVALS = 20;
/** A station takes both sides of a jump, this share of the member's length away. */
const EITHER_SIDE = 1e-10;

export interface EnvelopedCase {
  readonly name: string;
  /** Called once in each of two passes, so that the cases need not all be in memory. */
  load(): Response;
}

class Tracker implements Extremes {
  readonly max: Float64Array;
  readonly min: Float64Array;
  readonly maxCase: Int32Array;
  readonly minCase: Int32Array;

  constructor(size: number) {
    [this.max, this.min] = [new Float64Array(size).fill(-Infinity), new Float64Array(size).fill(Infinity)];
    [this.maxCase, this.minCase] = [new Int32Array(size), new Int32Array(size)];
  }

  see(at: number, value: number, source: number): void {
    if (value > this.max[at]) [this.max[at], this.maxCase[at]] = [value, source];
    if (value < this.min[at]) [this.min[at], this.minCase[at]] = [value, source];
  }
}

/** For each member: even stations, and those at which a section force has its highest or lowest value of all cases. */
function stationsOf(
  cases: readonly EnvelopedCase[],
  members: readonly number[],
  propertiesOf: (member: number) => MemberProperties,
): number[][] {
  const peaks = members.map(() => ({ length: 0, found: new Map<string, { value: number; position: number }>() }));
  for (const { load } of cases) {
    const response = load();
    members.forEach((member, m) => {
      const results = new MemberResults(response, member, propertiesOf(member), QUANTITIES);
      for (const quantity of QUANTITIES) {
        const { axes, values } = results.along(quantity);
        const positions = axes[axes.length - 1].values;
        peaks[m].length = positions[positions.length - 1];
        for (const sign of [1, -1]) {
          const best = values.reduce((most, value, i) => (sign * value > sign * values[most] ? i : most), 0);
          const [key, value] = [quantity.name + sign, sign * values[best]];
          if (value > (peaks[m].found.get(key)?.value ?? -Infinity))
            peaks[m].found.set(key, { value, position: positions[best % positions.length] });
        }
      }
    });
  }
  return peaks.map(({ length, found }) => {
    const even = Array.from({ length: INTERVALS + 1 }, (_, i) => length * (i / INTERVALS));
    return [...new Set([...even, ...[...found.values()].map(({ position }) => position)])].sort((a, b) => a - b);
  });
}

/** The highest and lowest response over cases of one mesh, and over their samples. */
export function envelopeOf(
  cases: readonly EnvelopedCase[],
  propertiesOf: (member: number) => MemberProperties,
): Envelope {
  const { nodeIds, supportIds, memberIds, positions } = cases[0].load();
  const members = [...memberIds.keys()].filter((member) => !propertiesOf(member).rigid);
  const stations = stationsOf(cases, members, propertiesOf);
  const firstStation = new Int32Array(members.length + 1);
  stations.forEach(({ length }, m) => (firstStation[m + 1] = firstStation[m] + length));

  const [displacements, reactions] = [
    new Tracker(2 * positions.length),
    new Tracker(DOFS_PER_NODE * supportIds.length),
  ];
  const sectionForces = new Tracker(QUANTITIES.length * firstStation[members.length]);
  const forces = new Float64Array(SECTION_FORCES.length);
  cases.forEach(({ load }, source) => {
    const response = load();
    response.displacements.forEach((value, i) => displacements.see(i % displacements.max.length, value, source));
    response.reactions.forEach((value, i) => reactions.see(i % reactions.max.length, value, source));
    members.forEach((member, m) => {
      const properties = propertiesOf(member);
      const [field, moduli] = [new MemberField(response, response.pieces, member, properties), properties.moduliAt(0)];
      stations[m].forEach((position, j) => {
        for (const spot of [-1, 1].map((side) => field.spotAt(position + side * EITHER_SIDE * field.length))) {
          for (let sample = 0; sample < sampleCount(response); sample++) {
            field.forces(sample, spot, forces);
            QUANTITIES.forEach(({ of }, i) =>
              sectionForces.see(QUANTITIES.length * (firstStation[m] + j) + i, of(forces, moduli), source),
            );
          }
        }
      });
    });
  });
  return {
    cases: cases.map(({ name }) => name),
    nodeIds,
    supportIds,
    memberIds: members.map((member) => memberIds[member]),
    displacements: { ...displacements },
    reactions: { ...reactions },
    firstStation,
    stations: Float64Array.from(stations.flat()),
    sectionForces: { ...sectionForces },
  };
}
