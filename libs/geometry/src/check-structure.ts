import {
  DIRECTIONS,
  rounded,
  type DraftModel,
  type Finding,
  type Material,
  type Member,
  type PointMass,
  type Section,
  type Support,
} from '@seawright/contracts';
import { cross, difference, dot, largestMagnitude, norm, symmetricEigenpairs } from '@seawright/numerics';
import { flexibleEnds } from './member-ends.ts';
import { inertiaTensor } from './node-properties.ts';
import { shearModulus } from './sections.ts';

/** A member this short beside its coordinates has no direction. */
const COINCIDENT = 1e-9;
const MODULUS_AGREEMENT = 0.005;
const MATRIX_ROUNDING = 1e-6;

/** A fault of one entry: the key to point at, the message after the entry's name, and the remedy. */
type Fault = readonly [key: string, message: string, remedy: string];

function* materialFaults(material: Material): Generator<Fault> {
  const { E, nu, G } = material;
  if (nu === undefined || G === undefined) return;
  const implied = shearModulus({ ...material, G: undefined });
  if (Math.abs(G / implied - 1) <= MODULUS_AGREEMENT) return;
  yield [
    'nu',
    `has G = ${rounded(G)} Pa, but E = ${rounded(E)} Pa and nu give ${rounded(implied)} Pa.`,
    'Give only one of nu and G.',
  ];
}

function* sectionFaults(section: Section): Generator<Fault> {
  if (section.type === 'tube' && section.t > section.D / 2) {
    const message = `has a wall of ${rounded(section.t)} m, thicker than its radius of ${rounded(section.D / 2)} m.`;
    yield ['t', message, 'Check D and t; a number without a unit is in metres.'];
  }
  if (section.type === 'tube' && section.contents && section.flooded) {
    yield ['contents', 'is both flooded and filled.', 'Remove "contents" or "flooded".'];
  }
  if (section.type === 'box' || section.type === 'I') {
    const [web, flange] = section.type === 'box' ? [2 * section.t, section.tf ?? section.t] : [section.tw, section.tf];
    if (web >= section.width || 2 * flange >= section.height) {
      yield [
        'width',
        'has walls that leave no room between them.',
        'Check its sizes; a number without a unit is in metres.',
      ];
    }
  }
  if (section.type === 'general' && (section.enclosedArea ?? section.A) < section.A) {
    yield ['enclosedArea', 'encloses less than its own area A.', 'Give the whole area inside its outline.'];
  }
}

function* taperFaults({ section, endSection }: Member, { sections, materials }: DraftModel): Generator<Fault> {
  const [start, end] = [sections?.[section], sections?.[endSection ?? section]];
  if (!start || !end || start === end) return;
  const sameKeys = Object.keys(start).join() === Object.keys(end).join();
  if (start.type !== end.type || !sameKeys || start.flooded !== end.flooded) {
    yield ['endSection', 'tapers between unlike sections.', 'Give both the same type, keys and flooding.'];
  }
  const carried = (each: Section): string => JSON.stringify(each.type === 'tube' && [each.coating, each.contents]);
  if (start.type === end.type && sameKeys && carried(start) !== carried(end)) {
    yield ['endSection', 'tapers between different coatings or contents.', 'Make the two alike, or split the member.'];
  }
  const [first, second] = [materials?.[start.material], materials?.[end.material]];
  if (first && second && JSON.stringify(first) !== JSON.stringify(second)) {
    yield [
      'endSection',
      `tapers from material "${start.material}" to a different one, "${end.material}".`,
      'Make the two alike.',
    ];
  }
}

function* releaseFaults({ releases, theory }: Member): Generator<Fault> {
  if (releases && (theory === 'truss' || theory === 'rigid')) {
    yield ['releases', `is a ${theory} member, which takes no releases.`, 'Remove them, or make it a beam.'];
  }
  for (const release of [releases?.start ?? [], releases?.end ?? []].flat()) {
    const { axes } = release;
    if (typeof axes !== 'string' && norm(cross(axes.x, axes.y)) <= COINCIDENT * norm(axes.x) * norm(axes.y)) {
      yield ['releases', 'has a release whose x and y axes are parallel.', 'Give two directions that span a plane.'];
    }
    if (axes !== 'local' && DIRECTIONS.some((direction) => typeof release[direction] === 'object')) {
      yield [
        'releases',
        'has a connectivity ratio in axes other than its own.',
        'Give the stiffness of the spring instead.',
      ];
    }
  }
}

function* memberFaults(member: Member, model: DraftModel): Generator<Fault> {
  const [start, end] = member.nodes.map((node) => model.nodes?.[node]);
  if (start && end) {
    const [from, to] = flexibleEnds(member, start, end);
    if (norm(difference(to, from)) <= COINCIDENT * largestMagnitude(from)) {
      yield [
        'nodes',
        `has zero length: both its ends are at [${from.join(', ')}].`,
        `Move node "${member.nodes[1]}", or remove the member.`,
      ];
    } else if (dot(difference(to, from), difference(end, start)) < 0) {
      yield [
        'offsets',
        'has offsets that pass each other.',
        'Shorten them; they run from the node to the flexible part.',
      ];
    }
  }
  yield* taperFaults(member, model);
  yield* releaseFaults(member);
}

function isSemidefinite(rows: readonly (readonly number[])[]): boolean {
  const size = (i: number): number => Math.sqrt(Math.abs(rows[i][i])) || 1;
  const scaled = rows.map((row, i) => row.map((entry, j) => entry / (size(i) * size(j))));
  const symmetric = scaled.every((row, i) =>
    row.every((entry, j) => Math.abs(entry - scaled[j][i]) <= MATRIX_ROUNDING),
  );
  const bounded = scaled.flat().every((entry) => Math.abs(entry) <= 1 + MATRIX_ROUNDING);
  return symmetric && bounded && symmetricEigenpairs(scaled).every(({ value }) => value > -MATRIX_ROUNDING);
}

function* supportFaults(support: Support): Generator<Fault> {
  if (typeof support === 'string' || !support.stiffness || isSemidefinite(support.stiffness)) return;
  yield [
    'stiffness',
    'has a stiffness matrix that is unsymmetric or negative in some direction.',
    'Check its coupling terms.',
  ];
}

function* massFaults(mass: Pick<PointMass, 'inertia'>): Generator<Fault> {
  if (typeof mass.inertia !== 'object') return;
  if (mass.inertia.length % 3 !== 0) {
    yield ['inertia', `has ${mass.inertia.length} inertia values.`, 'Give one, three or six.'];
  } else if (!isSemidefinite(inertiaTensor(mass))) {
    yield ['inertia', 'has an inertia that is negative about some axis.', 'Check its signs and products of inertia.'];
  }
}

/** What is wrong with a structure beyond what its schema can say. */
export function checkStructure(model: DraftModel): Finding[] {
  function findings<Entry>(
    part: string,
    noun: string,
    entries: Partial<Record<string, Entry>> = {},
    faults: (entry: Entry, model: DraftModel) => Iterable<Fault>,
  ): Finding[] {
    return Object.entries(entries).flatMap(([id, entry]) =>
      [...(entry === undefined ? [] : faults(entry, model))].map(([key, message, remedy]) => ({
        message: `${noun} "${id}" ${message}`,
        remedy,
        path: ['model', part, id, key],
      })),
    );
  }
  return [
    ...findings('materials', 'Material', model.materials, materialFaults),
    ...findings('sections', 'Section', model.sections, sectionFaults),
    ...findings('members', 'Member', model.members, memberFaults),
    ...findings('supports', 'The support of node', model.supports, supportFaults),
    ...findings('masses', 'The mass at node', model.masses, massFaults),
    ...findings('bodies', 'Body', model.bodies, massFaults),
  ];
}
