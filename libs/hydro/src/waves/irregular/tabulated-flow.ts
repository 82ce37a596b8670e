import { depthRatio } from '../dispersion.ts';
import { Signals, splineGain, type SignalStore } from './signals.ts';
import type { TrainFlow } from './train-flow.ts';
import type { Component, Train } from './trains.ts';

/** Terms of each cell's series. With the sizes below, the shortest wave is within 0.1% of its size at the surface. */
const TERMS = 8;
/** The side of a cell, as radians of the shortest wave at the surface, and as a share of the depth of its top. */
const [SURFACE_CELL, DEEP_CELL] = [2, 0.6];
/** A wave that has decayed by exp(-this) at the top of a cell is left out there. */
const DECAYED = 10;
/** Radians of the shortest wave between the points at which the surface is tabulated. */
const SURFACE_SPACING = Math.PI / 2;
const [SPAN, TIME] = [4, 5];

/** Columns on both sides of the origin take turns in one list, which is quicker to read than a map. */
const slotOf = (column: number): number => (column << 1) ^ (column >> 31);

function keep(list: (Signals | undefined)[], column: number, signals: Signals): void {
  list[slotOf(column)] = signals;
}

/** A row of square cells. */
interface Layer {
  readonly bottom: number;
  readonly side: number;
  readonly components: readonly Component[];
  readonly cells: (Signals | undefined)[];
}

/**
 * In the plane of a train, u - iw is an analytic function of x + iz. Each cell that is visited gets the histories of
 * the terms of its Taylor series, so that a point costs one short polynomial. Cells grow with depth, as short waves die.
 */
export class TabulatedFlow implements TrainFlow {
  private readonly layers: Layer[] = [];
  private readonly spacing: number;
  /** Each holds two neighbouring points of the surface. */
  private readonly surfacePairs: (Signals | undefined)[] = [];
  /** The surface's B-spline over the span last read, by powers, as the points of an upright member all lie in one. */
  private readonly cubic = new Float64Array(TIME + 1).fill(NaN);
  /** On a current the water's acceleration is not the rate of its velocity at a fixed point, and needs its own terms. */
  private readonly drifts: boolean;

  constructor(
    private readonly train: Train,
    private readonly depth: number,
    private readonly store: SignalStore,
  ) {
    const { components } = train;
    const shortest = components[components.length - 1].k;
    this.spacing = SURFACE_SPACING / shortest;
    this.drifts = components.some(({ frequency, intrinsic }) => frequency !== intrinsic);
    for (let top = 0, side; top > -depth; top -= side) {
      side = Math.max(SURFACE_CELL / shortest, -DEEP_CELL * top);
      const felt = components.filter(({ k }) => -k * top < DECAYED);
      this.layers.push({ bottom: top - side, side, components: felt, cells: [] });
    }
  }

  elevation(along: number, time: number): number {
    const { cubic } = this;
    const place = along / this.spacing;
    const span = Math.floor(place);
    if (span !== cubic[SPAN] || time !== cubic[TIME]) this.setCubic(span, time);
    const s = place - span;
    return cubic[0] + s * (cubic[1] + s * (cubic[2] + s * cubic[3]));
  }

  private setCubic(span: number, time: number): void {
    const { cubic } = this;
    for (let i = 0, point = span - 1; i < 4; i++, point++) {
      const pair = point >> 1;
      cubic[i] = (this.surfacePairs[slotOf(pair)] ?? this.newSurfacePair(pair)).at(time).values[point & 1];
    }
    const p0 = cubic[0];
    const p1 = cubic[1];
    const p2 = cubic[2];
    cubic[0] = (p0 + 4 * p1 + p2) / 6;
    cubic[1] = (p2 - p0) / 2;
    cubic[2] = (p0 + p2) / 2 - p1;
    cubic[3] = (cubic[3] - p0) / 6 + (p1 - p2) / 2;
    cubic[SPAN] = span;
    cubic[TIME] = time;
  }

  sample(along: number, level: number, time: number, out: Float64Array): void {
    const { layers } = this;
    let row = 0;
    while (level < layers[row].bottom) row++;
    const layer = layers[row];
    if (layer.components.length === 0) return void out.fill(0);
    const column = Math.round(along / layer.side);
    const { values, rates } = (layer.cells[slotOf(column)] ?? this.newCell(layer, column)).at(time);
    const x = along / layer.side - column;
    const z = (level - layer.bottom) / layer.side - 0.5;
    sumSeries(values, 0, x, z, out, 0);
    if (this.drifts) sumSeries(values, 2 * TERMS, x, z, out, 2);
    else sumSeries(rates, 0, x, z, out, 2);
  }

  private signalsOf(components: readonly Component[], channels: number, amplitudes: () => Float64Array): Signals {
    const frequencies = Float64Array.from(components, ({ frequency }) => frequency);
    return new Signals({ frequencies, repeat: this.train.repeat, channels, amplitudes }, this.store);
  }

  private newSurfacePair(pair: number): Signals {
    const { components } = this.train;
    const signals = this.signalsOf(components, 2, () => {
      const amplitudes = new Float64Array(4 * components.length);
      components.forEach(({ amplitude, k, phase }, j) => {
        const size = amplitude / splineGain(k * this.spacing);
        for (let point = 0, at = 2 * j; point < 2; point++, at += 2 * components.length) {
          const angle = k * (2 * pair + point) * this.spacing + phase;
          amplitudes[at] = size * Math.cos(angle);
          amplitudes[at + 1] = -size * Math.sin(angle);
        }
      });
      return amplitudes;
    });
    keep(this.surfacePairs, pair, signals);
    return signals;
  }

  /** Channels 2n and 2n + 1 are the nth terms of u and w along the cell's middle, with distances in cell sides. */
  private newCell({ bottom, side, components, cells }: Layer, column: number): Signals {
    const series = this.drifts ? 2 : 1;
    const stride = 2 * components.length;
    const signals = this.signalsOf(components, 2 * TERMS * series, () => {
      const amplitudes = new Float64Array(2 * TERMS * series * stride);
      components.forEach(({ amplitude, k, intrinsic, phase }, j) => {
        const horizontal = depthRatio(k, bottom + side / 2, this.depth, 1);
        const vertical = depthRatio(k, bottom + side / 2, this.depth, -1);
        for (let derivative = 0, at = 2 * j; derivative < series; derivative++) {
          const angle = (derivative * Math.PI) / 2 - k * column * side - phase;
          let real = amplitude * intrinsic ** (1 + derivative) * Math.cos(angle);
          let imaginary = amplitude * intrinsic ** (1 + derivative) * Math.sin(angle);
          for (let n = 1; n <= TERMS; n++, at += 2 * stride) {
            amplitudes[at] = horizontal * real;
            amplitudes[at + 1] = horizontal * imaginary;
            amplitudes[at + stride] = -vertical * imaginary;
            amplitudes[at + stride + 1] = vertical * real;
            const turned = (imaginary * k * side) / n;
            imaginary = (-real * k * side) / n;
            real = turned;
          }
        }
      });
      return amplitudes;
    });
    keep(cells, column, signals);
    return signals;
  }
}

/** u - iw = Σ (uₙ - i·wₙ)(x + iz)ⁿ, by Horner's rule. */
function sumSeries(terms: Float64Array, first: number, x: number, z: number, out: Float64Array, to: number): void {
  let u = 0;
  let w = 0;
  for (let at = first + 2 * TERMS - 2; at >= first; at -= 2) {
    const next = u * x + w * z + terms[at];
    w = w * x - u * z + terms[at + 1];
    u = next;
  }
  out[to] = u;
  out[to + 1] = w;
}
