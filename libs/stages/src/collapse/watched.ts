import { DIRECTIONS, DOFS_PER_NODE, type Collapse, type Finding, type Watched } from '@seawright/contracts';
import type { Structure } from '../analysis/structure.ts';

/** A named node is watched in place of the point that moves most if it moves at least this share as much. */
const CLEARLY_MOVING = 0.2;
/** Displacements within this share of each other are equal, and the first is taken. */
const EQUAL = 1e-6;

const directionsIn = (watched: Watched) => DIRECTIONS.filter((direction) => watched[direction] !== undefined);

export function checkWatched(watched: Watched | undefined, option: string): Finding[] {
  const path = ['options', option];
  if (!watched) return [];
  if ((watched.node === undefined) === (watched.body === undefined))
    return [{ message: 'This needs either a node or a body.', remedy: 'Name one.', path }];
  return directionsIn(watched).length === 1
    ? []
    : [{ message: 'This needs exactly one direction.', remedy: `Give one of ${DIRECTIONS.join(', ')}.`, path }];
}

export function watchedDof({ mesh, nodeIndex }: Structure, watched: Watched): { dof: number; value: number } {
  const [direction] = directionsIn(watched);
  const node = (
    watched.node === undefined ? mesh.bodies.find(({ id }) => id === watched.body)?.node : nodeIndex.get(watched.node)
  ) as number;
  return { dof: DOFS_PER_NODE * node + DIRECTIONS.indexOf(direction), value: watched[direction] as number };
}

/** The translation that is largest, of a named node if one clearly moves; a rotation only if nothing translates. */
export function furthestMoving({ freedoms }: Structure, displacement: Float64Array): number {
  const largest = (counts: (dof: number) => boolean): { dof: number; size: number } =>
    displacement.reduce(
      (most, value, dof) =>
        counts(dof) && Math.abs(value) > (1 + EQUAL) * most.size ? { dof, size: Math.abs(value) } : most,
      { dof: 0, size: 0 },
    );
  const [any, named] = [
    largest((dof) => !freedoms.rotation[dof]),
    largest((dof) => !freedoms.rotation[dof] && freedoms.isNamed(dof)),
  ];
  if (any.size === 0) return largest(() => true).dof;
  return named.size > CLEARLY_MOVING * any.size ? named.dof : any.dof;
}

export const nameOf = ({ freedoms }: Structure, dof: number): Collapse['watched'] => ({
  name: freedoms.describe(dof).text,
  unit: freedoms.rotation[dof] ? 'rad' : 'm',
});

/** Springs alone have no size, so then any motion up to this many metres will do. */
const ANY_SIZE = 1000;

/** A structure that has moved this far has collapsed. */
export const ownSize = ({ mesh, freedoms }: Structure): number =>
  mesh.members.length > 0 ? freedoms.length : ANY_SIZE;
