import { lineCurveFault } from '@seawright/checks/fatigue/line-curves';
import { segmentsJoin } from '@seawright/checks/fatigue/sn-curves';
import type { Detail, FatigueOptions, Finding, Path, SnCurve } from '@seawright/contracts';
import { firstOutOfOrder } from '@seawright/numerics';
import { simulatedSamples } from './records.ts';

const MOST_SAMPLES = 2 ** 24;

const finding = (message: string, remedy: string, path: Path): Finding => ({
  message,
  remedy,
  path: ['options', ...path],
});

function checkCurve(
  { curve, exposure }: { readonly curve?: SnCurve; readonly exposure?: string },
  path: Path,
): Finding[] {
  if (typeof curve !== 'object') return [];
  if (exposure !== undefined)
    return [finding('Only a named curve depends on the exposure.', 'Remove it.', [...path, 'exposure'])];
  const remedy = 'List them from the highest ranges down, each with a slope of its own.';
  return segmentsJoin(curve)
    ? []
    : [finding('The segments of this curve do not take over from each other.', remedy, [...path, 'curve'])];
}

function checkRecord(detail: Detail, path: Path): Finding[] {
  if ('spectrum' in detail) {
    if (detail.spectrum.every(({ frequency }) => frequency === detail.spectrum[0].frequency))
      return [finding('The spectrum has no width.', 'Give it two frequencies at least.', [...path, 'spectrum'])];
    if (simulatedSamples(detail) > MOST_SAMPLES)
      return [
        finding(`The history would have more than ${MOST_SAMPLES} samples.`, 'Shorten it.', [
          ...path,
          'simulate',
          'duration',
        ]),
      ];
    const late = detail.spectrum.findIndex(({ frequency }, i) => i > 0 && frequency < detail.spectrum[i - 1].frequency);
    return late < 0 ? [] : [finding('The frequencies fall here.', 'Sort them.', [...path, 'spectrum', late])];
  }
  if (!('history' in detail)) return [];
  const { history, duration } = detail;
  if (history.every(({ time }) => time === undefined))
    return duration === undefined
      ? [finding('The history has no times.', 'Give it a column "time", or a "duration".', path)]
      : [];
  const late = firstOutOfOrder(history.map(({ time = NaN }) => time));
  return late < 0
    ? []
    : [finding('The times do not rise here.', 'Give every row a time, in order.', [...path, 'history', late])];
}

function checkDetail(detail: Detail, path: Path): Finding[] {
  const { crack } = detail;
  if ('curve' in detail === 'crack' in detail)
    return [finding('A detail needs either a curve or a crack.', 'Give one of them.', path)];
  const idle = crack ? ['exposure', 'thickness'].filter((name) => name in detail) : [];
  const unordered = crack?.laws.some(({ m }, i) => i > 0 && m === crack.laws[i - 1].m);
  return [
    ...checkCurve(detail, path),
    ...checkRecord(detail, path),
    ...idle.map((name) => finding(`A crack's growth does not depend on "${name}".`, 'Remove it.', [...path, name])),
    ...(crack && crack.final <= crack.initial
      ? [finding('The crack is no deeper at failure than at the start.', 'Raise "final".', [...path, 'crack', 'final'])]
      : []),
    ...(unordered ? [finding('Two laws of one exponent never cross.', 'Keep one.', [...path, 'crack', 'laws'])] : []),
  ];
}

export function checkFatigueOptions({ joints, details, lines }: FatigueOptions): Finding[] {
  const present = <Entry>(entries: Readonly<Record<string, Entry | undefined>>): [string, Entry][] =>
    Object.entries(entries).filter((entry): entry is [string, Entry] => entry[1] !== undefined);
  return [
    ...checkCurve(joints, ['joints']),
    ...joints.settings.flatMap((setting, i) =>
      checkCurve({ curve: joints.curve, ...setting }, ['joints', 'settings', i]),
    ),
    ...present(details).flatMap(([id, detail]) => checkDetail(detail, ['details', id])),
    ...present(lines).flatMap(([id, curve]) => {
      const fault = lineCurveFault(curve);
      return fault
        ? [
            finding(fault, 'Chain, and any line under DNV, needs a diameter; a rope under API needs an MBL.', [
              'lines',
              id,
            ]),
          ]
        : [];
    }),
  ];
}
