import { describe, expect, it } from 'vitest';
import { Resampling } from './resample.ts';
import { SmoothTable } from './smooth-table.ts';

const grid = (count: number, step: number) => Array.from({ length: count + 1 }, (_, i) => i * step);
const at = (table: SmoothTable, x: number) => {
  const out = new Float64Array(3);
  table.at(x, out);
  return out;
};

describe('a smooth table', () => {
  it('follows a sine with its first two derivatives', () => {
    const xs = grid(70, 0.1);
    const table = new SmoothTable(xs, xs.map(Math.sin));
    for (const x of grid(170, 0.037).slice(10)) {
      const [value, rate, curve] = at(table, x);
      expect(Math.abs(value - Math.sin(x))).toBeLessThan(1e-6);
      expect(Math.abs(rate - Math.cos(x))).toBeLessThan(5e-5);
      expect(Math.abs(curve + Math.sin(x))).toBeLessThan(2e-3);
    }
  });

  it('neither overshoots a corner nor leaves a level stretch', () => {
    const table = new SmoothTable([0, 10, 11, 100], [0, 0, 5, 5]);
    expect([3, 9.9, 11.1, 60].map((x) => at(table, x)[0])).toEqual([0, 0, 5, 5]);
    expect(at(table, 10.5)[0]).toBeCloseTo(2.5, 12);
  });

  it('is a straight line through two rows', () => {
    expect([...at(new SmoothTable([0, 4], [1, 9]), 1)]).toEqual([3, 2, 0]);
  });
});

describe('resampling', () => {
  const times = grid(40, 0.15).map((t) => t + 0.04 * Math.sin(7 * t));
  const wanted = grid(580, 0.01);
  const resampled = (of: (t: number) => number) =>
    new Resampling(times, wanted).apply(Float64Array.from(times, of), 1, new Float64Array(wanted.length));

  it('finds a peak between uneven rows', () => {
    expect(Math.abs(Math.max(...resampled(Math.sin)) - 1)).toBeLessThan(5e-5);
    expect(Math.max(...resampled(Math.sin).map((value, i) => Math.abs(value - Math.sin(wanted[i]))))).toBeLessThan(
      1e-3,
    );
  });

  it('does not ring where a line goes slack', () => {
    expect(Math.min(...resampled((t) => Math.max(0, Math.sin(3 * t))))).toBe(0);
  });
});
