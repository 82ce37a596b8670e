import type { DraftModel, Finding } from '@seawright/contracts';
import { checkStructure } from '@seawright/geometry';
import { checkEnvironment } from '@seawright/hydro';
import { RESERVED_LOADS } from './analysis/load-factors.ts';

function checkLoadCases({ loadCases = {} }: DraftModel): Finding[] {
  return Object.entries(loadCases).flatMap(([name, loads = []]): Finding[] => {
    const path = ['model', 'loadCases', name];
    if (RESERVED_LOADS.includes(name)) {
      return [
        {
          message: `The name "${name}" is kept for the load that the environment brings.`,
          remedy: 'Rename the load case.',
          path,
        },
      ];
    }
    return loads.flatMap((load, i) =>
      'force' in load || 'moment' in load
        ? []
        : [{ message: 'This load has no size.', remedy: 'Give it a force or a moment.', path: [...path, i] }],
    );
  });
}

/** What is wrong with a model beyond what its schema can say. */
export function checkModel(model: DraftModel): Finding[] {
  return [
    ...checkStructure(model),
    ...(model.environment ? checkEnvironment(model.environment) : []),
    ...checkLoadCases(model),
  ];
}
