import type { Excitation } from '@seawright/contracts';
import type { SeaState } from '@seawright/hydro';
import { termSpectra, type DragTerm, type WavePatterns } from '@seawright/hydro/linearised/index';
import { hermitianColumns } from '@seawright/numerics/low-rank';
import type { FrequencyRange } from './frequency-grid.ts';
import type { HullInputs } from './hull-inputs.ts';

/** The higher harmonics of drag at one frequency are followed to this share of the largest density among the probes. */
const FAINT = 2e-4;

/** A sea at the wet points, between two frequencies. */
export interface RandomSea {
  readonly state: SeaState;
  readonly range: FrequencyRange;
  readonly patterns: WavePatterns;
  readonly hulls: HullInputs;
}

/** One for each direction, driving the first coordinates, which are those of the patterns and then of the hulls. */
export function waveExcitations(
  { state, range, patterns, hulls }: RandomSea,
  frequencies: Float64Array,
  coordinates: number,
): Excitation[] {
  return state.directions.map(({ heading, share }) => {
    const transfer = new Float64Array(2 * frequencies.length * coordinates);
    const density = frequencies.map((frequency, f) => {
      const line = frequency <= range.to ? state.line(frequency, heading) : undefined;
      if (!line) return 0;
      patterns.coordinates(line, heading, transfer, 2 * f * coordinates);
      hulls.transfer(
        { frequency: line.intrinsic, k: line.k },
        heading,
        transfer,
        2 * (f * coordinates + patterns.count),
      );
      return share * state.density(line);
    });
    return { kind: 'waves', density, inputs: 1, transfer };
  });
}

/** A term of the drag as independent inputs, which drive the coordinates of its probes from `first` on. */
export function dragExcitation(
  term: DragTerm,
  sea: RandomSea,
  frequencies: Float64Array,
  first: number,
  coordinates: number,
): Excitation {
  const spectraAt = termSpectra(term, sea.patterns, sea.state, sea.range);
  const columns = Array.from(frequencies, (frequency) =>
    frequency <= sea.range.to ? hermitianColumns(spectraAt(frequency), term.probes.length, FAINT) : [],
  );
  const inputs = columns.reduce((most, { length }) => Math.max(most, length), 0);
  const transfer = new Float64Array(2 * inputs * frequencies.length * coordinates);
  columns.forEach((atFrequency, f) =>
    atFrequency.forEach((column, input) =>
      transfer.set(column, 2 * ((input * frequencies.length + f) * coordinates + first)),
    ),
  );
  return { kind: 'drag', density: new Float64Array(frequencies.length).fill(1), inputs, transfer };
}
