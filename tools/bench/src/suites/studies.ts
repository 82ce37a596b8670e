import type { StageDefinition } from '@seawright/contracts';
import { toolkit } from '@seawright/seawright/toolkit';
import { Diagnosis, loadWorkflow, runWorkflow, type Workflow } from '@seawright/workflow';
import { shown, type Comparison, type Suite } from '../measure.ts';

const JACKET = 'workflows/examples/oc4-jacket/jacket.yaml';

const jacket = {
  seawright: 1,
  parameters: { H: 15, brace: 0.02, leg: 0.05 },
  model: [
    JACKET,
    {
      environment: { water: { depth: 50 }, waves: { type: 'airy', height: '=parameters.H', period: 13 } },
      sections: { brace: { t: '=parameters.brace' }, 'lower-leg': { t: '=parameters.leg' } },
    },
  ],
};
const analyses = { mesh: { use: 'preprocess' }, storm: { use: 'static', from: 'mesh' } };
const SWAY = 'stages.storm.nodes["A-deck"].ux';

const sampling = (variables: object, samples: number): object => ({
  use: 'reliability',
  method: 'monte-carlo',
  samples,
  variables,
  limitState: `=0.03 - ${SWAY}`,
});

const STUDIES: Readonly<Record<string, object>> = {
  'Sampling a wave height': sampling({ H: { distribution: 'gumbel', mean: 12, cov: 0.1 } }, 1000),
  'Sampling a wall thickness': sampling({ brace: { distribution: 'normal', mean: 0.02, cov: 0.05 } }, 300),
  'Optimising two walls': {
    use: 'optimise',
    method: 'differential-evolution',
    maxIterations: 15,
    variables: { brace: { lower: 0.01, upper: 0.04 }, leg: { lower: 0.02, upper: 0.08 } },
    minimise: '=stages.mesh.mass',
    constraints: [{ value: `=${SWAY}`, atMost: 0.03 }],
  },
};

/** Times a study, and within it the stages that it reruns: those are the bare solves. */
async function overhead(name: string, study: object, folder: string): Promise<Comparison> {
  const spent = { study: 0, solving: 0, solves: 0 };
  let inStudy = false;
  const timed = (definition: StageDefinition): StageDefinition => ({
    ...definition,
    startBatch(context) {
      const runner = definition.startBatch(context);
      return (request) => {
        const started = performance.now();
        inStudy ||= definition.variables !== undefined;
        const output = runner(request);
        if (inStudy) spent[definition.variables ? 'study' : 'solving'] += (performance.now() - started) / 1000;
        if (inStudy && definition.name === 'static') spent.solves++;
        return output;
      };
    },
  });
  const diagnosis = new Diagnosis();
  const content = { ...jacket, stages: { ...analyses, study } };
  const workflow = loadWorkflow(
    { file: 'study', content },
    { ...toolkit, stages: toolkit.stages.map(timed) },
    diagnosis,
  );
  const settings = { folder, useCache: false, threads: 1, atOnce: false, threadFile: '' };
  const { errors } = await runWorkflow(workflow as Workflow, diagnosis, {
    ...settings,
    onProgress: () => undefined,
    render: () => ({}),
  });
  if (errors.length > 0) throw new Error(errors[0].message);
  const detail = `${shown(spent.study)} / ${shown(spent.solving)} for ${spent.solves} solves`;
  return {
    name: `${name} of the OC4 jacket, over its bare solves`,
    detail,
    ratio: spent.study / spent.solving,
    atMost: 1.2,
  };
}

export const suite: Suite = {
  name: 'studies',
  async *run(scratch) {
    for (const [name, study] of Object.entries(STUDIES)) yield await overhead(name, study, scratch);
  },
};
