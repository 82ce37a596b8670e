import type { SoilBlock, SoilBlockOptions, TrialState } from '@seawright/contracts';
import { STRESSES } from '@seawright/contracts/solids';
import { norm } from '@seawright/numerics';
import { vonMises } from '@seawright/soil/continuum/elastic-plastic';
import { porePressure } from '@seawright/soil/continuum/initial-stress';
import { combined } from '@seawright/structure/solid/combinations';
import type { BlockModel } from './model.ts';

export const PROBED = ['ux', 'uy', 'uz', 'sxx', 'syy', 'szz', 'sxy', 'syz', 'szx', 'vonMises'];
const CENTRE = [0, 0, 0];

const middles = (planes: readonly number[]): number[] => planes.slice(1).map((plane, i) => (plane + planes[i]) / 2);

/** Keeps what the results show of each step. */
export class BlockRecording {
  private readonly factors: number[] = [];
  private readonly yielded: number[] = [];
  private readonly probes: number[] = [];
  private readonly tension: number[] = [];
  private readonly slip: number[] = [];
  private readonly displacement: number[] = [];
  private readonly footingForce: number[] = [];
  private readonly settlement: number[] = [];
  private section: SoilBlock['section'];

  constructor(
    private readonly model: BlockModel,
    private readonly options: SoilBlockOptions,
    unloaded: TrialState,
  ) {
    this.section = this.cutSection(unloaded);
    this.record(unloaded);
  }

  record(state: TrialState): void {
    const { bricks, mesh, line, footprint, system, factor, top } = this.model;
    const { resisting } = system.evaluate(state);
    if (this.factors.every((earlier) => Math.abs(factor) > Math.abs(earlier))) this.section = this.cutSection(state);
    this.factors.push(factor);
    this.yielded.push(bricks.yieldedShare());
    for (const point of Object.values(this.options.probes)) {
      const { brick, natural } = mesh.locate(point);
      const [stress, water] = [bricks.stressAt(brick, natural), porePressure(this.options.initial, top - point[2])];
      const total = stress.map((value, k) => value - (k < STRESSES / 2 ? water : 0));
      this.probes.push(...bricks.displacementOf(brick, natural, state.displacement), ...total, vonMises(stress, 0));
    }
    line?.distance.forEach((_, node) => {
      this.tension.push(line.bar.tensions[node] / line.share);
      this.slip.push(state.displacement[mesh.positions.length + node]);
      this.displacement.push(combined(line.bar.alongLine(node), state.displacement));
    });
    if (!footprint) return;
    this.footingForce.push(footprint.dofs.reduce((sum, dof) => sum - resisting[dof], 0));
    this.settlement.push(combined(footprint, state.displacement) / this.footingArea());
  }

  private footingArea(): number {
    return this.model.footprint?.weights.reduce((sum, weight) => sum - weight, 0) ?? 0;
  }

  /** Through the top of the line, or else the middle of the footing. */
  private cutSection({ displacement }: TrialState): SoilBlock['section'] {
    const { bricks, mesh, line } = this.model;
    const [x, across, z] = mesh.planes;
    const [from, to] = this.options.footing?.y ?? [across[0], across[across.length - 1]];
    const y = line?.cut.points.at(-1)?.[1] ?? (from + to) / 2;
    const cut = middles(z).flatMap((level) => middles(x).map((along) => mesh.locate([along, y, level])));
    return {
      y,
      x,
      z,
      vonMises: Float64Array.from(cut, ({ brick }) => vonMises(bricks.stressAt(brick, CENTRE), 0)),
      displacement: Float64Array.from(cut, ({ brick, natural }) =>
        norm(bricks.displacementOf(brick, natural, displacement)),
      ),
    };
  }

  results(): Omit<SoilBlock, 'residual' | 'assumptions'> {
    const { line, footprint, system } = this.model;
    const floats = (values: readonly number[]): Float64Array => Float64Array.from(values);
    return {
      factors: floats(this.factors),
      unknowns: system.equations.count,
      yielded: floats(this.yielded),
      line: line && {
        distance: line.distance,
        points: floats(line.cut.points.flat()),
        tension: floats(this.tension),
        slip: floats(this.slip),
        displacement: floats(this.displacement),
      },
      footing: footprint && {
        area: this.footingArea(),
        force: floats(this.footingForce),
        settlement: floats(this.settlement),
      },
      probeIds: Object.keys(this.options.probes),
      probes: floats(this.probes),
      section: this.section,
    };
  }
}
