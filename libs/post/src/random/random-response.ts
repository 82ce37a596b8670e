import type { Excitation, Spectra } from '@seawright/contracts';
import { decorrelated } from './cross-moments.ts';

/** Terms are differentiated twice at most, and a result may be twice more. */
export const DERIVATIVES = 5;

/**
 * A result is a linear form in the random coordinates and their rates: its first entry is its mean, and the rest go by
 * derivative and coordinate.
 */
export type LinearForm = Float64Array;

export class RandomResponse {
  readonly formSize: number;
  private independent?: Excitation[];

  constructor(readonly spectra: Spectra) {
    this.formSize = 1 + DERIVATIVES * spectra.coordinates;
  }

  /** From a result's value in each sample of the basis. */
  formOf(value: (sample: number) => number): LinearForm {
    const { scales, termCoordinates, termOrders, coordinates } = this.spectra;
    const form = new Float64Array(this.formSize);
    form[0] = value(0);
    scales.forEach(
      (scale, t) => (form[1 + termOrders[t] * coordinates + termCoordinates[t]] += (value(t + 1) - form[0]) / scale),
    );
    return form;
  }

  /** The result for a unit of one input: by frequency, a real and an imaginary part. */
  transfer(form: LinearForm, { transfer }: Excitation, input: number): Float64Array {
    const { frequencies, coordinates } = this.spectra;
    const out = new Float64Array(2 * frequencies.length);
    for (let entry = 1; entry < form.length; entry++) {
      if (form[entry] === 0) continue;
      const order = Math.floor((entry - 1) / coordinates);
      const size = order % 4 < 2 ? form[entry] : -form[entry];
      let at = 2 * (input * frequencies.length * coordinates + ((entry - 1) % coordinates));
      for (let f = 0; f < frequencies.length; f++, at += 2 * coordinates) {
        let factor = size;
        for (let n = 0; n < order; n++) factor *= frequencies[f];
        out[2 * f] += factor * (order % 2 === 0 ? transfer[at] : -transfer[at + 1]);
        out[2 * f + 1] += factor * (order % 2 === 0 ? transfer[at + 1] : transfer[at]);
      }
    }
    return out;
  }

  /** The result's one-sided density per rad/s, from the excitations that `counts`. */
  density(form: LinearForm, counts: (excitation: Excitation) => boolean = () => true): Float64Array {
    const density = new Float64Array(this.spectra.frequencies.length);
    for (const excitation of (this.independent ??= this.spectra.excitations.map(decorrelated)).filter(counts)) {
      for (let input = 0; input < excitation.inputs; input++) {
        const H = this.transfer(form, excitation, input);
        for (let f = 0; f < density.length; f++)
          density[f] += excitation.density[f] * (H[2 * f] ** 2 + H[2 * f + 1] ** 2);
      }
    }
    return density;
  }
}
