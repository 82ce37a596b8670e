import type { History, Seabed, Segments, Stations, StretchSink, Surrounding } from '@seawright/contracts';
import type { SeabedShape } from './seabed-shape.ts';

/** What a model with water and no `seabed` gets. */
export const DEFAULT_SEABED: Seabed = { stiffness: 3e6, damping: 3e5, friction: 0 };
export const MOBILISATION_PER_DIAMETER = 0.05;

// Kept for each station: its penetration, the rate of that, and the point that it sticks to. The time comes last.
const [PENETRATION, RATE, STICK, KEPT] = [0, 1, 2, 5];

/**
 * A bed of springs and dashpots with stick-slip friction. The dashpot acts on the change of penetration over a step,
 * not on the velocity, so that the force does not jump at contact and Newton's method keeps converging.
 */
export class SeabedContact implements Surrounding {
  readonly coverMoves = false;
  readonly elastic = true;
  readonly symmetric: boolean;
  readonly history: History;
  /** Stations that a support carries, such as an anchor. */
  readonly carried = new Set<number>();
  private committed = new Float64Array(0);
  private trial = new Float64Array(0);
  private readonly point = new Float64Array(3);
  private readonly slip = new Float64Array(3);

  /** Leave `moving` off in statics, where time passes between phases without any motion. */
  constructor(
    private readonly shape: SeabedShape,
    private readonly seabed: Seabed,
    private readonly moving: boolean,
  ) {
    this.symmetric = seabed.friction === 0;
    this.history = {
      commit: () => this.committed.set(this.trial),
      revert: () => this.trial.set(this.committed),
      save: () => this.committed.slice(),
      restore: (saved) => ([this.committed, this.trial] = [saved.slice(), saved.slice()]),
    };
  }

  cover(segments: Segments, _time: number, sink: StretchSink): void {
    for (let segment = 0; segment < segments.count; segment++) sink(segment, 0, 1);
  }

  /** Starts afresh, with each station stuck to a point. */
  stickTo(points: Float64Array): void {
    const fresh = new Float64Array((KEPT * points.length) / 3 + 1);
    points.forEach((value, i) => (fresh[KEPT * Math.floor(i / 3) + STICK + (i % 3)] = value));
    fresh[fresh.length - 1] = Number.MAX_VALUE;
    this.history.restore(fresh);
  }

  /** The points that some stations stick to; undefined before it has acted. */
  sticksOf(first: number, count: number): Float64Array | undefined {
    const { committed } = this;
    return committed.length === 0
      ? undefined
      : new Float64Array(3 * count).map((_, i) => committed[KEPT * (first + Math.floor(i / 3)) + STICK + (i % 3)]);
  }

  /** Sticks some of its `stations` to the points where they lie at a time. */
  stick(stations: number, first: number, points: Float64Array, time: number): void {
    if (this.committed.length !== KEPT * stations + 1) this.stickTo(new Float64Array(3 * stations));
    const { committed } = this;
    for (let i = 0, at = KEPT * first; i < points.length; i += 3, at += KEPT) {
      committed[at + PENETRATION] = Math.max(0, this.shape.penetration(points[i], points[i + 1], points[i + 2]));
      committed[at + RATE] = 0;
      committed.set(points.subarray(i, i + 3), at + STICK);
    }
    committed[KEPT * stations] = time;
    this.trial.set(committed);
  }

  act(segments: Segments, stations: Stations, time: number, tangent: boolean): void {
    const { count, position, displacement, force, stiffness } = stations;
    if (this.committed.length !== KEPT * count + 1)
      this.stickTo(position.subarray(0, 3 * count).map((x, i) => x + displacement[i]));
    const { shape, seabed, committed, trial, point } = this;
    const { normal } = shape;
    const elapsed = this.moving ? time - committed[KEPT * count] : -1;
    trial[KEPT * count] = this.moving ? time : Number.MAX_VALUE;
    force.fill(0);
    if (tangent) stiffness.fill(0);
    for (let i = 0, at = 0; i < count; i++, at += KEPT) {
      for (let k = 0; k < 3; k++) trial[at + STICK + k] = point[k] = position[3 * i + k] + displacement[3 * i + k];
      const depth = shape.penetration(point[0], point[1], point[2]);
      const penetration = (trial[at + PENETRATION] = Math.max(0, depth));
      const rate =
        elapsed > 0 ? (penetration - committed[at + PENETRATION]) / elapsed : elapsed === 0 ? committed[at + RATE] : 0;
      trial[at + RATE] = rate;
      if (depth < 0 || this.carried.has(i)) continue;

      const { diameter } = segments.section(stations.segment[i]);
      const damping = seabed.oneWay && rate < 0 ? 0 : seabed.damping;
      const pressed = diameter * (seabed.stiffness * penetration + damping * rate);
      if (pressed < 0) continue;
      const pressing = diameter * (seabed.stiffness + (elapsed > 0 ? damping / elapsed : 0));
      for (let k = 0; k < 3; k++) force[3 * i + k] = pressed * normal[k];
      for (let k = 0; k < 9 && tangent; k++)
        stiffness[9 * i + k] = pressing * normal[Math.floor(k / 3)] * normal[k % 3];
      if (seabed.friction > 0 && diameter > 0) {
        this.addFriction(
          stations,
          i,
          seabed.mobilisation ?? MOBILISATION_PER_DIAMETER * diameter,
          pressed,
          tangent ? pressing : 0,
        );
      }
    }
  }

  /** Elastic up to a slip of `reach`, beyond which the sticking point is dragged along. */
  private addFriction(
    { force, stiffness }: Stations,
    i: number,
    reach: number,
    pressed: number,
    pressing: number,
  ): void {
    const { point, slip, committed, trial } = this;
    const { normal } = this.shape;
    const { friction } = this.seabed;
    const at = KEPT * i + STICK;
    for (let k = 0; k < 3; k++) slip[k] = point[k] - committed[at + k];
    const across = slip[0] * normal[0] + slip[1] * normal[1] + slip[2] * normal[2];
    for (let k = 0; k < 3; k++) slip[k] -= across * normal[k];
    const distance = Math.sqrt(slip[0] ** 2 + slip[1] ** 2 + slip[2] ** 2);
    const span = Math.max(reach, distance);
    for (let k = 0; k < 3; k++) {
      slip[k] /= span;
      force[3 * i + k] -= friction * pressed * slip[k];
      trial[at + k] = point[k] - reach * slip[k];
    }
    for (let row = 0; row < 3 && pressing > 0; row++) {
      for (let column = 0; column < 3; column++) {
        const inPlane =
          (row === column ? 1 : 0) - normal[row] * normal[column] - (distance > reach ? slip[row] * slip[column] : 0);
        stiffness[9 * i + 3 * row + column] +=
          friction * ((pressed * inPlane) / span - pressing * slip[row] * normal[column]);
      }
    }
  }
}
