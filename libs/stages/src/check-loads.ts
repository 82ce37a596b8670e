import type { DraftModel, Finding, Load, Path, StrainLoad } from '@seawright/contracts';
import { idsOf } from './analysis/load-cases.ts';
import { checkLoadNames, RESERVED_LOADS } from './analysis/load-factors.ts';
import { checkHeld } from './analysis/support-motions.ts';

const SIZES = [
  'force',
  'moment',
  'distributed',
  'distributedMoment',
  'temperature',
  'temperatureGradient',
  'prestress',
  'acceleration',
];

function checkExpansion(load: StrainLoad, { members, sections, materials }: DraftModel, path: Path): Finding[] {
  if ('alpha' in load || !('temperature' in load || 'temperatureGradient' in load)) return [];
  const names = idsOf(load.member).map((id) => sections?.[members?.[id]?.section ?? '']?.material ?? '');
  const lacking = names.find((name) => materials?.[name] && !('alpha' in materials[name]));
  return lacking === undefined
    ? []
    : [
        {
          message: `Material "${lacking}" has no coefficient of thermal expansion.`,
          remedy: 'Give it "alpha"; steel has 1.2e-5.',
          path,
        },
      ];
}

function checkLoad(load: Load, model: DraftModel, path: Path): Finding[] {
  const fault = (message: string, remedy: string, ...key: string[]): Finding[] => [
    { message, remedy, path: [...path, ...key] },
  ];
  if ('displacement' in load)
    return checkHeld(
      model,
      idsOf(load.node).filter((node) => !model.nodes || node in model.nodes),
      load.displacement,
      [...path, 'displacement'],
    );
  if ('line' in load || 'pipeline' in load || 'rayleighWave' in load) return [];
  if (!SIZES.some((key) => key in load)) return fault('This load has no size.', `Give it one of ${SIZES.join(', ')}.`);
  if (!('member' in load) || 'at' in load) return [];
  if (!('to' in load)) return checkExpansion(load, model, path);
  if (load.from >= load.to)
    return fault(
      `This load runs from ${load.from} to ${load.to}.`,
      'Both are fractions of the length, the smaller first.',
      'to',
    );
  if (load.projected && load.axes === 'local')
    return fault('A projected load must be in global axes.', 'Remove "projected" or "axes".', 'projected');
  const unstarted = ['distributed', 'distributedMoment'].find((key) => `${key}End` in load && !(key in load));
  return unstarted
    ? fault(`This load has "${unstarted}End" but no "${unstarted}".`, 'Give its start too, even if that is zero.')
    : [];
}

/** What is wrong with the load cases and combinations beyond what their schema can say. */
export function checkLoads(model: DraftModel): Finding[] {
  const { loadCases = {}, combinations = {} } = model;
  const taken = (part: string, name: string, by: string): Finding => ({
    message: `The name "${name}" is taken by ${by}.`,
    remedy: 'Choose another.',
    path: ['model', part, name],
  });
  const ofCases = Object.entries(loadCases).flatMap(([name, loads = []]) =>
    RESERVED_LOADS.includes(name)
      ? [taken('loadCases', name, 'a load of the environment')]
      : loads.flatMap((load, i) => checkLoad(load, model, ['model', 'loadCases', name, i])),
  );
  const ofCombinations = Object.entries(combinations).flatMap(([name, factors]) =>
    RESERVED_LOADS.includes(name) || name in loadCases
      ? [taken('combinations', name, 'another load')]
      : checkLoadNames(factors, { loadCases: model.loadCases }, ['model', 'combinations', name]),
  );
  return [...ofCases, ...ofCombinations];
}
