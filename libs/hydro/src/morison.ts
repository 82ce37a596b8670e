import { FOLDED, type Segments, type Stations, type StretchSink, type Surrounding } from '@seawright/contracts';
import { cutAtLevels, cutAtSurface, levelOf } from './cover.ts';
import { Immersion } from './immersion.ts';
import { isUpright } from './linearised/diffraction.ts';
import { MorisonCoefficients } from './morison-coefficients.ts';
import type { Sea } from './sea.ts';
import { normalPart, setAboutAxis } from './tensors.ts';
import type { DiffractedFlow } from './waves/diffracted.ts';
import type { Kinematics } from './waves/wave-field.ts';

interface Stretch {
  readonly segment: number;
  readonly from: number;
  readonly to: number;
  readonly alwaysWet: boolean;
}

/** Drag on the relative velocity, fluid inertia and added mass (Morison et al., 1950). */
export class Morison implements Surrounding {
  readonly coverMoves: boolean;
  readonly elastic = false;
  readonly symmetric: boolean;
  private reached?: { revision?: number; stretches: Stretch[] };
  private sampled?: { stations: Stations; revision: number; time: number };
  // By station, kept between the iterations of one time step.
  private flowVelocity = new Float64Array(0);
  private inertiaForce = new Float64Array(0);
  private dragFactor = new Float64Array(0);
  private axialDragFactor = new Float64Array(0);
  private readonly immersion: Immersion;
  private readonly coefficients = new MorisonCoefficients();
  private readonly relative = new Float64Array(3);
  private readonly flow: Kinematics = { velocity: new Float64Array(3), acceleration: new Float64Array(3), level: 0 };

  /** `factor` multiplies the drag and the fluid's inertia force, but not the added mass. */
  constructor(
    private readonly sea: Sea,
    private readonly factor: number,
  ) {
    this.coverMoves = (sea.waves?.reach ?? 0) > 0;
    this.symmetric = !sea.waves && !sea.current;
    this.immersion = new Immersion(sea);
  }

  cover(segments: Segments, time: number, sink: StretchSink): void {
    const { waves } = this.sea;
    const { revision } = segments;
    if (!this.reached || this.reached.revision !== revision)
      this.reached = { revision, stretches: this.reachedStretches(segments) };
    for (const { segment, from, to, alwaysWet } of this.reached.stretches) {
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
    const { sampled } = this;
    if (stations !== sampled?.stations || stations.revision !== sampled.revision || time !== sampled.time)
      this.sampleFlow(segments, stations, time);
    const { flowVelocity, inertiaForce, dragFactor, axialDragFactor, relative } = this;
    const { axis, velocity, force } = stations;
    for (let i = 0, at = 0; i < stations.count; i++, at += 3) {
      for (let k = 0; k < 3; k++) relative[k] = flowVelocity[at + k] - velocity[at + k];
      const along = relative[0] * axis[at] + relative[1] * axis[at + 1] + relative[2] * axis[at + 2];
      for (let k = 0; k < 3; k++) relative[k] -= along * axis[at + k];
      const speed = Math.sqrt(relative[0] ** 2 + relative[1] ** 2 + relative[2] ** 2);
      const across = dragFactor[i] * speed;
      const axial = axialDragFactor[i] * Math.abs(along);
      for (let k = 0; k < 3; k++)
        force[at + k] = inertiaForce[at + k] + across * relative[k] + axial * along * axis[at + k];
      if (tangent) this.setDragTangent(stations, i, speed, along);
    }
  }

  /** `relative` holds the velocity across the axis, of size `speed`; `along` is that along it. */
  private setDragTangent({ axis, damping, turning, extents }: Stations, i: number, speed: number, along: number): void {
    const { relative } = this;
    const across = this.dragFactor[i] * speed;
    const axial = this.axialDragFactor[i] * Math.abs(along);
    const growth = speed > 0 ? this.dragFactor[i] / speed : 0;
    setAboutAxis(damping, i, axis, across, 2 * axial);
    for (let row = 0, at = 9 * i; row < 3; row++) {
      for (let column = 0; column < 3; column++, at++) {
        const sideways = growth * relative[row] * relative[column];
        damping[at] += sideways;
        if (turning.length === 0 || this.symmetric) continue;
        const [ownRow, ownColumn] = [axis[3 * i + row], axis[3 * i + column]];
        turning[at] =
          along * (sideways + (across - axial) * ((row === column ? 1 : 0) - ownRow * ownColumn)) +
          (across - 2 * axial) * ownRow * relative[column];
        if (extents && extents.stretch[i] < FOLDED)
          turning[at] -= (across * relative[row] + axial * along * ownRow) * ownColumn;
      }
    }
  }

  private sampleFlow(segments: Segments, stations: Stations, time: number): void {
    if (this.dragFactor.length < stations.capacity) {
      this.flowVelocity = new Float64Array(3 * stations.capacity);
      this.inertiaForce = new Float64Array(3 * stations.capacity);
      this.dragFactor = new Float64Array(stations.capacity);
      this.axialDragFactor = new Float64Array(stations.capacity);
    }
    const { sea, flow, factor, flowVelocity, inertiaForce, immersion } = this;
    const { position, axis } = stations;
    for (let i = 0, at = 0; i < stations.count; i++, at += 3) {
      const section = segments.section(stations.segment[i]);
      const wet = immersion.of(stations, i, section, time);
      const coefficients = this.coefficients.at(sea, section, position[at + 2]);
      const { inertia, axialInertia } = coefficients;
      const seen =
        stations.extents && section.CdA === undefined ? Math.min(1, stations.extents.stretch[i] / FOLDED) : 1;
      this.dragFactor[i] = factor * wet * seen * coefficients.drag;
      this.axialDragFactor[i] = factor * wet * seen * coefficients.axialDrag;
      setAboutAxis(stations.mass, i, axis, wet * coefficients.addedMass, wet * coefficients.axialAddedMass);

      sea.sample(position[at], position[at + 1], immersion.level, time, flow);
      const { acceleration } = flow;
      const along = acceleration[0] * axis[at] + acceleration[1] * axis[at + 1] + acceleration[2] * axis[at + 2];
      for (let k = 0; k < 3; k++) {
        flowVelocity[at + k] = flow.velocity[k];
        inertiaForce[at + k] =
          factor * wet * (inertia * acceleration[k] + (axialInertia - inertia) * along * axis[at + k]);
      }
      if (sea.diffracted && !sea.imposed && !stations.extents && inertia !== 0 && isUpright(axis[at + 2]))
        this.diffract(sea.diffracted, stations, i, time, coefficients.diameter, factor * inertia);
    }
    this.sampled = { stations, revision: stations.revision, time };
  }

  /** Changes the inertia force across the axis from that of the flow just sampled. */
  private diffract(
    waves: DiffractedFlow,
    { position, axis }: Stations,
    i: number,
    time: number,
    diameter: number,
    inertia: number,
  ): void {
    const { flow, relative: change } = this;
    waves.acceleration(position[3 * i], position[3 * i + 1], position[3 * i + 2], flow.level, time, diameter, change);
    for (let k = 0; k < 3; k++) change[k] -= flow.acceleration[k];
    normalPart(change, 0, axis, i, change, 0);
    for (let k = 0; k < 3; k++) this.inertiaForce[3 * i + k] += inertia * change[k];
  }
}
