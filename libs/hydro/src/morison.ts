import type { Segments, Stations, StretchSink, Surrounding } from '@seawright/contracts';
import { cutAtLevels, cutAtSurface, levelOf } from './cover.ts';
import { MorisonCoefficients } from './morison-coefficients.ts';
import type { Sea } from './sea.ts';
import { normalPart, setAboutAxis } from './tensors.ts';
import type { Kinematics } from './waves/wave-field.ts';

interface Stretch {
  readonly segment: number;
  readonly from: number;
  readonly to: number;
  readonly alwaysWet: boolean;
}

/** Drag on the relative velocity, fluid inertia and added mass, across the axis (Morison et al., 1950). */
export class Morison implements Surrounding {
  readonly coverMoves: boolean;
  readonly elastic = false;
  private stretches?: Stretch[];
  private sampled = { revision: -1, time: NaN };
  // By station, kept between the iterations of one time step.
  private flowVelocity = new Float64Array(0);
  private inertiaForce = new Float64Array(0);
  private dragFactor = new Float64Array(0);
  private readonly coefficients = new MorisonCoefficients();
  private readonly relative = new Float64Array(3);
  private readonly flow: Kinematics = { velocity: new Float64Array(3), acceleration: new Float64Array(3), level: 0 };

  /** `factor` multiplies the drag and the fluid's inertia force, but not the added mass. */
  constructor(
    private readonly sea: Sea,
    private readonly factor: number,
  ) {
    this.coverMoves = (sea.waves?.reach ?? 0) > 0;
  }

  cover(segments: Segments, time: number, sink: StretchSink): void {
    const { waves } = this.sea;
    for (const { segment, from, to, alwaysWet } of (this.stretches ??= this.reachedStretches(segments))) {
      if (alwaysWet) sink(segment, from, to);
      else if (waves) cutAtSurface(segments, waves, time, segment, from, to, sink);
    }
  }

  private reachedStretches(segments: Segments): Stretch[] {
    const { sea } = this;
    const reach = sea.waves?.reach ?? 0;
    const stretches: Stretch[] = [];
    // Under a moving surface nothing jumps at z = 0.
    const levels = [...sea.levels.filter((z) => z !== 0), reach, -reach];
    cutAtLevels(segments, levels, sea.smoothLength, (segment, from, to) => {
      const z = levelOf(segments, segment, (from + to) / 2);
      if (z < -sea.water.depth || z >= reach || segments.section(segment).diameter === 0) return;
      stretches.push({ segment, from, to, alwaysWet: z < -reach });
    });
    return stretches;
  }

  act(segments: Segments, stations: Stations, time: number, tangent: boolean): void {
    if (stations.revision !== this.sampled.revision || time !== this.sampled.time)
      this.sampleFlow(segments, stations, time);
    const { flowVelocity, inertiaForce, dragFactor, relative } = this;
    const { axis, velocity, force, damping } = stations;
    for (let i = 0; i < stations.count; i++) {
      for (let k = 0; k < 3; k++) relative[k] = flowVelocity[3 * i + k] - velocity[3 * i + k];
      normalPart(relative, 0, axis, i, relative, 0);
      const speed = Math.sqrt(relative[0] ** 2 + relative[1] ** 2 + relative[2] ** 2);
      for (let k = 0; k < 3; k++) force[3 * i + k] = inertiaForce[3 * i + k] + dragFactor[i] * speed * relative[k];
      if (!tangent) continue;
      setAboutAxis(damping, i, axis, dragFactor[i] * speed, 0);
      for (let k = 0; k < 9 && speed > 0; k++) {
        damping[9 * i + k] += (dragFactor[i] * relative[Math.floor(k / 3)] * relative[k % 3]) / speed;
      }
    }
  }

  private sampleFlow(segments: Segments, stations: Stations, time: number): void {
    if (this.dragFactor.length < stations.capacity) {
      this.flowVelocity = new Float64Array(3 * stations.capacity);
      this.inertiaForce = new Float64Array(3 * stations.capacity);
      this.dragFactor = new Float64Array(stations.capacity);
    }
    const { sea, flow, factor, flowVelocity, inertiaForce } = this;
    const { position, axis } = stations;
    for (let i = 0; i < stations.count; i++) {
      const { drag, inertia, addedMass } = this.coefficients.at(
        sea,
        segments.section(stations.segment[i]),
        position[3 * i + 2],
      );
      this.dragFactor[i] = factor * drag;
      setAboutAxis(stations.mass, i, axis, addedMass, 0);

      sea.sample(position[3 * i], position[3 * i + 1], position[3 * i + 2], time, flow);
      normalPart(flow.acceleration, 0, axis, i, inertiaForce, 3 * i);
      for (let k = 0; k < 3; k++) {
        flowVelocity[3 * i + k] = flow.velocity[k];
        inertiaForce[3 * i + k] *= factor * inertia;
      }
    }
    this.sampled = { revision: stations.revision, time };
  }
}
