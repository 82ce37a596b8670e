import {
  channel,
  groupByName,
  type Axis,
  type ExtraChannel,
  type Finding,
  type MeshLine,
  type ResultGroup,
  type TrialState,
} from '@seawright/contracts';
import type { ExtraRecorder } from '../analysis/attachment.ts';
import { refuseOversize } from '../analysis/recorder.ts';
import { StateAdvice } from './advice.ts';
import type { LineLoading } from './line-loading.ts';
import { curvaturesOf, distancesOf, lineReaders, type LineState } from './line-states.ts';

const DEGREES = 180 / Math.PI;

/** What is told of each end, from the force that the line exerts on its node. */
const AT_ENDS: readonly (readonly [name: string, unit: string, of: (x: number, y: number, z: number) => number])[] = [
  ['tension', 'N', (x, y, z) => Math.sqrt(x * x + y * y + z * z)],
  ['horizontal', 'N', (x, y) => Math.sqrt(x * x + y * y)],
  ['fx', 'N', (x) => x],
  ['fy', 'N', (_x, y) => y],
  ['fz', 'N', (_x, _y, z) => z],
  ['angle', 'deg', (x, y, z) => DEGREES * Math.atan2(z, Math.sqrt(x * x + y * y))],
];

/** The same as channels over an axis, from the force at each of its points. */
export function endChannels(axis: Axis, forceAt: (point: number) => Float64Array): ResultGroup {
  return groupByName(
    AT_ENDS.map(([name]) => name),
    (quantity) => {
      const [, unit, of] = AT_ENDS[quantity];
      return channel(
        unit,
        [axis],
        axis.values.map((_, i) => of(forceAt(i)[0], forceAt(i)[1], forceAt(i)[2])),
      );
    },
  );
}

export interface Track extends ExtraChannel {
  write(state: LineState, sample: number): void;
}

export function tracksOf(line: MeshLine, samples: number): Track[] {
  const axis = { name: 'position', unit: 'm', values: distancesOf(line) };
  const points = axis.values.length;
  const single = (path: string[], unit: string, of: (state: LineState) => number): Track => {
    const values = new Float64Array(samples);
    return { path: ['lines', line.id, ...path], unit, values, write: (state, sample) => (values[sample] = of(state)) };
  };
  const along = (name: string, unit: string, of: (state: LineState) => Float64Array, stride = 1, offset = 0): Track => {
    const values = new Float64Array(samples * points);
    const write = (state: LineState, sample: number): void => {
      const source = of(state);
      for (let i = 0; i < points; i++) values[sample * points + i] = source[stride * i + offset];
    };
    return { path: ['lines', line.id, 'along', name], unit, axis, values, write };
  };
  const bends = line.sections.some(({ type }) => type.EI > 0);
  return [
    ...['start', 'end'].flatMap((end, e) =>
      AT_ENDS.map(([name, unit, of]) =>
        single([end, name], unit, ({ endForces: f }) => of(f[3 * e], f[3 * e + 1], f[3 * e + 2])),
      ),
    ),
    along('tension', 'N', ({ tension }) => tension),
    ...['x', 'y', 'z'].map((name, k) => along(name, 'm', ({ position }) => position, 3, k)),
    ...(bends ? [along('curvature', '1/m', ({ position }) => curvaturesOf(position))] : []),
    single(['grounded'], 'm', ({ grounded }) => grounded),
    single(['uplift'], 'N', ({ endForces, position }) =>
      Math.max(0, endForces[position[2] <= position[position.length - 1] ? 2 : 5]),
    ),
    single(['length'], 'm', () => axis.values[points - 1]),
  ];
}

/** The results of lines, sample by sample. */
export class LineRecorder implements ExtraRecorder {
  private readonly readers: readonly ((state: TrialState) => LineState)[];
  private readonly tracks: readonly Track[][];
  private readonly advice: StateAdvice;
  private sample = 0;

  constructor(lines: LineLoading, samples: number) {
    const { mesh } = lines.site.structure;
    const points = mesh.lines.reduce((sum, line) => sum + distancesOf(line).length, 0);
    refuseOversize(4 * points * samples, ['options'], 'Keep fewer samples, or give the lines fewer segments.');
    this.readers = lineReaders(lines);
    this.tracks = mesh.lines.map((line) => tracksOf(line, samples));
    this.advice = new StateAdvice(lines);
  }

  record(state: TrialState): void {
    this.readers.forEach((read, index) => {
      const line = read(state);
      for (const track of this.tracks[index]) track.write(line, this.sample);
      this.advice.look(index, line);
    });
    this.sample++;
  }

  channels(): ExtraChannel[] {
    return this.tracks.flat().map(({ path, unit, axis, values }) => ({ path, unit, values, ...(axis && { axis }) }));
  }

  warnings(): Finding[] {
    return this.advice.warnings();
  }
}
