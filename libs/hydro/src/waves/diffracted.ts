import { rampAt } from '@seawright/numerics';
import { diffractionGain } from '../linearised/diffraction.ts';
import { directedFlow, type DirectedFlow } from './irregular/directed-flow.ts';
import { SignalStore } from './irregular/signals.ts';
import type { Harmonics } from './wave-field.ts';

/** Diameters in this ratio get a flow each, and others a blend of two, which up to kR = 2 is within 0.05%. */
const LOG_RATIO = Math.log(1.03);

/**
 * The acceleration that gives an upright cylinder its inertia load after MacCamy and Fuchs (1954): each harmonic is
 * weakened and delayed as its own wave number says.
 */
export class DiffractedFlow {
  private readonly byStep = new Map<number, readonly DirectedFlow[]>();
  private readonly store?: SignalStore;
  private readonly inPlane = new Float64Array(4);

  constructor(
    private readonly harmonics: Harmonics,
    private readonly depth: number,
    private readonly crest: number,
  ) {
    this.store = harmonics.upToCrest ? undefined : new SignalStore();
  }

  /** `stretched` is the still-water level that z stands for. */
  acceleration(
    x: number,
    y: number,
    z: number,
    stretched: number,
    time: number,
    diameter: number,
    out: Float64Array,
  ): Float64Array {
    const { harmonics, inPlane } = this;
    const level = Math.max(-this.depth, harmonics.upToCrest ? Math.min(z, this.crest) : Math.min(stretched, 0));
    const place = Math.log(diameter) / LOG_RATIO;
    out.fill(0);
    for (let side = 0, step = Math.floor(place); side < 2; side++, step++) {
      const weight = rampAt(time, harmonics.ramp) * (1 - Math.abs(place - step));
      for (const { flow, cos, sin } of this.byStep.get(step) ?? this.newFlows(step)) {
        flow.sample(x * cos + y * sin, level, time, inPlane);
        out[0] += weight * cos * inPlane[2];
        out[1] += weight * sin * inPlane[2];
        out[2] += weight * inPlane[3];
      }
    }
    return out;
  }

  private newFlows(step: number): readonly DirectedFlow[] {
    const flows = this.harmonics.trains.map((train) => {
      const components = train.components.map((wave) => {
        const [real, imaginary] = diffractionGain(wave.k, Math.exp(step * LOG_RATIO));
        const amplitude = wave.amplitude * Math.hypot(real, imaginary);
        return { ...wave, amplitude, phase: wave.phase - Math.atan2(imaginary, real) };
      });
      return directedFlow({ ...train, components }, this.depth, this.store);
    });
    this.byStep.set(step, flows);
    return flows;
  }
}
