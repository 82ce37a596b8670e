import { armOf, DOFS_PER_NODE, noForces, type TrialState } from '@seawright/contracts';
import { armStiffness, axialForces, type Prestress } from '@seawright/structure';
import type { Assembly } from './assembly.ts';

/** The stiffness that the forces on rigid arms give the nodes that hold them: on ties, and on masses off their node. */
function armsOf(
  { structure, loading, system }: Assembly,
  state: TrialState,
): Pick<Prestress, 'armNodes' | 'armStiffness'> {
  const { mesh, freedoms, releases } = structure;
  const arms: { node: number; stiffness: number[] }[] = [];
  const add = (node: number, arm: readonly number[], force: ArrayLike<number>): void => {
    if (arm.some((length) => length !== 0)) arms.push({ node, stiffness: armStiffness(arm, force) });
  };

  if (mesh.ties.length > 0) {
    const inReleases = noForces(freedoms.count);
    releases.addForces(state, inReleases);
    const { applied, resisting } = system.evaluate(state);
    // A spring across a release passes its force on to the arm, so it is left in.
    const passed = applied.map((force, dof) => force - resisting[dof] + inReleases.resisting[dof]);
    for (const tie of mesh.ties.toReversed()) {
      const force = passed.subarray(DOFS_PER_NODE * tie.node, DOFS_PER_NODE * tie.node + 3);
      add(tie.master, armOf(tie, mesh.positions), force);
      force.forEach((value, axis) => (passed[DOFS_PER_NODE * tie.master + axis] += value));
    }
  }
  for (const { loads, factorAt } of loading.applied) {
    for (const { node, values, arm } of loads.onNodes)
      if (arm)
        add(
          node,
          arm,
          values.slice(0, 3).map((force) => factorAt(state.time) * force),
        );
  }
  return {
    armNodes: Int32Array.from(arms, ({ node }) => node),
    armStiffness: Float64Array.from(arms.flatMap(({ stiffness }) => stiffness)),
  };
}

/** The forces of a state that stiffen or soften the structure, acting on the motion away from `displacement`. */
export function prestressOf(assembly: Assembly, state: TrialState, displacement: Float64Array): Prestress {
  return {
    axialForces: axialForces(assembly.structure.elements, assembly.onBeams, state),
    ...armsOf(assembly, state),
    displacement,
  };
}
