import {
  artefactOf,
  NoSolutionError,
  rounded,
  type Finding,
  type SoilBlockOptions,
  type StageDefinition,
  type StageOutput,
  type TrialState,
} from '@seawright/contracts';
import { lerp } from '@seawright/numerics';
import { factoriseStiffness, naturalModes } from '@seawright/solvers';
import { Corrector } from '@seawright/solvers/nonlinear/corrector';
import { stepLoads } from '@seawright/solvers/nonlinear/load-steps';
import { checkBlock } from './check.ts';
import { BlockModel } from './model.ts';
import { BlockRecording } from './recording.ts';
import { blockHeadline, blockReport, viewBlock } from './results.ts';

const TOLERANCE = 1e-6;

function assumptionsOf({ soil, geometry, line }: SoilBlockOptions): string[] {
  return [
    soil === 'rigid' ? 'The soil is rigid.' : `Eight-node bricks with mean dilation, of ${soil.type} soil.`,
    geometry === 'linear'
      ? 'Small displacements.'
      : 'Large displacements, with a Jaumann stress rate and Green strain in the line.',
    'Weight and steady pressures balance the initial stress. The water is hydrostatic, and the soil yields on effective stress.',
    ...(line
      ? [
          'The line has no weight, cannot cut sideways through the soil, and slips little beside a brick. The soil moves at the line by an amount that depends on the size of the bricks.',
        ]
      : []),
  ];
}

/** Refuses a block that is free to move, or whose initial stress is beyond its strength. */
function checkStart({ system, bricks }: BlockModel, state: TrialState): void {
  system.evaluate(state);
  if (bricks.yieldedShare() > 0) {
    const message = 'The initial stress is beyond the strength of the soil.';
    throw new NoSolutionError({ message, remedy: 'Bring K0 closer to 1.', path: ['options', 'initial'] });
  }
  factoriseStiffness(system, state);
}

function loadTo(model: BlockModel, corrector: Corrector, state: TrialState, factor: number): number {
  const from = model.factor;
  model.factor = factor;
  const moveSupports = (moved: TrialState, share: number): void => model.drive(moved, lerp(from, factor, share));
  const plan = {
    steps: 1,
    conservative: false,
    rough: true,
    tolerance: TOLERANCE,
    ...(model.driven.size > 0 && { moveSupports }),
  };
  const { converged, share, residual, unbalance } = stepLoads(corrector, state, plan);
  if (converged) return residual;
  const { text, path } = model.system.describe(unbalance.equation);
  const finding: Finding = {
    message: `The load is beyond the soil's capacity: it reached a factor of ${rounded(lerp(from, factor, share), 3)}, and then ${text} found no balance.`,
    remedy: 'Lower the load, or give a pull or a settlement in its place to follow the failure.',
    path,
  };
  throw new NoSolutionError(finding);
}

function solve(options: SoilBlockOptions, progress: (fraction: number) => void): StageOutput {
  const { factors, steps, modes } = options;
  const model = new BlockModel(options);
  const { system } = model;
  const state = { time: 0, displacement: new Float64Array(system.freedoms.count) };
  checkStart(model, state);
  const found = modes === undefined ? undefined : naturalModes(system, state, modes, false);
  const frequencies = found && Float64Array.from(found, ({ angularFrequency }) => angularFrequency / (2 * Math.PI));

  const [corrector, recording] = [new Corrector(system, true), new BlockRecording(model, options, state)];
  let residual = 0;
  factors.forEach((target, leg) => {
    for (let step = 1; step <= steps; step++) {
      residual = Math.max(residual, loadTo(model, corrector, state, lerp(factors[leg - 1] ?? 0, target, step / steps)));
      recording.record(state);
      progress((leg + step / steps) / factors.length);
    }
  });
  return {
    artefacts: { soilBlock: { ...recording.results(), frequencies, residual, assumptions: assumptionsOf(options) } },
  };
}

export const soilBlock: StageDefinition<SoilBlockOptions> = {
  name: 'soil-block',
  role: 'starts',
  takes: [],
  makes: ['soilBlock'],
  reads: [],
  results: {
    factor: 'The load factor of each step. Step 0 is the unloaded block.',
    line: 'line.top and .anchor against step, and line.along at every step, each with tension, slip and displacement; line.length.',
    attenuation: "attenuation.peak and .mean: the share of the line's load that does not reach the anchor.",
    footing: 'footing.force, .pressure and .settlement against step.',
    probes: 'probes.ID.ux uy uz, total stresses sxx syy szz sxy syz szx, and vonMises against step.',
    yielded: 'The share of the integration points that have yielded, against step.',
    frequencies: 'With `modes`: natural frequencies in Hz.',
    unknowns: 'Number of equations.',
    residual: 'The largest unbalanced force over the size of the forces.',
  },
  check: checkBlock,
  startBatch:
    ({ progress }) =>
    ({ options }) =>
      solve(options, progress),
  view: (finished) => viewBlock(artefactOf(finished, 'soilBlock')),
  headline: blockHeadline,
  report: blockReport,
};
