import { join } from 'node:path';
import { expect, it } from 'vitest';
import { attempt, expectNear, folderWith } from './support/running.ts';
import { cantilever, E, tube } from './support/tubes.ts';

const STANDARD = `seawright: 1
parameters: { push: 10 kN, limit: 0.1 }
model:
  loadCases: { push: [{ node: b, force: [=parameters.push, 0, 0] }] }
stages:
  load: { use: static, matrix: factors.csv, loads: { push: =case.factor } }
  sway: { use: expect, that: [{ value: =max(stages.load.cases.nodes.b.ux), atMost: =parameters.limit }] }
outputs:
  sway: =max(stages.load.cases.nodes.b.ux)
`;
const post = (height) => JSON.stringify(cantilever({ b: [0, 0, height], member: { theory: 'euler' } }));
const sway = (force, height) => (2 * force * height ** 3) / (3 * E * tube(0.8, 0.02).I);

function run(text, options) {
  const files = {
    'company/standard.yaml': STANDARD,
    'company/factors.csv': 'factor\n1\n2\n',
    'low.json': post(5),
    'high.json': post(10),
  };
  return attempt(join(folderWith({ ...files, 'job.yaml': `seawright: 1\n${text}` }), 'job.yaml'), options);
}

it('applies one standard to two structures, each with its own parameters', async () => {
  const { outputs, status } = await run(
    `parameters: { push: 30 kN }
model: low.json
include:
  low: company/standard.yaml
  high: { file: company/standard.yaml, model: high.json, parameters: { push: =parameters.push } }
outputs:
  ratio: =stages.high_load.cases[0].nodes.b.ux / stages.low_load.cases[0].nodes.b.ux`,
    { set: { low_push: '20 kN' } },
  );
  expect(status).toBe(0);
  expectNear(outputs.low_sway, sway(2e4, 5));
  expectNear(outputs.high_sway, sway(3e4, 10));
  expectNear(outputs.ratio, 12);
});

it('lets a study vary a parameter that reaches into an included workflow', async () => {
  const { get } = await run(`parameters: { P: 30 kN }
model: high.json
include: { std: { file: company/standard.yaml, parameters: { push: =parameters.P } } }
stages:
  r:
    use: reliability
    variables: { P: { distribution: normal, mean: 30 kN, std: 10 kN } }
    limitState: =${sway(6e4, 10)} - stages.std_load.cases[1].nodes.b.ux`);
  expectNear(get('stages.r.beta'), 3, 1e-5);
});

it.each([
  ['{ file: company/standard.yaml, parameters: { psuh: 1 } }', 'Did you mean "push"'],
  ['{ file: company/standard.yaml, parameters: { push: 3 m } }', 'is set to 3 m'],
  ['job.yaml', 'includes itself'],
  ['nothing.yaml', 'does not exist'],
])('refuses %s, at its place', async (entry, message) => {
  const { status, said, errors } = await run(`model: low.json\ninclude: { a: ${entry} }`);
  expect([status, said, errors[0].line]).toEqual([2, expect.stringContaining(message), 3]);
});
