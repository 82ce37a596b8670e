import { DOFS_PER_NODE, rounded, type Finding, type Mesh, type TrialState } from '@seawright/contracts';
import type { PipeOnBed } from '@seawright/soil/pipes/pipe-contact';
import { lateralBucklingForce } from '@seawright/soil/pipes/resistance';
import type { ExtraRecorder, Site } from '../../analysis/attachment.ts';
import { frameLoads } from './loads.ts';
import type { Route } from './route.ts';

/** The effective tension of each element while its ends are held, at a time. */
function heldTensions({ given = [], structure, model }: Site): (time: number) => Map<number, number> {
  const { mesh, memberIndex, elements } = structure;
  const parts = given.flatMap(({ load, factorAt }) =>
    frameLoads([load], structure, model).flatMap((each) => {
      if (!('temperature' in each || 'prestress' in each)) return [];
      return [each.member].flat().map((id) => {
        const member = mesh.members[memberIndex.get(id) as number];
        const alpha = each.alpha ?? mesh.sections[member.sections[0]].material.alpha ?? 0;
        const force = (each.prestress ?? 0) - elements.types[member.firstElement].EA * alpha * (each.temperature ?? 0);
        return { member, force, factorAt };
      });
    }),
  );
  return (time) => {
    const tensions = new Map<number, number>();
    for (const { member, force, factorAt } of parts)
      for (let e = member.firstElement; e < member.firstElement + member.elements; e++)
        tensions.set(e, (tensions.get(e) ?? 0) + factorAt(time) * force);
    return tensions;
  };
}

function chordOf({ positions }: Mesh, from: number, to: number, displacement: Float64Array): number {
  const along = (k: number): number =>
    positions[3 * to + k] -
    positions[3 * from + k] +
    displacement[DOFS_PER_NODE * to + k] -
    displacement[DOFS_PER_NODE * from + k];
  return Math.hypot(along(0), along(1), along(2));
}

/** A pipe that is drawn straight stays so under a compression that would buckle a real one. This looks for that, in the last state. */
export function buckleWatch(
  id: string,
  { elements, nodes }: Route,
  pipes: ReadonlyMap<number, PipeOnBed>,
  site: Site,
): ExtraRecorder {
  let last: TrialState | undefined;
  const warnings = (): Finding[] => {
    if (!last) return [];
    const { displacement, time } = last;
    const aside = ({ node, heading }: Route['nodes'][number]): number =>
      Math.abs(displacement[DOFS_PER_NODE * node + 1] * heading[0] - displacement[DOFS_PER_NODE * node] * heading[1]);
    if (nodes.some((each) => aside(each) > each.diameter)) return [];
    const held = heldTensions(site)(time);
    const ratios = elements.map(({ element, profile: { E, A, Iz } }, i) => {
      const { resistance, weight = 0 } = pipes.get(element) ?? {};
      if (!resistance || weight <= 0) return 0;
      const strain =
        chordOf(site.structure.mesh, nodes[i].node, nodes[i + 1].node, displacement) /
          (nodes[i + 1].distance - nodes[i].distance) -
        1;
      return (
        -(E * A * strain + (held.get(element) ?? 0)) / lateralBucklingForce(resistance, weight, E * Iz, E * A) || 0
      );
    });
    const ratio = ratios.reduce((a, b) => Math.max(a, b), 0);
    const message = `Pipeline "${id}" stays straight under ${rounded(ratio, 3)} times the compression at which a slightly crooked one can buckle sideways.`;
    const remedy = 'Give it a kink or a side load, to see the stress in a buckle.';
    return ratio > 1 && Number.isFinite(ratio) ? [{ message, remedy, path: ['model', 'pipelines', id] }] : [];
  };
  return {
    record: ({ time, displacement }) => (last = { time, displacement: displacement.slice() }),
    channels: () => [],
    warnings,
  };
}
