import {
  concentrationFactors,
  outsideValidity,
  type BraceRatios,
  type Concentration,
} from '@seawright/checks/fatigue/efthymiou';
import type { Exposure } from '@seawright/checks/fatigue/sn-curves';
import { InputError, type BraceSetting, type FatigueOptions, type Mesh, type Section } from '@seawright/contracts';
import { pointOnMember } from '@seawright/geometry';
import { tubularJoints, type Brace, type TubularJoint } from '@seawright/geometry/joints';
import { cross, dot, lerp, radians } from '@seawright/numerics';
import type { Selection } from '../../checks/definition.ts';
import { TUBE_FORCES } from '../random/views.ts';
import { curveStrength, type HotSpot, type Subject } from './damage-sum.ts';
import { SPOT_ANGLES, stressWeights } from './tube-stress.ts';

/** A brace's marker stands this many of the chord's diameters from the node, clear of those of its neighbours. */
const MARKER_DISTANCE = 1.5;
const FACTORS = ['saddle', 'crown', 'inPlane', 'outOfPlane'] as const;

export type ExposureAt = (z: number) => Exposure;

const ratiosOf = ({ D, T, chordLength }: TubularJoint, brace: Brace): BraceRatios => ({
  beta: brace.D / D,
  gamma: D / (2 * T),
  tau: brace.t / T,
  alpha: (2 * chordLength) / D,
  theta: brace.angle,
});

/** Eight round the weld, from the crown on the side of the obtuse angle (DNV-RP-C203, section 3.3.2). */
function spotsRound(
  mesh: Mesh,
  joint: TubularJoint,
  brace: Brace,
  factors: Concentration,
): { angle: number; weights: number[] }[] {
  const member = mesh.members[brace.member];
  const section = mesh.sections[member.sections[brace.end === 'start' ? 0 : 1]].section as Extract<
    Section,
    { type: 'tube' }
  >;
  const across = cross(brace.normal, brace.outward);
  const toe = dot(across, joint.axis) * dot(brace.outward, joint.axis) > 0 ? -1 : 1;
  return SPOT_ANGLES.map((angle) => {
    const [cos, sin] = [Math.cos(radians(angle)), Math.sin(radians(angle))];
    const axial = lerp(factors.saddle, factors.crown, Math.abs((angle % 180) - 90) / 90);
    const outward = across.map(
      (part, k) => toe * (factors.inPlane * cos * part + factors.outOfPlane * sin * brace.normal[k]),
    );
    return { angle, weights: stressWeights(member, section, axial, outward) };
  });
}

function braceSubject(
  mesh: Mesh,
  joint: TubularJoint,
  brace: Brace,
  options: FatigueOptions,
  exposureAt: ExposureAt,
): Subject {
  const [id, member] = [mesh.nodeIds[joint.node], mesh.members[brace.member]];
  const own = options.joints.settings.filter(
    ({ node, brace: named = member.id }) => node === id && named === member.id,
  );
  const setting = own.reduce<Partial<BraceSetting>>((before, later) => ({ ...before, ...later }), {});
  const ratios = ratiosOf(joint, brace);
  const neighbours = brace.neighbours.map(({ brace: other, gap }) => ({
    ...ratiosOf(joint, joint.braces[other]),
    zeta: gap / joint.D,
  }));
  const jointClass = setting.class ?? brace.shape;
  if (jointClass === 'K' && neighbours.length === 0) {
    const message = `Brace "${member.id}" has no neighbour in its plane at node "${id}", and so cannot be a K.`;
    throw new InputError([{ message, remedy: 'Make it a Y or an X.', path: ['options', 'joints', 'settings'] }]);
  }
  const { fixity, leastFactor } = options.joints;
  const formulae = concentrationFactors(jointClass, ratios, neighbours, fixity);
  const exposure = setting.exposure ?? exposureAt(mesh.positions[3 * joint.node + 2]);

  const sides = (['chord', 'brace'] as const).map((side) => {
    const given = setting[`${side}Side`];
    const factor = (name: keyof Concentration): number => given?.[name] ?? Math.max(leastFactor, formulae[side][name]);
    const factors = {
      saddle: factor('saddle'),
      crown: factor('crown'),
      inPlane: factor('inPlane'),
      outOfPlane: factor('outOfPlane'),
    };
    const { resistance, thicknessFactor, curve } = curveStrength(
      setting.curve ?? options.joints.curve,
      exposure,
      side === 'chord' ? joint.T : brace.t,
    );
    const spots = spotsRound(mesh, joint, brace, factors).map(({ angle, weights }): HotSpot => ({
      name: `${side} ${angle}`,
      weights: weights.map((weight) => thicknessFactor * weight),
      resistance,
    }));
    const values = Object.entries({ ...factors, thicknessFactor }).map(([name, value]) => ({
      name: side + name[0].toUpperCase() + name.slice(1),
      value,
      unit: '',
    }));
    return { spots, values, curve, byFormula: FACTORS.some((name) => given?.[name] === undefined) };
  });

  const { beta, gamma, tau, alpha, theta } = ratios;
  const distance = Math.min(member.length / 3, (MARKER_DISTANCE * joint.D) / 2 / Math.sin(theta));
  return {
    family: 'joints',
    id,
    brace: member.id,
    position: pointOnMember(member, brace.end === 'start' ? distance : member.length - distance),
    jointClass,
    curve: sides[0].curve,
    designFactor: setting.designFactor ?? options.designFactor,
    values: [
      ...Object.entries({ beta, gamma, tau, alpha }).map(([name, value]) => ({ name, value, unit: '' })),
      { name: 'angle', value: (180 * theta) / Math.PI, unit: 'deg' },
      ...brace.neighbours.slice(0, 1).map(({ gap }) => ({ name: 'gap', value: gap, unit: 'm' })),
      ...sides.flatMap(({ values }) => values),
    ],
    warnings: sides.some(({ byFormula }) => byFormula)
      ? [
          ...outsideValidity(jointClass, ratios, neighbours),
          ...(joint.chords.length === 1 ? ['the chord ends at the joint'] : []),
        ]
      : [],
    spots: sides.flatMap(({ spots }) => spots),
    source: { path: ['members', member.id, brace.end], names: TUBE_FORCES },
  };
}

/** Each brace end of the chosen joints. A node or a setting that names none is refused. */
export function jointSubjects(
  mesh: Mesh,
  options: FatigueOptions,
  selection: Selection,
  exposureAt: ExposureAt,
): Subject[] {
  // A rigid brace stands for a link or a hull, and has no stress.
  const joints = tubularJoints(mesh).filter(({ braces }) => braces.some(({ member }) => !mesh.members[member].rigid));
  const hasBrace = (node: string, brace?: string): boolean =>
    joints.some(
      (joint) =>
        mesh.nodeIds[joint.node] === node &&
        joint.braces.some(({ member }) => (brace ?? mesh.members[member].id) === mesh.members[member].id),
    );
  const { nodes = [], settings } = options.joints;
  const faults = [
    ...nodes.map((node, i) => ({ node, brace: undefined, path: ['nodes', i] })),
    ...settings.map(({ node, brace }, i) => ({ node, brace, path: ['settings', i] })),
  ].filter(({ node, brace }) => !hasBrace(node, brace));
  if (faults.length > 0) {
    throw new InputError(
      faults.map(({ node, brace, path }) => ({
        message:
          brace === undefined
            ? `Node "${node}" is no tubular joint.`
            : `Member "${brace}" is no brace at node "${node}".`,
        remedy: 'A brace is a tube that meets a wider one at an angle. Other welds go under "details".',
        path: ['options', 'joints', ...path],
      })),
    );
  }
  return joints
    .filter(({ node }) => selection.includes(mesh.nodeIds[node]))
    .flatMap((joint) =>
      joint.braces
        .filter(({ member }) => !mesh.members[member].rigid)
        .map((brace) => braceSubject(mesh, joint, brace, options, exposureAt)),
    );
}
