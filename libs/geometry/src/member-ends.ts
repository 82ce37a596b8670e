import { DIRECTIONS, type BeamProfile, type EndRelease, type Member, type Tie } from '@seawright/contracts';
import { cross, unit } from '@seawright/numerics';

const GLOBAL_AXES = [1, 0, 0, 0, 1, 0, 0, 0, 1];

/** The two ends of the flexible part, given the positions of the member's nodes. */
export function flexibleEnds(
  { offsets }: Member,
  start: readonly number[],
  end: readonly number[],
): (readonly number[])[] {
  const moved = (node: readonly number[], offset?: readonly number[]): readonly number[] =>
    offset ? node.map((x, axis) => x + offset[axis]) : node;
  return [moved(start, offsets?.start), moved(end, offsets?.end)];
}

/** The diagonal of the whole member's stiffness at one end, against which a connectivity ratio is measured. */
function ownStiffness({ E, G, A, J, Iy, Iz, Ay = Infinity, Az = Infinity }: BeamProfile, L: number): number[] {
  const [muY, muZ] = [1 / (1 + (12 * E * Iz) / (G * Ay * L * L)), 1 / (1 + (12 * E * Iy) / (G * Az * L * L))];
  const translations = [(E * A) / L, (12 * E * Iz * muY) / L ** 3, (12 * E * Iy * muZ) / L ** 3];
  return [...translations, (G * J) / L, (E * Iy * (3 * muZ + 1)) / L, (E * Iz * (3 * muY + 1)) / L];
}

function axesOf({ axes }: EndRelease, memberAxes: readonly number[]): readonly number[] {
  if (typeof axes === 'string') return axes === 'local' ? memberAxes : GLOBAL_AXES;
  const [x, z] = [unit(axes.x), unit(cross(axes.x, axes.y))];
  return [...x, ...cross(z, x), ...z];
}

/** Undefined if the end is rigidly joined in every direction. */
export function releaseOf(
  given: EndRelease,
  member: number,
  memberAxes: readonly number[],
  profile: BeamProfile,
  length: number,
): Tie['release'] {
  const own = ownStiffness(profile, length);
  const springs = DIRECTIONS.map((name, direction) => {
    const connection = given[name] ?? 'fixed';
    if (typeof connection === 'string') return connection === 'free' ? 0 : Infinity;
    if (typeof connection === 'number') return connection;
    return connection.ratio === 1 ? Infinity : (own[direction] * connection.ratio) / (1 - connection.ratio);
  });
  const directions = [...springs.keys()].filter((direction) => springs[direction] < Infinity);
  if (directions.length === 0) return undefined;
  return {
    member,
    axes: axesOf(given, memberAxes),
    directions,
    springs: directions.map((direction) => springs[direction]),
  };
}
