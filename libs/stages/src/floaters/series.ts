import { InputError, type Path, type Series } from '@seawright/contracts';

const MOST_VALUES = 100_000;

export function valuesOf(series: Series, path: Path): number[] {
  if (!('from' in series)) return [...series];
  const count = Math.floor((series.to - series.from) / series.step + 1e-6) + 1;
  if (count < 1 || count > MOST_VALUES)
    throw new InputError([
      { message: `This range has ${Math.max(0, count)} values.`, remedy: 'Check its ends and its step.', path },
    ]);
  return Array.from({ length: count }, (_, i) => series.from + i * series.step);
}
