import { DOFS_PER_NODE, type Drive } from '@seawright/contracts';
import { cross, dot, type Vector3 } from '@seawright/numerics';
import { rotate, rotationMatrix } from '@seawright/numerics/rotations';
import { signalOf, type Signal } from './signals.ts';

/** Below this angle the series of a ratio is more accurate than its closed form. */
const SMALL_ANGLE = 1e-3;
/** The turn, in radians, over which the rate of a spin is differenced. */
const NUDGE = 1e-5;

type Triple = ArrayLike<number>;

/** The spin about fixed axes of a rotation vector that changes at a rate. */
function spinOf(angle: Triple, rate: Triple): Vector3 {
  const size = Math.sqrt(dot(angle, angle));
  const first = size < SMALL_ANGLE ? 1 / 2 : (1 - Math.cos(size)) / size ** 2;
  const second = size < SMALL_ANGLE ? 1 / 6 : (size - Math.sin(size)) / size ** 3;
  const once = cross(angle, rate);
  const twice = cross(angle, once);
  const along = (k: number): number => rate[k] + first * once[k] + second * twice[k];
  return [along(0), along(1), along(2)];
}

/** The spin and its rate, from a rotation vector and its first two derivatives. */
export function spinsOf(angle: Triple, rate: Triple, curve: Triple): [spin: Vector3, quickening: Vector3] {
  const h = NUDGE / (Math.sqrt(dot(rate, rate)) || 1);
  const [ahead, behind] = [h, -h].map((by) =>
    spinOf(
      [0, 1, 2].map((k) => angle[k] + by * rate[k]),
      rate,
    ),
  );
  const own = spinOf(angle, curve);
  const along = (k: number): number => own[k] + (ahead[k] - behind[k]) / (2 * h);
  return [spinOf(angle, rate), [along(0), along(1), along(2)]];
}

/** The three translations that the rotation of a vessel gives a point at the end of an arm. Each rotation is a sum of signals. */
export function swungBy(rotations: readonly (readonly Signal[])[], arm: Triple): Signal[] {
  const [turn, turned] = [new Float64Array(9), new Float64Array(3)];
  let known: { time: number; motion: Triple[] } | undefined;
  const motionAt = (time: number): Triple[] => {
    const [angle, rate, curve] = [0, 1, 2].map((order) =>
      rotations.map((signals) => signals.reduce((sum, each) => sum + each.at(time)[order], 0)),
    );
    const [spin, quickening] = spinsOf(angle, rate, curve);
    rotate(rotationMatrix(angle, 0, turn), arm, 0, turned, 0);
    const velocity = cross(spin, turned);
    const [inward, forward] = [cross(spin, velocity), cross(quickening, turned)];
    return [turned.map((x, k) => x - arm[k]), velocity, inward.map((x, k) => x + forward[k])];
  };
  const all = rotations.flat();
  const timing = {
    period: Math.min(...all.map(({ period = Infinity }) => period)),
    events: all.flatMap(({ events = [] }) => events),
    travels: all.some(({ travels }) => travels),
  };
  return [0, 1, 2].map((k) =>
    signalOf((time, out) => {
      if (known?.time !== time) known = { time, motion: motionAt(time) };
      for (let order = 0; order < 3; order++) out[order] = known.motion[order][k];
    }, timing),
  );
}

/** A drive whose rotations have spins for their rates, as a system of finite rotations takes them. */
export function withSpins(drive: Drive): Drive {
  const { dofs } = drive;
  const partners = dofs.map((dof) => {
    const first = dof - (dof % 3);
    const together = dof % DOFS_PER_NODE < 3 ? [] : [0, 1, 2].map((k) => dofs.indexOf(first + k));
    return together.filter((index) => index >= 0).length > 1 ? together : undefined;
  });
  if (!partners.some(Boolean)) return drive;
  const rateOf =
    (order: 'velocity' | 'acceleration') =>
    (index: number, time: number): number => {
      const together = partners[index];
      if (!together) return drive[order](index, time);
      const [angle, rate, curve] = (['displacement', 'velocity', 'acceleration'] as const).map((part) =>
        together.map((i) => (i < 0 ? 0 : drive[part](i, time))),
      );
      return spinsOf(angle, rate, curve)[order === 'velocity' ? 0 : 1][dofs[index] % 3];
    };
  return {
    dofs,
    displacement: (index, time) => drive.displacement(index, time),
    velocity: rateOf('velocity'),
    acceleration: rateOf('acceleration'),
  };
}
