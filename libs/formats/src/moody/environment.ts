import { rounded } from '@seawright/contracts';
import type { ModelBuilder } from '../model-builder.ts';
import type { Block } from './block.ts';
import type { CableType } from './cables.ts';

const GRAVITY = 9.81;
const WATER_DENSITY = 1000;
const AIR_DENSITY = 1;
/** Water without a surface or a bed gets them this many times the size of the model away. */
const FAR = 10;
/** A deck without a surface keeps its coordinates if all of it is this share of its size under z = 0. */
const CLEAR = 0.05;
/** Cable types whose ground differs by more than this share cannot have one seabed. */
const ALIKE = 0.02;
const DEGREES = 180 / Math.PI;

export interface Levels {
  readonly waterLevel: number;
  readonly waterDensity: number;
  readonly size: number;
  readonly lowest: number;
}

export function levelsOf(environment: Block, positions: readonly number[][]): Levels {
  const extent = (k: number): number[] => [
    Math.min(...positions.map((point) => point[k])),
    Math.max(...positions.map((point) => point[k])),
  ];
  const size = Math.max(1, ...[0, 1, 2].map(extent).map(([low, high]) => high - low));
  const [lowest, highest] = extent(2);
  const given = /^inf/.test(environment.word('waterLevel') ?? 'inf') ? undefined : environment.needed('waterLevel');
  const waterLevel = given ?? (highest < -CLEAR * size ? 0 : highest + FAR * size);
  const waterDensity = environment.number('waterDensity') ?? WATER_DENSITY;
  const at = environment.placeOf('waterLevel');
  if (waterDensity === 0) return { waterLevel: 0, waterDensity, size, lowest };
  if (given === undefined)
    environment.log.warn(
      at,
      `The deck's water has no surface; it is given one at z = ${rounded(waterLevel)} m of the deck.`,
    );
  if (waterLevel !== 0)
    environment.log.warn(
      at,
      `Every z is ${rounded(waterLevel)} m less than in the deck, so that still water is at z = 0.`,
    );
  return { waterLevel, waterDensity, size, lowest };
}

/** MoodyCore's ground acts on the drag diameter, and is damped in proportion to each cable's critical damping. */
function seabedOf(ground: Block, types: readonly CableType[]): object {
  const [stiffness, damping, ratio = 1] = [
    ground.needed('stiffness'),
    ground.number('damping'),
    ground.number('dampingCoeff'),
  ];
  const beds = types.map(({ mass, diameter, displacing }) => ({
    stiffness: (stiffness * diameter) / displacing,
    damping: (damping ? damping * diameter : 2 * ratio * Math.sqrt(stiffness * diameter * mass)) / displacing,
  }));
  if (
    beds.some(
      (bed) =>
        Math.abs(bed.stiffness / beds[0].stiffness - 1) > ALIKE ||
        Math.abs(bed.damping - beds[0].damping) > ALIKE * bed.damping,
    )
  ) {
    ground.log.warn(
      ground.at,
      "The seabed's stiffness and damping are those that the first cable type has in the deck.",
    );
  }
  const friction = ground.number('frictionCoeff');
  ground.has('type');
  ground.has('frictionVelocity', 'vc');
  if (friction)
    ground.log.warn(
      ground.placeOf('frictionCoeff'),
      "The ground's friction sticks and slips, in place of growing up to frictionVelocity.",
    );
  return { ...beds.at(0), friction, oneWay: ground.number('oneWayDamping') !== 0 };
}

function periodOf(wave: Block, depth: number, gravity: number): number {
  const period = wave.number('period');
  if (period !== undefined) return period;
  const length = wave.number('L');
  const k = length ? (2 * Math.PI) / length : wave.number('k');
  return (
    (2 * Math.PI) /
    (wave.number('omega') ?? (k ? Math.sqrt(gravity * k * Math.tanh(k * depth)) : wave.missing('period')))
  );
}

/** Four rows for each direction: itself, amplitudes, frequencies and phases. */
function componentsOf(wave: Block, rows: readonly (readonly number[])[], toDegrees: number, toHertz: number): object[] {
  const trains = Array.from({ length: Math.ceil(rows.length / 4) }, (_, i) => rows.slice(4 * i, 4 * i + 4));
  if (trains.some((train) => train.length < 4 || train.slice(2).some(({ length }) => length !== train[1].length))) {
    wave.log.error(
      wave.placeOf('file', 'amplitude'),
      'The waves need as many frequencies and phases as amplitudes.',
      'Give all three for every direction.',
    );
    return [];
  }
  return trains.flatMap(([[direction], amplitudes, frequencies, phases]) =>
    amplitudes.map((amplitude, i) => ({
      amplitude,
      frequency: toHertz * frequencies[i],
      phase: toDegrees * phases[i],
      heading: toDegrees * direction,
    })),
  );
}

function wavesOf(
  wave: Block,
  depth: number,
  gravity: number,
  open: (block: Block, name: string) => number[][],
): object | undefined {
  const [toDegrees, toHertz] = wave.number('useRadians') ? [DEGREES, 1 / (2 * Math.PI)] : [1, 1];
  const [kind, direction = 0] = [wave.word('type'), wave.number('direction')];
  const [heading, ramp] = [toDegrees * direction, wave.number('rampTime') || undefined];
  if (kind === 'regular') {
    const [amplitude = 0, phase = 0, period] = [
      wave.number('amplitude'),
      wave.number('phase'),
      periodOf(wave, depth, gravity),
    ];
    return phase === 0
      ? { type: 'airy', height: 2 * amplitude, period, heading, ramp }
      : { type: 'components', components: [{ amplitude, period, phase: toDegrees * phase }], heading, ramp };
  }
  if (kind === 'custom') {
    const rows = wave.has('file')
      ? open(wave, 'file')
      : [[direction], ...['amplitude', 'frequency', 'phase'].map((name) => wave.numbers(name) ?? [])];
    return { type: 'components', components: componentsOf(wave, rows, toDegrees, toHertz), ramp };
  }
  if (kind !== 'jonswap')
    return void wave.log.error(
      wave.placeOf('type'),
      `${wave.label} has no known type.`,
      'Use regular, JONSWAP or custom.',
    );
  wave.log.warn(wave.at, "The sea has the deck's spectrum, but its own components and phases.");
  wave.has('components');
  const [from, to] = [wave.number('f0'), wave.number('f1')];
  return {
    type: kind,
    Hs: wave.needed('Hs'),
    Tp: 1 / (toHertz * (wave.number('fp') ?? 0.1)),
    gamma: wave.number('gamma') ?? 1,
    width: { below: wave.number('sigma1'), above: wave.number('sigma2') },
    band: to && { from: toHertz * (from ?? 0), to: toHertz * to },
    seed: Math.abs(wave.number('seed') ?? 1),
    heading,
    ramp,
  };
}

function flowOf(flow: Block): object {
  return {
    speed: flow.number('speed') ?? 0,
    heading: flow.number('direction'),
    ramp: flow.number('rampTime') || undefined,
  };
}

function currentOf(current: Block): object {
  const depths = current.numbers('depths');
  const speeds = depths && (current.vector(depths.length, 'speeds') ?? [current.missing('speeds')]);
  return {
    ...flowOf(current),
    ...(depths && { speed: 1, profile: depths.map((depth, i) => ({ z: -depth, factor: speeds?.[i] })) }),
  };
}

export function addEnvironment(
  environment: Block,
  model: ModelBuilder,
  levels: Levels,
  types: readonly CableType[],
  open: (block: Block, name: string) => number[][],
): void {
  const add = (key: string, value: unknown, from: Block): void =>
    void (value === undefined || model.add('environment', key, value, from.at));
  const given = environment.number('gravity') ?? GRAVITY;
  // Version 2 has a switch here.
  const gravity = given === 1 ? GRAVITY : Math.abs(given);
  add('gravity', gravity, environment);
  environment.has('airDensity');
  if (levels.waterDensity === 0) return;

  const [ground, wave, current, wind] = ['ground', 'wave', 'current', 'wind'].map((name) => environment.block(name));
  const depth = ground
    ? levels.waterLevel - ground.needed('level')
    : (wave?.number('depth') ?? levels.waterLevel - levels.lowest + FAR * levels.size);
  add('water', { depth, density: levels.waterDensity }, environment);
  if (ground) add('seabed', seabedOf(ground, types), ground);
  if (wave) add('waves', wavesOf(wave, depth, gravity, open), wave);
  if (current) add('current', currentOf(current), current);
  if (!wind) return;
  const exponent = wind.number('alpha');
  if (!exponent) wind.log.warn(wind.at, 'The wind has no alpha, so it is the same at every height.');
  add(
    'wind',
    {
      ...flowOf(wind),
      density: environment.number('airDensity') ?? AIR_DENSITY,
      profile: exponent ? { exponent, height: wind.number('zRef') } : undefined,
    },
    wind,
  );
}
