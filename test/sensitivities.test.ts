import { describe, expect, it } from 'vitest';
import { attempt, expectNear } from './support/running.ts';
import { cantilever, DENSITY, E, GRAVITY, tube } from './support/tubes.ts';

const parameters = { t: 0.02, L: 10, P: 2e4 };
const beam = {
  ...cantilever({ b: ['=parameters.L', 0, 0], t: '=parameters.t', member: { theory: 'euler', segments: 8 } }),
  loadCases: { tip: [{ node: 'b', force: [0, 0, '=-parameters.P'] }] },
};
const stages = {
  load: { use: 'static', loads: { gravity: 1, tip: 1 } },
  modes: { use: 'modal', modes: 3 },
};

function closedForm({ t, L, P }) {
  const { A, I, W } = tube(0.8, t);
  const q = DENSITY * GRAVITY * A;
  return {
    sag: -(P * L ** 3) / (3 * E * I) - (q * L ** 4) / (8 * E * I),
    stress: (P * L + (q * L * L) / 2) / W,
    reaction: P + q * L,
  };
}

function differenced(of, name) {
  const step = 1e-6 * parameters[name];
  const [ahead, behind] = [step, -step].map((change) => of({ ...parameters, [name]: parameters[name] + change }));
  return (ahead - behind) / (2 * step);
}

async function derivatives(method, values, workflow) {
  const rates = { use: 'sensitivities', method, values, parameters: Object.keys(workflow.parameters) };
  const result = await attempt({ ...workflow, stages: { ...workflow.stages, rates } });
  expect(result.errors).toEqual([]);
  return result.get('stages.rates.derivatives');
}

describe.each(['finite-difference', 'direct', 'adjoint'])('%s sensitivities', (method) => {
  it("are a cantilever's closed forms, with a weight that changes too", async () => {
    const values = {
      sag: '=stages.load.nodes.b.uz',
      stress: '=max(stages.load.members.m.along.bendingStress)',
      reaction: '=stages.load.reactions.a.fz',
    };
    const found = await derivatives(method, values, { parameters, model: beam, stages });
    for (const value of Object.keys(values))
      for (const name of Object.keys(parameters))
        expectNear(
          found[value][name],
          differenced((at) => closedForm(at)[value], name),
          1e-4,
        );
  });

  it('follow a repeated frequency', async () => {
    const model = cantilever({
      b: [0, 0, '=parameters.L'],
      t: '=parameters.t',
      density: 0,
      member: { theory: 'euler' },
      masses: { b: { mass: '=parameters.P' } },
    });
    const values = { first: '=stages.modes.frequencies[0]', second: '=stages.modes.frequencies[1]' };
    const found = await derivatives(method, values, { parameters, model, stages: { modes: stages.modes } });
    const frequency = ({ t, L, P }) => Math.sqrt((3 * E * tube(0.8, t).I) / (P * L ** 3)) / (2 * Math.PI);
    for (const value of Object.keys(values))
      for (const name of Object.keys(parameters)) expectNear(found[value][name], differenced(frequency, name), 1e-4);
  });

  it('lead SQP to the wall that just meets a limit on sag', async () => {
    const least = {
      use: 'optimise',
      sensitivities: method,
      variables: { t: { lower: 0.002, upper: 0.1 } },
      minimise: '=variables.t',
      constraints: [{ value: '=stages.load.nodes.b.uz', atLeast: closedForm({ ...parameters, t: 0.03 }).sag }],
    };
    const result = await attempt({ parameters, model: beam, stages: { load: stages.load, least } });
    expectNear(result.get('stages.least.optimum.t'), 0.03, 1e-4);
  });
});

it('agree on a braced frame with offsets, a settlement, wave phases, cases, prestress and a code check', async () => {
  const workflow = {
    parameters: { D: 0.9, H: 6, offset: 0.4, settlement: 0.01 },
    model: {
      environment: { water: { depth: 12 }, waves: { type: 'airy', height: '=parameters.H', period: 8 } },
      materials: { steel: { E, density: DENSITY, fy: 355e6 } },
      sections: {
        leg: { type: 'tube', D: '=parameters.D', t: 0.02, material: 'steel' },
        brace: { type: 'tube', D: 0.4, t: 0.012, material: 'steel' },
      },
      nodes: { a: [0, 0, -12], b: [9, 1, -12], c: [0, 0, 6], d: [8, 0, 6] },
      members: {
        left: { nodes: ['a', 'c'], section: 'leg', segments: 2 },
        right: { nodes: ['b', 'd'], section: 'leg', segments: 2 },
        top: { nodes: ['c', 'd'], section: 'brace', segments: 1, offsets: { start: ['=parameters.offset', 0, 0] } },
      },
      supports: { a: 'fixed', b: 'fixed' },
      masses: { c: { mass: 4e4 } },
      loadCases: { sink: [{ node: 'b', displacement: { uz: '=-parameters.settlement' } }] },
    },
    stages: {
      storm: {
        use: 'static',
        matrix: { heading: [10, 70] },
        environment: { waves: { heading: '=case.heading' } },
        phases: 3,
      },
      members: { use: 'check-members', from: 'storm', code: 'iso-19902' },
      calm: { use: 'static', loads: { gravity: 1 } },
      modes: { use: 'modal', from: 'calm', modes: 2 },
    },
  };
  const values = {
    sway: '=max(stages.storm.cases.nodes.d.uy)',
    utilisation: '=stages.members.members.top.utilisation',
    frequency: '=stages.modes.frequencies[1]',
  };
  const plain = await derivatives('finite-difference', values, workflow);
  for (const method of ['direct', 'adjoint']) {
    const found = await derivatives(method, values, workflow);
    for (const value of Object.keys(values)) {
      const size = Math.max(
        ...Object.entries(workflow.parameters).map(([name, at]) => Math.abs(plain[value][name] * at)),
      );
      for (const [name, at] of Object.entries(workflow.parameters))
        expectNear(found[value][name] * at, plain[value][name] * at, 1e-4, size);
    }
  }
});

it.each([
  [{ use: 'static', geometry: 'second-order' }, '=stages.s.nodes.b.uz', 'not for an analysis that is not linear'],
  [{ use: 'modal', modes: 1 }, '=stages.s.effectiveMasses[0].uz', 'not for the other results of "s"'],
  [{ use: 'dynamic', duration: 0.01 }, '=max(stages.s.nodes.b.uz)', 'not for the dynamic stage "s"'],
])('direct sensitivities refuse %j', async (s, value, message) => {
  const rates = { use: 'sensitivities', method: 'direct', values: { value }, parameters: ['t'] };
  const { status, said } = await attempt({ parameters, model: beam, stages: { s, rates } });
  expect([status, said]).toEqual([2, expect.stringContaining(message)]);
});
