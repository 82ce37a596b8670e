import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { attempt, expectNear } from './support/running.ts';
import { cantilever, DENSITY, E, GRAVITY, tube } from './support/tubes.ts';

const normal = (mean, std) => ({ distribution: 'normal', mean, std });
const study = (options, rest = {}) =>
  attempt({ ...rest, stages: { ...rest.stages, r: { use: 'reliability', ...options } } });

const { A, I, W } = tube(0.8, 0.02);
const post = (force) =>
  cantilever({
    b: [0, 0, 10],
    t: '=parameters.t',
    member: { theory: 'euler' },
    loadCases: { push: [{ node: 'b', force }] },
  });
const pushed = {
  parameters: { P: '100 kN', t: '20 mm' },
  model: post(['=parameters.P', 0, 0]),
  stages: { mesh: { use: 'preprocess' }, load: { use: 'static', from: 'mesh', loads: { push: 1 } } },
};

describe('reliability', () => {
  it.each([
    [{ distribution: 'weibull', scale: 2, shape: 1.5, lower: 1 }, 9, Math.exp(-(4 ** 1.5))],
    [{ distribution: 'weibull', mean: Math.sqrt(Math.PI), std: Math.sqrt(4 - Math.PI) }, 6, Math.exp(-9)],
    [{ distribution: 'exponential', mean: 22.73, std: 1.13 }, 30, Math.exp(-8.4 / 1.13)],
    [{ distribution: 'uniform', lower: 2, upper: 6 }, 5.9, 0.025],
    [{ distribution: 'gumbel', mean: 0.5772156649, std: Math.PI / Math.sqrt(6) }, 25, -Math.expm1(-Math.exp(-25))],
  ])('gives the tail of %j', async (X, limit, probability) => {
    const { get } = await study({ variables: { X }, limitState: `=${limit} - variables.X` });
    expectNear(get('stages.r.probability'), probability, 1e-3);
  });

  it('keeps the sign of the index, and gives its derivatives', async () => {
    const { get } = await study({
      variables: { R: normal(10, 3), S: normal(20, 4) },
      limitState: '=variables.R - variables.S',
    });
    expectNear(get('stages.r.beta'), -2, 1e-6);
    expectNear(get('stages.r.sensitivities.R.mean'), 1 / 5, 1e-3);
    expectNear(get('stages.r.sensitivities.S.std'), (10 * 4) / 125, 1e-3);
    expectNear(get('stages.r.importance.S'), 16 / 25, 1e-6);
  });

  it('takes a variable that is conditional on another', async () => {
    const variables = { X: normal(5, 3), Y: normal('=2 * variables.X', 8) };
    const { get } = await study({ variables, limitState: '=40 - variables.Y' });
    expectNear(get('stages.r.beta'), 3, 1e-5);
  });

  it('reruns an analysis for a variable that stands for a parameter', async () => {
    const variables = { P: normal('100 kN', '20 kN'), fy: normal('200 MPa', '15 MPa') };
    const limitState = '=variables.fy - stages.load.members.m.start.bendingStress';
    const { get } = await study({ variables, limitState }, pushed);
    expectNear(get('stages.r.beta'), (200e6 - 1e6 / W) / Math.hypot(15e6, 2e5 / W), 1e-5);
  });

  it('is recomputed when a stage that it reruns changes only away from the declared values', async () => {
    const options = { variables: { P: normal(1e5, 2e4) }, limitState: '=2e5 + stages.load.reactions.a.fx' };
    const first = await study(options, pushed);
    const changed = { ...pushed, model: post(['=2 * parameters.P - 1e5', 0, 0]) };
    const second = await attempt(
      { ...changed, stages: { ...pushed.stages, r: { use: 'reliability', ...options } } },
      { out: first.out },
    );
    expect([second.stages.load.status, second.stages.r.status]).toEqual(['cached', 'ran']);
    expectNear(second.get('stages.r.beta'), 2.5, 1e-5);
  });

  it('counts a sample without a solution as a failure', async () => {
    const euler = (Math.PI ** 2 * E * I) / 400;
    const column = {
      ...pushed,
      model: post([1, 0, '=-parameters.P']),
      stages: { load: { use: 'static', geometry: 'second-order', loads: { push: 1 } } },
    };
    const options = { variables: { P: normal(0.8 * euler, 0.2 * euler) }, limitState: '=1e3 - stages.load.nodes.b.ux' };
    const { get, said } = await study({ ...options, method: 'monte-carlo', samples: 300 }, column);
    expectNear(get('stages.r.probability'), 0.1587, 3, Math.sqrt((0.1587 * 0.8413) / 300));
    expect([get('stages.r.unevaluated'), said]).toEqual([
      get('stages.r.failures'),
      expect.stringContaining('count as failures'),
    ]);
    expect((await study(options, column)).status).toBe(3);
  });

  it('samples the same on any number of threads', async () => {
    const r = {
      use: 'reliability',
      matrix: { seed: [1, 2] },
      method: 'monte-carlo',
      samples: 100,
      seed: '=case.seed',
      variables: { P: normal(1e5, 1e5) },
      limitState: '=stages.load.nodes.b.ux',
    };
    const workflow = { ...pushed, stages: { ...pushed.stages, r }, outputs: { p: '=stages.r.cases.probability' } };
    const [one, two] = await Promise.all([1, 2].map((jobs) => attempt(workflow, { jobs, set: { t: '30 mm' } })));
    expect(two.errors).toEqual([]);
    expect(two.outputs).toEqual(one.outputs);
    expect(one.outputs.p[0]).not.toBe(one.outputs.p[1]);
  });

  const three = { a: normal(1, 1), b: normal(1, 1), c: normal(1, 1) };
  const pair = (first, second, rho) => ({ first, second, rho });
  it.each([
    [{ correlations: [pair('a', 'b', 0.9), pair('b', 'c', 0.9), pair('a', 'c', -0.9)] }, 'not positive definite'],
    [{ correlations: [pair('a', 'd', 0.5)] }, 'no random variable "d"'],
    [{ limitState: '=3' }, 'No variable affects'],
    [{ limitState: '=3 + 0 * variables.a' }, 'No variable affects'],
    [{ limitState: '=3 + 0 * variables.a', method: 'monte-carlo', samples: 10 }, 'No variable affects'],
    [{ limitState: '=a - 1' }, 'Write variables.a'],
    [{ samples: 10 }, '"samples" is of no use'],
    [{ variables: { a: { distribution: 'lognormal', mean: -1, cov: 0.1 } } }, 'cannot be a lognormal'],
  ])('refuses %j', async (options, message) => {
    const { status, said } = await study({ variables: three, limitState: '=variables.a', ...options });
    expect([status, said]).toEqual([2, expect.stringContaining(message)]);
  });
});

describe('optimisation', () => {
  const optimise = (options, rest = {}) =>
    attempt({ ...rest, stages: { ...rest.stages, o: { use: 'optimise', ...options } } });

  it('solves problem 71 of Hock and Schittkowski, with its equality as the bound that is active', async () => {
    const range = (start) => ({ lower: 1, upper: 5, start });
    const named = (text) => `=${text.replace(/[a-d]/g, 'variables.$&')}`;
    const { get } = await optimise({
      variables: { a: range(1), b: range(5), c: range(5), d: range(1) },
      minimise: named('a * d * (a + b + c) + c'),
      constraints: [
        { value: named('a * b * c * d'), atLeast: 25 },
        { value: named('a^2 + b^2 + c^2 + d^2'), atMost: 40 },
      ],
    });
    expectNear(get('stages.o.objective'), 17.0140173, 1e-4);
    expectNear(get('stages.o.optimum.c'), 3.82115, 2e-3);
  });

  it.each(['index', 'performance-measure'])('meets a target reliability by the %s approach', async (approach) => {
    const { get } = await optimise({
      approach,
      variables: { R: { lower: 1, upper: 100 } },
      random: { R: { distribution: 'normal', std: 3 }, S: normal(20, 4) },
      minimise: '=variables.R',
      constraints: [{ limitState: '=variables.R - variables.S', beta: 3 }],
    });
    expectNear(get('stages.o.optimum.R'), 35, 1e-4);
  });

  it('picks the lightest tube of a catalogue that passes its check, and writes a model that passes again', async () => {
    const choices = [0.5, 0.6, 0.7].flatMap((D) => [0.01, 0.016, 0.025].map((t) => ({ D, t })));
    const stages = { ...pushed.stages, members: { use: 'check-members', from: 'load', code: 'iso-19902' } };
    const options = {
      variables: { size: { choices, sections: ['tube'] } },
      minimise: '=stages.mesh.mass',
      constraints: [{ value: '=stages.members.members', atMost: 1 }],
    };
    const result = await optimise(options, { ...pushed, stages });
    const passing = [];
    for (const size of choices) {
      const { status } = await attempt({ ...pushed, model: [pushed.model, { sections: { tube: size } }], stages });
      if (status === 0) passing.push(size);
    }
    const [lightest] = passing.sort((a, b) => tube(a.D, a.t).A - tube(b.D, b.t).A);
    expect([passing.length < choices.length, result.get('stages.o.optimum.size')]).toEqual([true, lightest]);
    const again = await attempt({ model: join(result.out, 'stages/o/model.yaml'), stages });
    expect(again.status).toBe(0);
    expectNear(again.get('stages.mesh.mass'), 10 * DENSITY * tube(lightest.D, lightest.t).A);
  });

  it.each(['sqp', 'differential-evolution'])('reports an infeasible design by %s', async (method) => {
    const { status, said, out } = await optimise(
      {
        method,
        maxIterations: 5,
        variables: { t: { lower: '5 mm', upper: '20 mm' } },
        minimise: '=stages.mesh.mass',
        constraints: [{ name: 'sway', value: '=stages.load.nodes.b.ux', atMost: '1 mm' }],
      },
      pushed,
    );
    expect([status, said]).toEqual([1, expect.stringMatching(/infeasible.*sway is/)]);
    expect(readFileSync(join(out, 'stages/o/model.yaml'), 'utf8')).toContain('DOES NOT PASS');
  });
});

describe('a convergence study', () => {
  it("finds the order, the limit and the error of a bar's frequency", async () => {
    const model = {
      ...cantilever({ b: [10, 0, 0], member: { segments: 2 } }),
      sections: { tube: { type: 'general', A, Iy: 1e3, Iz: 1e3, J: 1e4, material: 'steel' } },
      supports: { a: 'fixed', b: { uy: 'fixed', uz: 'fixed', rx: 'fixed', ry: 'fixed', rz: 'fixed' } },
    };
    const c = { use: 'convergence', values: { f: '=stages.modes.frequencies[0]' } };
    const { get } = await attempt({ model, stages: { modes: { use: 'modal', modes: 1 }, c } });
    const [exact, { order, limit, error, value }] = [Math.sqrt(E / DENSITY) / 40, get('stages.c.values.f')];
    expectNear(order, 2, 0.02);
    expectNear(limit, exact, 1e-4);
    expect(error).toBeGreaterThanOrEqual(value - exact);
    expectNear(error, value - exact, 0.05);
  });

  it('bounds the error of a coarse time step', async () => {
    const [mass, stiffness, omega] = [1000, 4e4, 2];
    const model = {
      nodes: { a: [0, 0, 0] },
      masses: { a: { mass } },
      supports: { a: { ux: stiffness, uy: 'fixed', uz: 'fixed', rx: 'fixed', ry: 'fixed', rz: 'fixed' } },
      loadCases: { push: [{ node: 'a', force: [stiffness, 0, 0] }] },
    };
    const shake = {
      use: 'dynamic',
      duration: 2,
      step: 0.1,
      loads: { push: 1 },
      histories: { push: { amplitude: 1, period: (2 * Math.PI) / omega } },
    };
    const c = { use: 'convergence', refine: ['steps'], values: { x: '=last(stages.shake.nodes.a.ux)' } };
    const { get, errors } = await attempt({ model, stages: { shake, c } });
    expect(errors).toEqual([]);
    const natural = Math.sqrt(stiffness / mass);
    const exact = (Math.sin(2 * omega) - (omega / natural) * Math.sin(2 * natural)) / (1 - (omega / natural) ** 2);
    const { value, error } = get('stages.c.values.x');
    expect(error).toBeGreaterThanOrEqual(Math.abs(value - exact));
    expectNear(error, Math.abs(value - exact), 0.2);
  });

  it("refines lines, towards the catenary's tension", async () => {
    const model = {
      lineTypes: { wire: { mass: 10, EA: 1e14, BA: -0.8 } },
      nodes: { a: [0, 0, 0], b: [100, 0, 0] },
      lines: { span: { nodes: ['a', 'b'], type: 'wire', length: 100 * Math.sinh(1), segments: 8 } },
      supports: { a: 'pinned', b: 'pinned' },
    };
    const c = { use: 'convergence', values: { H: '=stages.hang.lines.span.end.horizontal' } };
    const { get } = await attempt({ model, stages: { hang: { use: 'static' }, c } });
    const [exact, { order, limit, error, value }] = [50 * 10 * GRAVITY, get('stages.c.values.H')];
    expectNear(order, 2, 0.05);
    expectNear(limit, exact, 1e-5);
    expectNear(error, Math.abs(value - exact), 0.05);
  });

  it('refuses values that nothing refines', async () => {
    const { status, said } = await attempt({ stages: { c: { use: 'convergence', values: { one: '=1' } } } });
    expect([status, said]).toEqual([2, expect.stringContaining('Nothing that these values depend on can be refined')]);
  });
});
