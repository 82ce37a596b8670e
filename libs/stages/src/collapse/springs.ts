import {
  DIRECTIONS,
  DOFS_PER_NODE,
  InputError,
  type Contribution,
  type DraftModel,
  type Finding,
  type Path,
  type Spring,
  type SpringLaw,
} from '@seawright/contracts';
import { difference, firstOutOfOrder, norm, unit } from '@seawright/numerics';
import { sidesOf, springLaw, SpringPart, Springs } from '@seawright/structure/plastic/index';
import type { Attached, Attachment, ExtraRecorder, Site } from '../analysis/attachment.ts';
import type { Structure } from '../analysis/structure.ts';

/** A slope this share above the first is no rounding of a table's figures. */
const STIFFER = 1e-6;

const isRotation = ({ direction }: Spring): boolean => direction.startsWith('r');

export const lawOf = ({ force, moment }: Spring): SpringLaw => (force ?? moment) as SpringLaw;

function checkOrder(values: readonly number[], what: string, path: Path): Finding[] {
  const late = firstOutOfOrder(values);
  const message = `The ${what} ${values[late]} does not come after ${values[late - 1]}.`;
  return late < 0 ? [] : [{ message, remedy: 'Put the rows in ascending order.', path: [...path, late] }];
}

function checkLaw(law: SpringLaw, path: Path): Finding[] {
  const at = [...path, 'points'];
  if (law.type === 'impedance')
    return checkOrder(
      law.points.map(({ frequency }) => frequency),
      'frequency',
      at,
    );
  if (law.type !== 'table') return [];
  const disordered = checkOrder(
    law.points.map(({ deformation }) => deformation),
    'deformation',
    at,
  );
  if (disordered.length > 0) return disordered;
  const sides = sidesOf(law.points);
  const faults: readonly (readonly [boolean, string, string])[] = [
    [
      law.points.some(({ deformation, force }) => deformation === 0 && force !== 0),
      'does not pass through the origin',
      'Give it no force at no deformation.',
    ],
    [
      sides.every(({ slopes }) => slopes.every((slope) => slope <= 0)),
      'has no stiffness',
      'Give its forces the sign of their deformations.',
    ],
    [
      !law.elastic && sides.some(({ forces }) => forces.some((force) => force < 0)),
      'has a force against its deformation',
      'Correct the sign, or set elastic: true.',
    ],
    [
      !law.elastic && sides.some(({ slopes }) => slopes.some((slope) => slope > slopes[0] * (1 + STIFFER))),
      'gets steeper than its first slope, so it cannot unload with that',
      'Set elastic: true, for a gap or a stiffening spring.',
    ],
  ];
  return faults
    .filter(([holds]) => holds)
    .map(([, what, remedy]) => ({ message: `The curve ${what}.`, remedy, path: at }))
    .slice(0, 1);
}

function checkSpring(id: string, spring: Spring, { nodes }: DraftModel): Finding[] {
  const path = ['model', 'springs', id];
  const [wanted, other] = isRotation(spring) ? (['moment', 'force'] as const) : (['force', 'moment'] as const);
  const law = spring[wanted];
  if (!law || spring[other]) {
    const message = `Spring "${id}" acts in direction ${spring.direction}, so it needs a "${wanted}" and no "${other}".`;
    return [{ message, remedy: `Give its law under "${wanted}".`, path }];
  }
  const [start, end] = spring.nodes.map((node) => nodes?.[node]);
  if (spring.nodes[0] === spring.nodes[1])
    return [
      {
        message: `Spring "${id}" starts and ends at one node.`,
        remedy: 'Name it once, to hold it to the ground.',
        path,
      },
    ];
  if (
    spring.direction === 'axial' &&
    (spring.nodes.length === 1 || (start && end && norm(difference(start, end)) === 0))
  ) {
    return [
      {
        message: `Spring "${id}" has no length, and so no axis.`,
        remedy: `Give it a direction: ${DIRECTIONS.join(', ')}.`,
        path,
      },
    ];
  }
  return checkLaw(law, [...path, wanted]);
}

export function springPart({ mesh, nodeIndex }: Structure, id: string, spring: Spring): SpringPart {
  const nodes = spring.nodes.map((node) => nodeIndex.get(node) as number);
  const [start, end] = nodes.map((node) => mesh.positions.subarray(3 * node, 3 * node + 3));
  const [directions, along] =
    spring.direction === 'axial'
      ? [[0, 1, 2], unit(difference(end, start))]
      : [[DIRECTIONS.indexOf(spring.direction)], [1]];
  const given = lawOf(spring);
  return new SpringPart(
    id,
    springLaw(given),
    'damping' in given ? given.damping : 0,
    nodes.flatMap((node) => directions.map((direction) => DOFS_PER_NODE * node + direction)),
    nodes.flatMap((_, i) => along.map((weight) => (i === nodes.length - 1 ? weight : -weight))),
    isRotation(spring),
  );
}

function recorderOf(parts: readonly SpringPart[], samples: number): ExtraRecorder {
  const values = parts.map(() => ({ force: new Float64Array(samples), deformation: new Float64Array(samples) }));
  let sample = 0;
  return {
    record(state) {
      parts.forEach((part, i) => {
        values[i].force[sample] = part.forceIn(state);
        values[i].deformation[sample] = part.deformationIn(state.displacement);
      });
      sample++;
    },
    channels: () =>
      parts.flatMap((part, i) => [
        { path: ['springs', part.id, 'force'], unit: part.turns() ? 'N m' : 'N', values: values[i].force },
        { path: ['springs', part.id, 'deformation'], unit: part.turns() ? 'rad' : 'm', values: values[i].deformation },
      ]),
  };
}

/** Stops any analysis that would move a spring at some frequency with the stiffness of another. */
function refusingMotion(id: string, { tangent }: Springs): Contribution {
  const refuse = (): never => {
    const message = `Spring "${id}" depends on frequency, which this analysis cannot follow.`;
    throw new InputError([
      {
        message,
        remedy: 'Use a hybrid stage, or a linear spring with the values at the frequency that matters.',
        path: ['model', 'springs', id],
      },
    ]);
  };
  return {
    addForces: ({ motion }) => motion && refuse(),
    tangent: { ...tangent, add: (_, { mass, damping }) => (mass !== 0 || damping !== 0) && refuse() },
  };
}

function attach({ structure, model }: Site): Attached | undefined {
  const given = Object.entries(model.springs);
  if (given.length === 0) return undefined;
  const springs = new Springs(given.map(([id, spring]) => springPart(structure, id, spring)));
  const impedance = given.find(([, spring]) => lawOf(spring).type === 'impedance');
  const nonlinear = springs.history !== undefined;
  return {
    supports: [springs, ...(impedance ? [refusingMotion(impedance[0], springs)] : [])],
    nonlinear,
    recorder: (samples) => recorderOf(springs.parts, samples),
    assumptions: [
      `Springs keep their direction${nonlinear ? ', and have their tangent stiffness wherever the analysis is linearised' : ''}.`,
    ],
  };
}

export const springs: Attachment = {
  reads: ['springs'],
  results: {
    springs: 'springs.ID.force, with its damper, and .deformation. Springs to the ground count in totals.reaction.',
  },
  check: (model) =>
    Object.entries(model.springs ?? {}).flatMap(([id, spring]) => (spring ? checkSpring(id, spring, model) : [])),
  attach,
};
