import {
  memorySpool,
  type DraftModel,
  type DynamicOptions,
  type Finding,
  type StageDefinition,
} from '@seawright/contracts';
import { checkDamping } from './analysis/damping.ts';
import { ANALYSIS, LOADED_PARTS, RESPONSE_RESULTS, viewResponse } from './analysis/definition.ts';
import { checkExcitation } from './analysis/excitation.ts';
import { inheritedGeometry } from './analysis/geometry.ts';
import { checkLoadNames } from './analysis/load-factors.ts';
import { structureCache } from './analysis/structure.ts';
import { methodName } from './analysis/time-methods.ts';
import { checkBreaks } from './motion/breaks.ts';
import { solveLinearDynamic } from './motion/linear-dynamic.ts';
import { solveNonlinearDynamic } from './motion/nonlinear-dynamic.ts';
import { checkPrescribed } from './motion/prescribed.ts';
import { checkProbes, PROBE_RESULTS } from './motion/probes.ts';
import { highestTension, MOTION_RESULTS, motionReport, withMotion } from './motion/results.ts';
import { DynamicSetting } from './motion/setting.ts';
import { checkReleases } from './motion/start.ts';
import { responseGist, responseHeadline, responseReport } from './reports/response.ts';

const MOST_STEPS = 1e9;

function check(options: DynamicOptions, model: DraftModel): Finding[] {
  const { loads, duration, step, record, motions, damping, geometry } = options;
  const isModal = methodName(options.method) === 'modal';
  const findings = [
    ...checkLoadNames(loads, model),
    ...checkPrescribed(options, model),
    ...checkProbes(options, model),
    ...checkReleases(options, model),
    ...checkBreaks(options, model),
    ...checkExcitation(options, model),
    ...checkDamping(damping, isModal),
  ];
  if (isModal && (motions?.length || (geometry ?? 'linear') !== 'linear')) {
    const message = 'Modal superposition needs a linear structure on still supports.';
    findings.push({
      message,
      remedy: 'Use another method; "ground" shakes all supports alike.',
      path: ['options', 'method'],
    });
  }
  if (record.from > duration) {
    findings.push({
      message: `Recording starts at ${record.from} s, after the run ends at ${duration} s.`,
      remedy: 'Start it earlier.',
      path: ['options', 'record', 'from'],
    });
  }
  if (step !== undefined && (step > duration || duration / step > MOST_STEPS)) {
    findings.push({
      message: `A step of ${step} s does not suit a duration of ${duration} s.`,
      remedy: 'Leave it out to have one chosen.',
      path: ['options', 'step'],
    });
  }
  return findings;
}

export const dynamic: StageDefinition<DynamicOptions> = {
  ...ANALYSIS,
  name: 'dynamic',
  makes: ['state', 'response', 'motion'],
  reads: LOADED_PARTS,
  results: { ...RESPONSE_RESULTS, ...PROBE_RESULTS, ...MOTION_RESULTS },
  check,
  startBatch({ progress }) {
    const structureOf = structureCache();
    return (request, spool = memorySpool) => {
      const { options, model, inputs } = request;
      const structure = structureOf(
        inputs[0],
        options.geometry ?? (options.release ? 'nonlinear' : inheritedGeometry(model, inputs[0])),
      );
      const setting = new DynamicSetting(structure, request);
      return structure.nonlinear
        ? solveNonlinearDynamic(structure, setting, progress, spool)
        : solveLinearDynamic(structure, setting, progress, spool);
    };
  },
  view: (finished) => withMotion(viewResponse(finished), finished),
  gist: (finished, count) => ({ ...responseGist(finished, count), highestTension: highestTension(finished) }),
  headline: responseHeadline,
  report: (cases) => [...motionReport(cases), ...responseReport(cases)],
};
