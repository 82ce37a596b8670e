import { InputError, NoSolutionError } from '@seawright/contracts';
import { Coupling } from '@seawright/stages';
import { Diagnosis, readModel } from '@seawright/workflow';
import { SeawrightError } from './errors.ts';
import { toolkit } from './toolkit.ts';
import type { CoupledMoorings, CouplingOptions } from './types.ts';

/** The moorings found no equilibrium, or could not follow a step. They stay where they were before it. */
export class DivergenceError extends SeawrightError {
  override readonly name: string = 'DivergenceError';
}

function publicly<Value>(action: () => Value): Value {
  try {
    return action();
  } catch (error) {
    if (error instanceof NoSolutionError) throw new DivergenceError([error.finding]);
    throw error instanceof InputError ? new SeawrightError(error.findings) : error;
  }
}

/**
 * Brings a model to rest for another solver to move. `model` is what a workflow has under that key: a path, a mapping,
 * or a list of them. It and the methods that it returns throw `SeawrightError`.
 */
export function couple(model: string | object, options: CouplingOptions = {}): CoupledMoorings {
  const diagnosis = new Diagnosis();
  const read = readModel(model, toolkit, diagnosis);
  if (!read) throw new SeawrightError(diagnosis.errors.sorted());
  const coupling = publicly(() => new Coupling(read.model, options));
  return {
    nodes: coupling.nodes,
    bodies: coupling.bodies,
    warnings: [...diagnosis.warnings.all(), ...coupling.warnings.map(({ message, remedy }) => ({ message, remedy }))],
    forces: () => coupling.forces(),
    step: (...args) => publicly(() => coupling.step(...args)),
    points: () => coupling.points(),
    setFlow: (...args) => publicly(() => coupling.setFlow(...args)),
  };
}
