import { refuseOversize } from './recorder.ts';

const ROUND_INTERVALS = [5, 2.5, 2, 1];
/** Times that differ by less than this share of the interval are the same. */
export const ROUNDING = 1e-6;

export function roundedDown(interval: number): number {
  const decade = 10 ** Math.floor(Math.log10(interval));
  return decade * (ROUND_INTERVALS.find((multiple) => multiple * decade <= interval * (1 + ROUNDING)) ?? 1);
}

export function sampleTimes(duration: number, from: number, every: number): Float64Array {
  const count = Math.floor((duration - from) / every + ROUNDING) + 1;
  refuseOversize(count, ['options', 'record', 'every'], 'Keep fewer samples.');
  return new Float64Array(count).map((_, i) => Math.min(duration, from + i * every));
}
