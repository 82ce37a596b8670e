import { DOFS_PER_NODE, type ExtraChannel, type TrialState } from '@seawright/contracts';
import { GAUSS_WEIGHTS } from '@seawright/numerics';
import type { BedUnderPipe } from '@seawright/soil/pipes/bed-under-pipe';
import type { ExtraRecorder } from '../../analysis/attachment.ts';
import type { Route } from './route.ts';

export interface RecordedPipeline {
  readonly id: string;
  readonly route: Route;
  /** Indices in the mesh. */
  readonly members: readonly number[];
  pressureAt(time: number): number;
  readonly watch: ExtraRecorder;
  /** Absent where there is no contact. The bearing is at the Gauss points of each element in turn. */
  readonly onBed?: { readonly bed: BedUnderPipe; readonly bearing: readonly Float64Array[] };
}

/** Where each node of a pipeline is, and how hard each element bears on the bed. */
class OnePipeline {
  private readonly atNodes: Record<'axial' | 'lateral' | 'vertical' | 'gap', Float64Array>;
  private readonly bearing: Float64Array;
  private readonly pressure: Float64Array;

  constructor(
    private readonly pipeline: RecordedPipeline,
    private readonly positions: Float64Array,
    samples: number,
  ) {
    const { route, onBed } = pipeline;
    const perNode = (): Float64Array => new Float64Array(samples * route.nodes.length);
    this.atNodes = {
      axial: perNode(),
      lateral: perNode(),
      vertical: perNode(),
      gap: onBed ? perNode() : new Float64Array(0),
    };
    this.bearing = new Float64Array(samples * (onBed?.bearing.length ?? 0));
    this.pressure = new Float64Array(samples);
  }

  record({ displacement, time }: TrialState, sample: number): void {
    const { positions, pipeline } = this;
    const { route, onBed } = pipeline;
    const { axial, lateral, vertical, gap } = this.atNodes;
    this.pressure[sample] = pipeline.pressureAt(time);
    route.nodes.forEach(({ node, heading, diameter }, i) => {
      const [slot, at] = [sample * route.nodes.length + i, DOFS_PER_NODE * node];
      const [ux, uy, uz] = [displacement[at], displacement[at + 1], displacement[at + 2]];
      axial[slot] = ux * heading[0] + uy * heading[1];
      lateral[slot] = uy * heading[0] - ux * heading[1];
      vertical[slot] = uz;
      if (onBed)
        gap[slot] = onBed.bed.gap(
          positions[3 * node] + ux,
          positions[3 * node + 1] + uy,
          positions[3 * node + 2] + uz,
          diameter,
        );
    });
    onBed?.bearing.forEach((points, i) => {
      this.bearing[sample * onBed.bearing.length + i] = points.reduce(
        (sum, force, g) => sum + GAUSS_WEIGHTS[g] * force,
        0,
      );
    });
  }

  channels(): ExtraChannel[] {
    const { id, route, members } = this.pipeline;
    const distances = Float64Array.from(route.nodes, ({ distance }) => distance);
    const middles = distances.subarray(1).map((to, i) => (to + distances[i]) / 2);
    const along = (name: string, unit: string, at: Float64Array, values: Float64Array): ExtraChannel => ({
      path: ['pipelines', id, name],
      unit,
      axis: { name: 'position', unit: 'm', values: at },
      values,
    });
    return [
      ...Object.entries(this.atNodes).map(([name, values]) => along(name, 'm', distances, values)),
      along('bearing', 'N/m', middles, this.bearing),
      { path: ['pipelines', id, 'pressure'], unit: 'Pa', values: this.pressure, members },
    ].filter(({ values }) => values.length > 0);
  }
}

export function pipelineRecorder(
  pipelines: readonly RecordedPipeline[],
  positions: Float64Array,
  samples: number,
): ExtraRecorder {
  const each = pipelines.map((pipeline) => new OnePipeline(pipeline, positions, samples));
  let sample = 0;
  return {
    record(state) {
      for (const one of each) one.record(state, sample);
      for (const { watch } of pipelines) watch.record(state);
      sample++;
    },
    warnings: () => pipelines.flatMap(({ watch }) => watch.warnings?.() ?? []),
    channels: () => each.flatMap((one) => one.channels()),
  };
}
