import { type ExtraChannel, type TrialState } from '@seawright/contracts';
import { GAUSS_WEIGHTS } from '@seawright/numerics';
import type { Foundation } from '@seawright/soil/piles/foundation';
import { settlementOf, type NodalGround } from '@seawright/soil/piles/tips';
import type { ExtraRecorder } from '../../analysis/attachment.ts';
import type { FoundedMember } from './foundations.ts';
import { upperEnd, type Pile } from './piles.ts';

const REACTIONS = ['px', 'py', 'pz', 'p'];

/** The mean reaction of the soil on each stretch of each member, and what each pile carries. */
export class SoilRecorder implements ExtraRecorder {
  /** By member and reaction; each by sample and stretch. */
  private readonly reactions: Float64Array[][];
  private readonly ofPiles: Record<'load' | 'tip', Float64Array>[];
  private sample = 0;

  constructor(
    private readonly foundation: Foundation,
    private readonly founded: readonly FoundedMember[],
    private readonly piles: readonly Pile[],
    private readonly ground: NodalGround,
    private readonly samples: number,
  ) {
    this.reactions = founded.map(({ stretches }) => REACTIONS.map(() => new Float64Array(samples * stretches.length)));
    this.ofPiles = piles.map(() => ({ load: new Float64Array(samples), tip: new Float64Array(samples) }));
  }

  record({ displacement, time }: TrialState): void {
    const [{ force }, sample] = [this.foundation.stations, this.sample++];
    const upwards = new Map<FoundedMember, number>();
    let at = 0;
    this.founded.forEach((each, m) => {
      const [[px, py, pz, p], { axes }] = [this.reactions[m], each.member];
      let axial = 0;
      each.stretches.forEach((stretch, i) => {
        const slot = sample * each.stretches.length + i;
        for (const weight of GAUSS_WEIGHTS) {
          for (let k = 0; k < 3; k++, at++) {
            px[slot] += weight * force[at] * axes[k];
            py[slot] += weight * force[at] * axes[3 + k];
            pz[slot] += weight * force[at] * axes[6 + k];
          }
        }
        p[slot] = Math.sqrt(py[slot] ** 2 + pz[slot] ** 2);
        axial += px[slot] * (each.distance(stretch, 1) - each.distance(stretch, 0));
      });
      upwards.set(each, upperEnd(each) === 0 ? -axial : axial);
    });
    this.piles.forEach(({ members, tip: end }, i) => {
      const tip = end.bearing.force(Math.max(0, settlementOf(end, displacement, this.ground, time)));
      this.ofPiles[i].tip[sample] = tip;
      this.ofPiles[i].load[sample] = members.reduce((sum, each) => sum + (upwards.get(each) ?? 0), tip);
    });
  }

  channels(): ExtraChannel[] {
    const alongMembers = this.founded.flatMap((each, m) => {
      const axis = {
        name: 'position',
        unit: 'm',
        values: Float64Array.from(each.stretches, (stretch) => each.distance(stretch, 0.5)),
      };
      const named = REACTIONS.map((name, k) => ({
        path: ['soil', each.member.id, name],
        unit: 'N/m',
        axis,
        values: this.reactions[m][k],
      }));
      return each.stretches.length > 0 ? named : [];
    });
    const steady = (value: number): Float64Array => new Float64Array(this.samples).fill(value);
    const ofPiles = this.piles.flatMap(({ id, shaft, tip }, i) => {
      // Linear springs have no capacity.
      const capacities = Number.isFinite(shaft) && {
        shaftCapacity: steady(shaft),
        tipCapacity: steady(tip.bearing.peak),
      };
      return Object.entries({ ...this.ofPiles[i], ...capacities }).map(([name, values]) => ({
        path: ['piles', id, name],
        unit: 'N',
        values,
      }));
    });
    return [...alongMembers, ...ofPiles];
  }
}
