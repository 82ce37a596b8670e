import { couplingsOf, dofsOfNode, DOFS_PER_NODE, type Contribution } from '@seawright/contracts';

export interface Bed {
  /** How far a point lies below the bed. It sets `normal`. */
  penetration(x: number, y: number, z: number): number;
  readonly normal: Float64Array;
}

/** Springs, by node and in N/m, that keep the joints of catenaries from sinking through the bed. */
export function nodesOnBed(springs: ReadonlyMap<number, number>, positions: Float64Array, bed: Bed): Contribution {
  const entries = [...springs];
  const { normal } = bed;
  const depthOf = (node: number, moved: Float64Array): number => {
    const [at, dof] = [3 * node, DOFS_PER_NODE * node];
    return bed.penetration(
      positions[at] + moved[dof],
      positions[at + 1] + moved[dof + 1],
      positions[at + 2] + moved[dof + 2],
    );
  };
  return {
    addForces({ displacement }, { applied }) {
      for (const [node, spring] of entries) {
        const force = spring * Math.max(0, depthOf(node, displacement));
        for (let k = 0; k < 3; k++) applied[DOFS_PER_NODE * node + k] += force * normal[k];
      }
    },
    tangent: {
      couplings: couplingsOf(entries.map(([node]) => dofsOfNode(node).slice(0, 3))),
      symmetric: true,
      add({ displacement }, { stiffness }, sink) {
        entries.forEach(([node, spring], i) => {
          if (depthOf(node, displacement) < 0) return;
          sink(
            i,
            new Float64Array(9).map((_, k) => stiffness * spring * normal[Math.floor(k / 3)] * normal[k % 3]),
          );
        });
      },
    },
  };
}
