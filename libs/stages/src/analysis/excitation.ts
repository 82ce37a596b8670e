import {
  suggest,
  type DraftModel,
  type DynamicOptions,
  type Environment,
  type Finding,
  type Harmonic,
  type LoadHistory,
  type Path,
} from '@seawright/contracts';
import { firstOutOfOrder, interpolate } from '@seawright/numerics';
import { harmonicSignal, type Signal } from '../motion/signals.ts';

type Excitation = Pick<DynamicOptions, 'histories' | 'ground'>;

const isHarmonic = (history: LoadHistory): history is Harmonic => 'period' in history;

export function checkOrder(points: readonly { readonly time: number }[], path: Path): Finding[] {
  const late = firstOutOfOrder(points.map(({ time }) => time));
  if (late < 0) return [];
  const message = `The time ${points[late].time} s does not come after ${points[late - 1].time} s.`;
  return [{ message, remedy: 'Put the rows in order; write a jump as a short ramp.', path: [...path, late, 'time'] }];
}

export function checkExcitation({ histories = {}, ground = [] }: Excitation, { loadCases }: DraftModel): Finding[] {
  const ofHistories = Object.entries(histories).flatMap(([name, history]): Finding[] => {
    const path = ['options', 'histories', name];
    if (loadCases && !(name in loadCases))
      return [{ message: `There is no load case "${name}".`, remedy: suggest(name, Object.keys(loadCases)), path }];
    if (loadCases?.[name]?.some((load) => 'displacement' in load)) {
      return [
        {
          message: `Load case "${name}" settles a support, which cannot follow a history.`,
          remedy: 'Move supports with "motions".',
          path,
        },
      ];
    }
    return history && !isHarmonic(history) ? checkOrder(history, path) : [];
  });
  return [...ofHistories, ...checkOrder(ground, ['options', 'ground'])];
}

/** What multiplies each load case at a time of the waves' clock. */
export function historiesOf({ histories = {} }: Excitation, startTime: number): Map<string, (time: number) => number> {
  const factorOf = (history: LoadHistory): ((time: number) => number) => {
    if (isHarmonic(history)) {
      const signal = harmonicSignal(history);
      return (time) => signal.at(time - startTime)[0];
    }
    const [times, factors] = [history.map(({ time }) => startTime + time), history.map(({ factor }) => factor)];
    return (time) => interpolate(times, factors, time);
  };
  return new Map(Object.entries(histories).map(([name, history]) => [name, factorOf(history)]));
}

/** The shortest period of the stage's own excitation, and the times at which any excitation kinks. */
export function timingOf(
  { histories = {}, ground = [] }: Excitation,
  prescribed: readonly Signal[],
  { waves, current, wind }: Environment,
  startTime: number,
): { period: number; events: number[] } {
  const signals = [...Object.values(histories).filter(isHarmonic).map(harmonicSignal), ...new Set(prescribed)];
  const tables = [ground, ...Object.values(histories).flatMap((history) => (isHarmonic(history) ? [] : [history]))];
  const own = [
    ...signals.flatMap(({ events = [] }) => events),
    ...tables.flatMap((points) => points.map(({ time }) => time)),
  ];
  const events = [waves?.ramp ?? [], current?.ramp ?? [], wind?.ramp ?? [], own.map((time) => startTime + time)].flat();
  return {
    period: Math.min(...signals.map(({ period = Infinity }) => period)),
    events: [...new Set(events)].sort((a, b) => a - b),
  };
}
