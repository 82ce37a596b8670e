import { channel, group, type FinishedCase, type Result, type ResultGroup } from '@seawright/contracts';
import { lerp } from '@seawright/numerics';
import { pipelineWalls, type PipeForces, type PipelineWall, type PipePoint } from './walls.ts';

type Quantity = (forces: PipeForces, tube: PipePoint['tube']) => number;

/** The force in the steel: the effective one, with that of the pressures on a capped end. */
const wallForce: Quantity = ({ effective, inside, outside }, { D, t }) =>
  effective + (Math.PI * (inside * (D - 2 * t) ** 2 - outside * D ** 2)) / 4;

const modulus = ({ D, t }: PipePoint['tube']): number => (Math.PI * (D ** 4 - (D - 2 * t) ** 4)) / (32 * D);
const meanStress: Quantity = (forces, tube) => wallForce(forces, tube) / (Math.PI * tube.t * (tube.D - tube.t));

/** Plane stress in the worse extreme fibre, with the hoop stress at the mean diameter. */
const vonMises: Quantity = (forces, tube) => {
  const hoop = ((forces.inside - forces.outside) * (tube.D - tube.t)) / (2 * tube.t);
  const fromCentre = Math.abs(meanStress(forces, tube) - hoop / 2) + forces.moment / modulus(tube);
  return Math.sqrt(fromCentre ** 2 + 0.75 * hoop ** 2 + 3 * (forces.torque / (2 * modulus(tube))) ** 2);
};

const QUANTITIES = {
  effective: ['N', ({ effective }) => effective],
  wall: ['N', wallForce],
  moment: ['N m', ({ moment }) => moment],
  stress: ['Pa', (forces, tube) => Math.abs(meanStress(forces, tube)) + forces.moment / modulus(tube)],
  vonMises: ['Pa', vonMises],
} satisfies Record<string, [string, Quantity]>;

/** Values by sample and place. */
export interface AlongPipe {
  readonly distances: Float64Array;
  readonly values: Float64Array;
}

export function alongPipe(wall: PipelineWall, name: keyof typeof QUANTITIES | 'lateral'): AlongPipe {
  const { points, samples, route, channels } = wall;
  if (name === 'lateral')
    return { distances: Float64Array.from(route.nodes, ({ distance }) => distance), values: channels.lateral.values };
  const quantity: Quantity = QUANTITIES[name][1];
  const values = new Float64Array(samples * points.length);
  for (let sample = 0; sample < samples; sample++)
    wall.forces(sample).forEach((forces, i) => (values[sample * points.length + i] = quantity(forces, points[i].tube)));
  return { distances: Float64Array.from(points, ({ distance }) => distance), values };
}

/** The value of largest size, with its place and sample. */
export function peakOf({ distances, values }: AlongPipe): { value: number; position: number; sample: number } {
  const at = values.reduce((best, value, i) => (Math.abs(value) > Math.abs(values[best]) ? i : best), 0);
  return { value: values[at], position: distances[at % distances.length], sample: Math.floor(at / distances.length) };
}

/** The longest stretch that is clear of the bed in a sample. */
export function longestSpan(wall: PipelineWall, sample: number): number {
  const { nodes } = wall.route;
  const gaps = wall.channels.gap ? wall.sampleOf(wall.channels.gap, sample) : [];
  let [start, longest] = [0, 0];
  for (let i = 1; i < gaps.length; i++) {
    const crossing = lerp(nodes[i - 1].distance, nodes[i].distance, gaps[i - 1] / (gaps[i - 1] - gaps[i]));
    if (gaps[i - 1] <= 0 && gaps[i] > 0) start = crossing;
    if (gaps[i] > 0) longest = Math.max(longest, nodes[i].distance - start);
    else if (gaps[i - 1] > 0) longest = Math.max(longest, crossing - start);
  }
  return longest;
}

function viewPipeline(wall: PipelineWall): ResultGroup {
  const { axis } = wall.response;
  const axes = axis ? [axis] : [];
  const recorded = Object.entries(wall.channels).map(([name, { unit, axis: own, values }]): [string, Result] => [
    name,
    channel(unit, own ? [...axes, own] : axes, values),
  ]);
  const derived = Object.entries(QUANTITIES).map(([name, [unit]]): [string, () => Result] => [
    name,
    () => {
      const { distances, values } = alongPipe(wall, name as keyof typeof QUANTITIES);
      return channel(unit, [...axes, { name: 'position', unit: 'm', values: distances }], values);
    },
  ]);
  const peak = (name: Parameters<typeof alongPipe>[1]) => (): Result => {
    const { value, position, sample } = peakOf(alongPipe(wall, name));
    const when = axis?.name ? { [axis.name]: axis.values[sample] } : {};
    return group({ value, position, ...when }, { value: name === 'lateral' ? 'm' : QUANTITIES[name][0] });
  };
  const spans = (): Result =>
    channel(
      'm',
      axes,
      new Float64Array(wall.samples).map((_, sample) => longestSpan(wall, sample)),
    );
  return group({
    ...Object.fromEntries(recorded),
    ...Object.fromEntries(derived),
    longestSpan: wall.channels.gap && spans,
    peak: group({ stress: peak('stress'), vonMises: peak('vonMises'), lateral: peak('lateral') }),
  });
}

export function viewPipelines(finished: FinishedCase): Record<string, Result> {
  const walls = pipelineWalls(finished);
  return walls.length > 0 ? { pipelines: new Map(walls.map((wall) => [wall.id, viewPipeline(wall)])) } : {};
}
