import {
  artefactOf,
  channel,
  DOFS_PER_NODE,
  group,
  NoSolutionError,
  rounded,
  type BoreBuckling,
  type BoreBucklingOptions,
  type Finding,
  type StageDefinition,
  type StageOutput,
  type StageRequest,
} from '@seawright/contracts';
import { dot, largestMagnitude, scale, seededRandom } from '@seawright/numerics';
import { minimum } from '@seawright/post';
import { assumptionsBlock, caseName } from '../../reports/cases.ts';
import { checkReach } from './check.ts';
import { AT_REST, DRILLING_PARTS, StringInWell } from './layout.ts';
import { settle } from './settle.ts';
import { acrossHole, StiffString } from './stiff-string.ts';

/** The first step of the weight on bit, and the last, as shares of the expected load. */
const STEPS = { first: 0.1, last: 5e-4 };
/** The search ends at this many times the expected load. */
const HIGHEST = 3;
const ITERATIONS = 15;
const TOLERANCE = 1e-7;
const INVERSE_ITERATIONS = 20;
/** A load this many times the estimate is worth a warning. */
const ABOVE_ESTIMATE = 1.3;
/** Elements per half wave, with which the load is within about 1%. */
const PER_HALF_WAVE = 3;

/** The motion of each node in a motion of all, across the hole: level, and towards the low side. */
const sideways = ({ tangents }: StiffString, motion: Float64Array): Float64Array[] =>
  [0, 1].map((k) =>
    Float64Array.from(tangents, (tangent, node) => dot(acrossHole(tangent)[k], motion.subarray(DOFS_PER_NODE * node))),
  );

/** A negative pivot on the way, even in the shortest step, is a snap to another shape. */
function followsStably(stiff: StiffString): boolean {
  for (let i = 0; i < ITERATIONS; i++) {
    const { converged, negativePivots } = stiff.correct('descent', 1, TOLERANCE);
    if (negativePivots > 0) return false;
    if (converged) return stiff.isStable();
  }
  return false;
}

/** Raises the weight on bit while the string stays stable, and leaves it in the last such state. Undefined if it always does. */
function loadUntilUnstable(stiff: StiffString, expected: number): number | undefined {
  const { displacement } = stiff.state;
  const stable = displacement.slice();
  let [load, step] = [0, STEPS.first * expected];
  while (load < HIGHEST * expected) {
    stiff.weightOnBit = load + step;
    if (followsStably(stiff)) {
      load += step;
      stable.set(displacement);
      step = Math.min(1.3 * step, STEPS.first * expected);
    } else {
      displacement.set(stable);
      if (step < STEPS.last * expected) return (stiff.weightOnBit = load);
      step /= 3;
    }
  }
  return undefined;
}

/** The motion that the nearly singular tangent resists least, where the string is compressed: a long free length in tension is soft too. */
function weakestShape(stiff: StiffString): Float64Array {
  const { equations } = stiff.system;
  const random = seededRandom(1);
  const vector = new Float64Array(equations.count).map(() => random() - 0.5);
  stiff.isStable();
  const compression = new Float64Array(stiff.freedoms.count);
  stiff.beams.visitEndForces(stiff.state, (e, endForces) =>
    compression.fill(Math.max(0, endForces[0]), DOFS_PER_NODE * e, DOFS_PER_NODE * e + 3),
  );
  for (let i = 0; i < INVERSE_ITERATIONS; i++) {
    for (let k = 0; k < vector.length; k++) vector[k] *= compression[equations.dofs[k]];
    scale(stiff.corrector.factor.solve(vector, vector), 1 / (largestMagnitude(vector) || 1));
  }
  const [level, low] = sideways(stiff, equations.expand(vector, 1));
  const shape = largestMagnitude(level) > largestMagnitude(low) ? level : low;
  const peak = shape.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a));
  return shape.map((value) => value / (peak || 1));
}

function run({ options, model }: StageRequest<BoreBucklingOptions>): StageOutput {
  const string = new StringInWell(model, options);
  const soft = string.softString(options.maxLength, AT_REST, 0, 0);
  const margins = soft.sinusoidal.map((load, i) => load + soft.tension[i]);
  const estimate = minimum(margins);
  const weakest = margins.indexOf(estimate);
  const { EI } = string.placeAt(soft.depth[weakest] - options.maxLength / 2);
  const euler = (Math.PI ** 2 * EI) / string.bitDepth ** 2;
  if (estimate < 0) {
    const message = `The string buckles under its own weight, at ${rounded(soft.depth[weakest])} m.`;
    throw new NoSolutionError({ message, remedy: 'Check the survey and the mud.', path: ['options', 'string'] });
  }
  const depths = string.depths(options.maxLength);
  const stiff = new StiffString(
    string,
    { depths, sliding: AT_REST, weightOnBit: 0, bitTorque: 0, ends: options.ends },
    soft,
  );
  settle(stiff);
  const load = loadUntilUnstable(stiff, estimate + euler);

  const warnings: Finding[] = [];
  const halfWave = Math.PI * Math.sqrt((2 * EI) / (soft.sinusoidal[weakest] + euler));
  if (options.maxLength > halfWave / PER_HALF_WAVE) {
    const message = `The elements are long for a buckle of about ${rounded(halfWave, 2)} m.`;
    warnings.push({
      message,
      remedy: `Give a maxLength of ${rounded(halfWave / PER_HALF_WAVE / 2, 1)} m.`,
      path: ['options', 'maxLength'],
    });
  }
  if (load === undefined || load > ABOVE_ESTIMATE * (estimate + euler)) {
    const message = `The string stays stable well beyond the ${rounded(estimate / 1000)} kN at which a long one would snake.`;
    warnings.push({
      message,
      remedy:
        'Its ends or the curve of the hole may hold it, or it bows gradually: see the offsets of a stiff torque-drag.',
    });
  }
  const assumptions = [
    'The string is at rest without friction or torque, and pinned sideways at the top and at the bit.',
    'The load is the first at which its equilibrium is no longer stable. The estimate is by Dawson and Paslay (1984), or Lubinski (1950) in a vertical hole.',
  ];
  const boreBuckling: BoreBuckling = {
    load,
    estimate,
    depth: Float64Array.from(depths),
    shape: weakestShape(stiff),
    assumptions,
  };
  return { artefacts: { boreBuckling }, warnings };
}

export const boreBuckling: StageDefinition<BoreBucklingOptions> = {
  name: 'bore-buckling',
  role: 'starts',
  takes: [],
  makes: ['boreBuckling'],
  reads: DRILLING_PARTS,
  results: {
    load: 'The weight on bit at which the string first buckles; null if it is stable at three times the estimate.',
    estimate: 'The same by the formulas for a long string.',
    shape: 'Its sideways motion against measured depth, the largest being 1.',
  },
  check: checkReach,
  startBatch: () => run,
  view(finished) {
    const { load = null, estimate, depth, shape } = artefactOf(finished, 'boreBuckling');
    return group({ load, estimate, shape: channel('', [{ name: 'position', unit: 'm', values: depth }], shape) });
  },
  headline([first]) {
    const { load, estimate } = artefactOf(first, 'boreBuckling');
    const found = load === undefined ? 'no sudden buckling' : `buckles at ${rounded(load / 1000)} kN on the bit`;
    return `${found}; the formula gives ${rounded(estimate / 1000)} kN`;
  },
  report(cases) {
    const results = cases.map((finished) => ({ name: caseName(finished), ...artefactOf(finished, 'boreBuckling') }));
    return [
      {
        kind: 'table',
        title: 'Weight on bit at buckling',
        columns: ['Case', 'Found [kN]', 'Formula for a long string [kN]'],
        rows: results.map(({ name, load, estimate }) => ({
          cells: [name, load === undefined ? null : load / 1000, estimate / 1000],
        })),
      },
      {
        kind: 'plot',
        title: 'Buckled shape',
        xLabel: 'measured depth [m]',
        yLabel: 'sideways motion',
        series: results.map(({ name, depth, shape }) => ({ name, x: [...depth], y: [...shape] })),
      },
      assumptionsBlock(results[0].assumptions),
    ];
  },
};
