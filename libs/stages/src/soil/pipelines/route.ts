import type { BeamProfile, Environment, Mesh, MeshMember } from '@seawright/contracts';
import { BedUnderPipe } from '@seawright/soil/pipes/bed-under-pipe';
import { seabedShapeOf } from '@seawright/soil/seabed-shape';

/** A node of the mesh along a pipeline. */
export interface RouteNode {
  readonly node: number;
  /** From the pipeline's start, as drawn. */
  readonly distance: number;
  /** The unit vector along the pipe in plan, as drawn. */
  readonly heading: readonly number[];
  readonly diameter: number;
}

/** The elements and nodes of a pipeline, from its start. Element i lies between nodes i and i + 1. */
export interface Route {
  readonly elements: readonly { readonly element: number; readonly profile: BeamProfile }[];
  readonly nodes: readonly RouteNode[];
}

export function routeOf(mesh: Mesh, members: readonly MeshMember[]): Route {
  const [elements, nodes]: [Route['elements'][number][], RouteNode[]] = [[], []];
  let start = 0;
  for (const { firstElement, elements: count, length, axes } of members) {
    const inPlan = Math.hypot(axes[0], axes[1]);
    const heading = inPlan > 0 ? [axes[0] / inPlan, axes[1] / inPlan] : [1, 0];
    for (let i = 0, element = firstElement; i < count; i++, element++) {
      const profile = mesh.profiles[mesh.elementProfiles[element]];
      const { diameter } = profile.wetted;
      if (nodes.length === 0) nodes.push({ node: mesh.elementNodes[2 * element], distance: 0, heading, diameter });
      nodes.push({
        node: mesh.elementNodes[2 * element + 1],
        distance: start + ((i + 1) * length) / count,
        heading,
        diameter,
      });
      elements.push({ element, profile });
    }
    start += length;
  }
  return { elements, nodes };
}

export function bedOf(environment: Pick<Environment, 'water' | 'seabed'>): BedUnderPipe | undefined {
  const shape = seabedShapeOf(environment);
  return shape && new BedUnderPipe(shape, environment.seabed?.grid !== undefined);
}
