import { seededRandom } from '@seawright/numerics';
import { assemble } from '../../libs/stages/src/analysis/assembly.ts';
import { resolveLoads } from '../../libs/stages/src/analysis/load-factors.ts';
import { loadingOf } from '../../libs/stages/src/analysis/loading.ts';
import { solveNonlinear } from '../../libs/stages/src/analysis/nonlinear.ts';
import { Structure } from '../../libs/stages/src/analysis/structure.ts';
import { linesIn } from '../../libs/stages/src/lines/line-loading.ts';
import { endForceReader } from '../../libs/stages/src/lines/line-states.ts';
import { meshWithLines } from '../../libs/stages/src/lines/meshing.ts';
import { readModel } from './invariants.ts';

const [RHO, G] = [1025, 9.80665];

/** Each kind lays out a system of size L in water of depth h, in the plane y = 0 or about the z axis. */
const KINDS = {
  slack: ({ L, h, between }) => ({
    held: [
      [0, -h],
      [between(0.02, 1) * (L - 0.9 * h), -0.1 * h],
    ],
    lengths: [L],
  }),
  catenary: ({ L, h, between }) => ({
    held: [
      [0, -h],
      [between(L - 0.9 * h, Math.sqrt(L * L - 0.81 * h * h)), -0.1 * h],
    ],
    lengths: [L],
  }),
  taut: ({ L, h, between }) => ({
    held: [
      [0, -h],
      [L, -0.1 * h],
    ],
    lengths: [Math.hypot(L, 0.9 * h) * between(0.97, 1)],
  }),
  vertical: ({ h, between }) => ({
    held: [
      [0, -h],
      [0, -0.1 * h],
    ],
    lengths: [0.9 * h * between(0.98, 1.3)],
  }),
  buoyant: ({ L, h, between }) => ({
    held: [
      [0, -h],
      [L * between(0.1, 1), -h * between(0.3, 1)],
    ],
    lengths: [L * between(1, 1.3)],
    floats: true,
  }),
  grounded: ({ L, h, between }) => ({
    held: [
      [0, -h],
      [L * between(0.6, 1.02), -h],
    ],
    lengths: [L],
  }),
  shared: ({ L, h, between }) => ({
    held: [
      [0, -0.1 * h],
      [L * between(0.5, 1), -0.1 * h],
    ],
    lengths: [0.3 * L, 0.4 * L, 0.3 * L],
    lifts: [-between(0, 1), -between(0, 1)],
  }),
  jointed: ({ L, h, between }) => ({
    held: [
      [0, -h],
      [between(0.5, 1) * Math.sqrt(L * L - 0.81 * h * h), -0.1 * h],
    ],
    lengths: [between(0.3, 0.5) * L, 0.3 * L, 0.3 * L],
    lifts: [between(-1, 1), between(-1, 1)],
  }),
  tethered: ({ h, between }) => ({ held: [[0, -h]], lengths: [h * between(0.2, 1.2)], lifts: [between(0.3, 4)] }),
  hanging: ({ h, between }) => ({ held: [[0, -0.05 * h]], lengths: [h * between(0.2, 1.2)], lifts: [-between(0, 2)] }),
};

/** A system that has an equilibrium, with free nodes placed anywhere. */
export function randomMooring(seed) {
  const random = seededRandom(7919 * seed + 1);
  const between = (low, high) => low + (high - low) * random();
  const spread = (low, high) => Math.exp(between(Math.log(low), Math.log(high)));
  const kind = Object.keys(KINDS)[seed % Object.keys(KINDS).length];
  const L = spread(1, 5000);
  const h = L * between(0.1, 0.8);
  const { held, lengths, lifts = [], floats } = KINDS[kind]({ L, h, between });

  const diameter = Math.min(0.3, Math.max(0.003, L * spread(1e-4, 1e-3)));
  const displaced = (RHO * Math.PI * diameter ** 2) / 4;
  const mass = displaced * (floats ? between(0.3, 0.95) : spread(1.1, 12));
  const weight = Math.abs(mass - displaced) * G * L;
  const heading = between(0, 2 * Math.PI);
  const element = ['straight', 'straight', 'curved', 'catenary'][Math.floor(4 * random())];
  const model = {
    environment: { water: { depth: h }, seabed: { friction: random() < 0.2 ? between(0.1, 1) : 0 } },
    lineTypes: { rope: { mass, diameter, EA: weight / spread(1e-6, 1e-2) } },
    nodes: {},
    supports: {},
    masses: {},
    lines: {},
  };
  if (element !== 'catenary' && random() < 0.25) {
    const speed = Math.sqrt((spread(0.01, 1) * weight) / (0.6 * RHO * diameter * L));
    model.environment.current = { speed, heading: between(0, 360) };
  }
  held.forEach(([x, z], i) => {
    model.nodes[`n${i * lengths.length}`] = [x * Math.cos(heading), x * Math.sin(heading), z];
    model.supports[`n${i * lengths.length}`] = 'pinned';
  });
  lifts.forEach((lift, i) => {
    model.nodes[`n${i + 1}`] = [between(-L, L), between(-L, L), between(-h, 0)];
    const size = (Math.abs(lift) * weight * (lengths.length === 1 ? lengths[0] / L : 0.3)) / G;
    model.masses[`n${i + 1}`] = lift > 0 ? { mass: 0.2 * size, volume: (1.2 * size) / RHO } : { mass: size };
  });
  lengths.forEach((length, i) => {
    const nodes = [`n${i}`, `n${i + 1}`];
    const segments = random() < 0.3 ? undefined : Math.round(spread(4, 60));
    model.lines[`l${i}`] = {
      nodes: random() < 0.5 ? nodes : nodes.reverse(),
      type: 'rope',
      length,
      element,
      ...(segments && { segments }),
    };
  });
  return { kind, element, weight: weight / L, model };
}

/** The residual, and what each line exerts on its start and on its end. */
export function restOf(given, options = {}) {
  const model = readModel(given);
  const structure = new Structure(meshWithLines(model, options), true);
  const loading = loadingOf(structure, model, resolveLoads(undefined, model, undefined).loads, false);
  const { residual } = solveNonlinear(assemble(structure, loading), 0);
  return { residual, endForces: endForceReader(linesIn(loading))() };
}

/** The seeds, from a range, whose systems find no equilibrium. */
export function failuresAmong(from, to) {
  const failures = [];
  for (let seed = from; seed < to; seed++) {
    const { kind, element, model } = randomMooring(seed);
    try {
      const { residual } = restOf(model);
      if (!(residual < 1e-4)) failures.push(`${seed} ${kind} ${element}: residual ${residual}`);
    } catch (error) {
      failures.push(`${seed} ${kind} ${element}: ${error.message}`);
    }
  }
  return failures;
}
