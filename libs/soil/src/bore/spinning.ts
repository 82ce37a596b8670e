import type { Segments, Stations, StretchSink, Surrounding } from '@seawright/contracts';

function coverAll({ count }: Segments, _time: number, sink: StretchSink): void {
  for (let segment = 0; segment < count; segment++) sink(segment, 0, 1);
}

/** The mud that moves with a string across its axis, in kg/m by segment. */
export const movingMud = (masses: readonly number[]): Surrounding => ({
  coverMoves: false,
  elastic: false,
  cover: coverAll,
  act(_segments, { count, segment, axis, mass }: Stations) {
    for (let i = 0; i < count; i++) {
      for (let k = 0; k < 9; k++)
        mass[9 * i + k] =
          masses[segment[i]] * ((k % 4 === 0 ? 1 : 0) - axis[3 * i + Math.floor(k / 3)] * axis[3 * i + (k % 3)]);
    }
  },
});

/** The gyroscopic moment on a string that spins about its axis at 1 rad/s, from its polar inertia per metre by segment. */
export const gyroscopicMoments = (inertias: readonly number[]): Surrounding => ({
  field: 'rotation',
  coverMoves: false,
  elastic: false,
  symmetric: false,
  cover: coverAll,
  act(_segments, { count, segment, axis, velocity, force, damping }: Stations) {
    for (let i = 0, at = 0; i < count; i++, at += 3) {
      for (let k = 0; k < 3; k++) {
        const [next, last] = [(k + 1) % 3, (k + 2) % 3];
        const [byNext, byLast] = [inertias[segment[i]] * axis[at + last], -inertias[segment[i]] * axis[at + next]];
        damping[9 * i + 3 * k + next] = byNext;
        damping[9 * i + 3 * k + last] = byLast;
        force[at + k] = -byNext * velocity[at + next] - byLast * velocity[at + last];
      }
    }
  },
});
