import { channel, ExpressionError, type Axis, type Channel, type Result } from '@seawright/contracts';
import { addScaled, dot, intervalOf } from '@seawright/numerics';
import { trapezoidWeights, type Moments } from '../spectral-moments.ts';
import { maximum } from '../statistics.ts';
import { EvolvingVariance } from './evolving.ts';
import type { LinearForm, RandomResponse } from './random-response.ts';

/** A function of spectra may bend by this share of its change over one standard deviation, and still count as linear. */
const MOST_BENDING = 0.05;

/** The forms of a result at one place. A resultant has one for each of its components, whose spectra add. */
export type Forms = readonly LinearForm[];

/** The result along a member or a line. */
export interface Places {
  readonly axis: Axis;
  readonly exactlyAt?: (x: number) => Forms;
}

const squared = (unit: string): string => (unit.includes(' ') ? `(${unit})^2` : `${unit || '1'}^2`);

/** A random result. As a channel it is the one-sided density per hertz; it also knows its phases, and so can be combined. */
export class Spectrum implements Channel {
  readonly kind = 'channel';
  readonly unit: string;
  readonly axes: readonly Axis[];
  readonly exactlyAt = undefined;
  private densities?: Float64Array[];

  constructor(
    readonly response: RandomResponse,
    /** Of the result itself. */
    readonly bareUnit: string,
    /** By place. */
    readonly forms: readonly Forms[],
    readonly places?: Places,
  ) {
    const values = response.spectra.frequencies.map((frequency) => frequency / (2 * Math.PI));
    this.unit = `${squared(bareUnit)}/Hz`;
    this.axes = [{ name: 'frequency', unit: 'Hz', values }, ...(places ? [places.axis] : [])];
  }

  get values(): Float64Array {
    const { length } = this.forms;
    const size = length * this.axes[0].values.length;
    return new Float64Array(size).map((_, i) => 2 * Math.PI * this.density(i % length)[Math.floor(i / length)]);
  }

  /** A number, or a channel along the member or line. */
  byPlace(unit: string, value: (place: number) => number): Channel | number {
    return channel(
      unit,
      this.axes.slice(1),
      Float64Array.from(this.forms, (_, place) => value(place)),
    );
  }

  mean(place: number): number {
    const means = this.forms[place].map((form) => form[0]);
    return means.length === 1 ? means[0] : Math.hypot(...means);
  }

  moment(place: number, order: number): number {
    const { frequencies } = this.response.spectra;
    const weights = trapezoidWeights(frequencies).map((weight, f) => weight * frequencies[f] ** order);
    return dot(weights, this.density(place));
  }

  moments(place: number): Moments {
    return {
      m0: this.moment(place, 0),
      m1: this.moment(place, 1),
      m2: this.moment(place, 2),
      m4: this.moment(place, 4),
    };
  }

  /** What is left when the ground is still. */
  steadyPart(place: number): Pick<Moments, 'm0' | 'm2'> {
    const { frequencies } = this.response.spectra;
    const weights = trapezoidWeights(frequencies);
    const densities = this.forms[place].map((form) => this.response.density(form, ({ kind }) => kind !== 'ground'));
    const moment = (order: number): number =>
      densities.reduce(
        (sum, density) =>
          sum +
          dot(
            weights,
            density.map((value, f) => value * frequencies[f] ** order),
          ),
        0,
      );
    return { m0: moment(0), m2: moment(2) };
  }

  /** Undefined if the response is stationary. */
  deviationInTime(place: number): { times: Float64Array; values: Float64Array } | undefined {
    const { envelope } = this.response.spectra;
    if (!envelope) return undefined;
    const evolving = new EvolvingVariance(this.response, envelope);
    const variance = new Float64Array(evolving.times.length);
    for (const form of this.forms[place]) addScaled(variance, 1, evolving.of(form));
    return { times: evolving.times, values: variance.map((value) => Math.sqrt(Math.max(0, value))) };
  }

  /** Under an envelope, at the time when it is highest. */
  deviation(place: number): number {
    const evolving = this.deviationInTime(place);
    return evolving ? maximum(evolving.values) : Math.sqrt(this.moment(place, 0));
  }

  atPlace(x: number): Spectrum {
    const { response, bareUnit, forms, places } = this;
    if (places?.exactlyAt) return new Spectrum(response, bareUnit, [places.exactlyAt(x)]);
    const points = this.axes[1].values;
    const i = intervalOf(points, x);
    const s = (x - points[i]) / (points[i + 1] - points[i]);
    const between = forms[i].map((form, part) => form.map((value, at) => value + s * (forms[i + 1][part][at] - value)));
    return new Spectrum(response, bareUnit, [between]);
  }

  rate(): Spectrum {
    const { coordinates } = this.response.spectra;
    const differentiated = (form: LinearForm): LinearForm => {
      if (form.subarray(form.length - coordinates).some((value) => value !== 0))
        throw new ExpressionError('A spectrum can be differentiated only twice.');
      return form.map((_, at) => (at > coordinates ? form[at - coordinates] : 0));
    };
    return new Spectrum(
      this.response,
      `${this.bareUnit}/s`,
      this.forms.map((forms) => forms.map(differentiated)),
      this.places && { axis: this.places.axis },
    );
  }

  /** The spectrum of a function of random results, which must be linear over their range. */
  combine(name: string, apply: (...values: number[]) => number, operands: readonly (number | Channel)[]): Result {
    const random = operands.filter((operand) => typeof operand !== 'number');
    const matches = (other: Channel): other is Spectrum =>
      other instanceof Spectrum &&
      other.response.spectra === this.response.spectra &&
      (random.length === 1 || other.forms[0].length === 1) &&
      other.axes.at(1)?.values.join() === this.axes.at(1)?.values.join();
    if (!random.every(matches)) {
      const remedy =
        'Spectra combine if they are of one case and one place, and no resultants. Take std of each otherwise.';
      throw new ExpressionError(`"${name}" cannot combine these channels.`, remedy);
    }
    const combined = (place: number, part: number): LinearForm => {
      const deviations = random.map((operand) => Math.sqrt(operand.moment(place, 0)) || 1);
      const valueAt = (shift: (i: number) => number): number => {
        let i = -1;
        return apply(
          ...operands.map((operand) =>
            typeof operand === 'number' ? operand : random[++i].forms[place][part][0] + shift(i) * deviations[i],
          ),
        );
      };
      const centre = valueAt(() => 0);
      const form = new Float64Array(this.response.formSize);
      let [change, bending] = [0, Math.abs(valueAt(() => 1) + valueAt(() => -1) - 2 * centre)];
      random.forEach((operand, moved) => {
        const [up, down] = [1, -1].map((sign) => valueAt((i) => (i === moved ? sign : 0)));
        addScaled(form, (up - down) / (2 * deviations[moved]), operand.forms[place][part]);
        change += Math.abs(up - down);
        bending = Math.max(bending, Math.abs(up + down - 2 * centre));
      });
      form[0] = centre;
      if (bending <= MOST_BENDING * change + 4 * Number.EPSILON * Math.abs(centre) && form.every(Number.isFinite))
        return form;
      const remedy = 'Add and scale spectra, or apply it to their std, mean or extreme.';
      throw new ExpressionError(`"${name}" of a random result is not linear, and so has no spectrum.`, remedy);
    };
    const forms = this.forms.map((parts, place) => parts.map((_, part) => combined(place, part)));
    return new Spectrum(this.response, '', forms, this.places && { axis: this.places.axis });
  }

  /** Per rad/s. */
  private density(place: number): Float64Array {
    return ((this.densities ??= [])[place] ??= this.forms[place]
      .map((form) => this.response.density(form))
      .reduce((sum, part) => sum.map((value, f) => value + part[f])));
  }
}
