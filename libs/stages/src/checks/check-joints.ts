import { checkJoint, jointCodes, Tally } from '@seawright/checks';
import {
  artefactOf,
  InputError,
  type CheckJointsOptions,
  type StageDefinition,
  type StageOutput,
  type StageRequest,
} from '@seawright/contracts';
import { tubularJoints, type TubularJoint } from '@seawright/geometry/joints';
import { checkCodeOptions, codeCheck, originOf, Selection, verdictsOutput } from './definition.ts';

const UNCONFIRMED_CODE = {
  message: 'Joints cannot be checked to ISO 19902, as its formulae could not be confirmed.',
  remedy: 'Use norsok-n004 or api-rp2a-wsd.',
  path: ['options', 'code'],
};

const ASSUMPTIONS = [
  'The chord is the widest tube at the node. Its wall is the thinner, and its forces the mean, of its two sides.',
  'Each brace is classified as K, X and Y by its load path in every sample, and its axial capacities are weighted so.',
  'Forces are those at the ends of the members. Without offsets they act at the centre line, and so do the gaps.',
  'Joint cans count as long enough. Overlaps change Qg only; grout, stiffeners and punching by shear are not checked.',
];

function run({ options, inputs }: StageRequest<CheckJointsOptions>): StageOutput {
  const code = jointCodes[options.code];
  if (!code) throw new InputError([UNCONFIRMED_CODE]);
  const [rules, tally, selection] = [code.rules(options), new Tally(), new Selection(options.joints, options.exclude)];
  const found = new Map<string | undefined, TubularJoint[]>();
  for (const input of inputs) {
    const checked = {
      mesh: artefactOf(input, 'mesh'),
      response: artefactOf(input, 'response'),
      origin: originOf(input),
    };
    const joints = found.get(input.identity('mesh')) ?? tubularJoints(checked.mesh);
    found.set(input.identity('mesh'), joints);
    const ids = joints.map(({ node }) => checked.mesh.nodeIds[node]);
    joints.forEach((joint, i) => selection.includes(ids[i]) && checkJoint(rules, checked, joint, tally));
    for (const id of options.joints ?? [])
      if (!ids.includes(id) && selection.includes(id)) tally.refuse(id, 'no tube meets another at an angle there');
  }
  const overrides = options.constants;
  return verdictsOutput({
    component: 'joint',
    part: 'nodes',
    code,
    overrides,
    tally,
    selection,
    assumptions: ASSUMPTIONS,
  });
}

export const checkJoints: StageDefinition<CheckJointsOptions> = {
  ...codeCheck('joint'),
  name: 'check-joints',
  reads: [],
  check(options) {
    const code = jointCodes[options.code];
    return code ? checkCodeOptions(code, options) : [UNCONFIRMED_CODE];
  },
  startBatch: () => run,
};
