import {
  channel,
  group,
  SECTION_FORCES,
  type Axis,
  type Channel,
  type Response,
  type ResultGroup,
} from '@seawright/contracts';
import { findPeak } from '@seawright/numerics';
import { MemberField, type MemberProperties, type SectionModuli, type Spot } from './member-field.ts';
import { MEMBER_QUANTITIES, SECTION_STATE, type MemberQuantity } from './member-quantities.ts';

/** `along` has at least this many intervals, besides its peaks, so that it plots smoothly. */
const INTERVALS = 20;
/** Peaks are first looked for at this many intervals of each piece. */
const SCAN = 8;
const PEAK_TOLERANCE = 1e-7;
/** Differences below this share of the largest force are rounding, not a jump. */
const ROUNDING = 1e-9;
/** Phases at which the peak of a harmonic quantity is first looked for. */
const PHASES = 12;

interface Candidate extends Spot {
  readonly sample: number;
  readonly value: number;
}

/** The top of the parabola through three evenly spaced values, if it lies between the outer two. */
function vertexOf(before: number, middle: number, after: number): { offset: number; value: number } | undefined {
  const bow = 2 * middle - before - after;
  const offset = (after - before) / (2 * bow);
  return bow > ROUNDING * Math.abs(middle) && Math.abs(offset) < 1
    ? { offset, value: middle + (bow * offset ** 2) / 2 }
    : undefined;
}

/** The section forces, deflections and stresses of one member, as channels. */
export class MemberResults {
  private readonly samples: number;
  /** The record, and for a harmonic response its imaginary part. */
  private readonly fields: readonly MemberField[];
  private readonly quantities: readonly MemberQuantity[];
  /** One for each field, which `statesAt` overwrites. */
  private readonly states: readonly Float64Array[];
  private cachedSpots?: Spot[];

  constructor(
    private readonly response: Response,
    member: number,
    private readonly properties: MemberProperties,
    quantities = MEMBER_QUANTITIES,
  ) {
    this.samples = response.axis?.values.length ?? 1;
    this.fields = [response, response.imaginary ?? []]
      .flat()
      .map((part) => new MemberField(part, response.pieces, member, properties));
    this.states = this.fields.map(() => new Float64Array(SECTION_STATE));
    this.quantities = quantities.filter(
      ({ of }) => !Number.isNaN(of(new Float64Array(SECTION_STATE), properties.moduliAt(0))),
    );
  }

  view(): ResultGroup {
    const { pieces } = this.fields[0];
    const each = (result: (quantity: MemberQuantity) => Channel | number): ResultGroup =>
      group(Object.fromEntries(this.quantities.map((quantity) => [quantity.name, () => result(quantity)])));
    return group({
      start: () => each((quantity) => this.over(quantity, [{ piece: pieces[0], s: 0 }])),
      end: () => each((quantity) => this.over(quantity, [{ piece: pieces[pieces.length - 1], s: 1 }])),
      along: () => each((quantity) => this.along(quantity)),
    });
  }

  private statesAt(sample: number, spot: Spot, translated: boolean): readonly Float64Array[] {
    const { fields, states } = this;
    for (let i = 0; i < fields.length; i++) {
      fields[i].forces(sample, spot, states[i]);
      if (translated) states[i].set(fields[i].translation(sample, spot), SECTION_FORCES.length);
    }
    return states;
  }

  private moduliAt(spot: Spot): SectionModuli {
    return this.properties.moduliAt(this.fields[0].positionOf(spot));
  }

  /** The quantity of a real state, and the highest that it gets in a cycle of a harmonic one. */
  private highest(
    { of, linear, name }: MemberQuantity,
    states: readonly Float64Array[],
    moduli: SectionModuli,
  ): number {
    if (states.length === 1) return of(states[0], moduli);
    const [real, imaginary] = states;
    if (linear) return Math.hypot(of(real, moduli), of(imaginary, moduli));
    const sign = name === 'minStress' ? -1 : 1;
    const atPhase = (phase: number): number =>
      sign *
      of(
        real.map((value, i) => value * Math.cos(phase) - imaginary[i] * Math.sin(phase)),
        moduli,
      );
    const step = (2 * Math.PI) / PHASES;
    const best = Array.from({ length: PHASES }, (_, i) => i * step).reduce((a, b) => (atPhase(b) > atPhase(a) ? b : a));
    return sign * atPhase(findPeak(atPhase, best - step, best + step, Math.sqrt(PEAK_TOLERANCE)));
  }

  private over(quantity: MemberQuantity, spots: readonly Spot[], position?: Axis): Channel | number {
    const values = new Float64Array(this.samples * spots.length);
    const imaginary = this.fields.length > 1 && quantity.linear ? values.slice() : undefined;
    const moduli = spots.map((spot) => this.moduliAt(spot));
    for (let i = 0; i < values.length; i++) {
      const at = i % spots.length;
      const states = this.statesAt(Math.floor(i / spots.length), spots[at], quantity.unit === 'm');
      values[i] = imaginary ? quantity.of(states[0], moduli[at]) : this.highest(quantity, states, moduli[at]);
      if (imaginary) imaginary[i] = quantity.of(states[1], moduli[at]);
    }
    const real = channel(quantity.unit, [this.response.axis ?? [], position ?? []].flat(), values);
    return typeof real === 'number' || !imaginary ? real : { ...real, imaginary };
  }

  /** For each quantity, where inside a piece it has its highest and its lowest turning point of all samples. */
  private peaks(): Spot[] {
    const searches = this.quantities.flatMap((quantity, index) =>
      [1, -1].map((sign) => ({ quantity, index, sign, best: undefined as Candidate | undefined })),
    );
    const translated = this.quantities.some(({ unit }) => unit === 'm');
    const scans = this.fields[0].pieces.map((piece) => {
      const spots = Array.from({ length: SCAN + 1 }, (_, j) => ({ piece, s: j / SCAN }));
      return { piece, spots, moduli: spots.map((spot) => this.moduliAt(spot)) };
    });
    const { quantities } = this;
    const scanned = Array.from({ length: SCAN + 1 }, () => new Float64Array(quantities.length));
    for (let sample = 0; sample < this.samples; sample++) {
      for (const { piece, spots, moduli } of scans) {
        for (let j = 0; j <= SCAN; j++) {
          const states = this.statesAt(sample, spots[j], translated);
          for (let k = 0; k < quantities.length; k++) scanned[j][k] = this.highest(quantities[k], states, moduli[j]);
        }
        for (const search of searches) {
          const { index, sign } = search;
          for (let j = 1; j < SCAN; j++) {
            const top = vertexOf(sign * scanned[j - 1][index], sign * scanned[j][index], sign * scanned[j + 1][index]);
            if (top && top.value > (search.best?.value ?? -Infinity))
              search.best = { sample, piece, s: (j + top.offset) / SCAN, value: top.value };
          }
        }
      }
    }
    return searches.flatMap(({ quantity, sign, best }) => {
      if (!best) return [];
      const { sample, piece } = best;
      const valueAt = (s: number): number =>
        sign *
        this.highest(quantity, this.statesAt(sample, { piece, s }, quantity.unit === 'm'), this.moduliAt({ piece, s }));
      return {
        piece,
        s: findPeak(valueAt, Math.max(0, best.s - 1 / SCAN), Math.min(1, best.s + 1 / SCAN), PEAK_TOLERANCE),
      };
    });
  }

  private jumpsBefore(piece: number): boolean {
    const [before, after] = [new Float64Array(SECTION_FORCES.length), new Float64Array(SECTION_FORCES.length)];
    let [jump, largest] = [0, 0];
    for (let sample = 0; sample < this.samples; sample++) {
      for (const field of this.fields) {
        field.forces(sample, { piece: piece - 1, s: 1 }, before);
        field.forces(sample, { piece, s: 0 }, after);
        for (let k = 0; k < after.length; k++) {
          jump = Math.max(jump, Math.abs(after[k] - before[k]));
          largest = Math.max(largest, Math.abs(after[k]));
        }
      }
    }
    return jump > ROUNDING * largest;
  }

  /** The same for every quantity, so that expressions can combine them. */
  private spots(): Spot[] {
    if (this.cachedSpots) return this.cachedSpots;
    const { from, to } = this.response.pieces;
    const { pieces, length } = this.fields[0];
    const peaks = this.peaks();
    return (this.cachedSpots = pieces.flatMap((piece, i) => {
      const intervals = Math.ceil((INTERVALS * (to[piece] - from[piece])) / length);
      const regular = Array.from({ length: intervals + 1 }, (_, j) => j / intervals);
      const shares = [...regular, ...peaks.filter((peak) => peak.piece === piece).map(({ s }) => s)].sort(
        (a, b) => a - b,
      );
      const distinct = shares.filter(
        (s, j) => s === 1 || (1 - s > PEAK_TOLERANCE && (j === 0 || s - shares[j - 1] > PEAK_TOLERANCE)),
      );
      return distinct.slice(i === 0 || this.jumpsBefore(piece) ? 0 : 1).map((s) => ({ piece, s }));
    }));
  }

  along(quantity: MemberQuantity): Channel {
    const [field, spots] = [this.fields[0], this.spots()];
    const position = {
      name: 'position',
      unit: 'm',
      values: Float64Array.from(spots, (spot) => field.positionOf(spot)),
    };
    const exactlyAt = (x: number): Float64Array => {
      const there = this.over(quantity, [field.spotAt(x)]);
      return typeof there === 'number' ? Float64Array.of(there) : there.values;
    };
    return { ...(this.over(quantity, spots, position) as Channel), exactlyAt };
  }
}
