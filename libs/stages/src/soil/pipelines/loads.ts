import type { FrameLoad, Load, Model } from '@seawright/contracts';
import { shearModulus } from '@seawright/geometry';
import type { Structure } from '../../analysis/structure.ts';

/**
 * A load case as the frame takes it. Pressure lengthens a capped pipe by (1 - 2ν)·p·Ai/EA, and bending feels the
 * effective force alone (Sparks, 1984), so pressure is a free strain like temperature.
 */
export function frameLoads(loads: readonly Load[], { mesh, memberIndex }: Structure, model: Model): FrameLoad[] {
  return loads.flatMap((load): FrameLoad[] => {
    if (!('pipeline' in load)) return 'rayleighWave' in load || 'line' in load ? [] : [load];
    const { pressure = 0, temperature, tension = 0 } = load;
    return model.pipelines[load.pipeline].members.map((member) => {
      const { section, material } = mesh.sections[mesh.members[memberIndex.get(member) as number].sections[0]];
      const bore = section.type === 'tube' ? (Math.PI * (section.D - 2 * section.t) ** 2) / 4 : 0;
      const nu = material.E / (2 * shearModulus(material)) - 1;
      return { member, temperature, prestress: tension - (1 - 2 * nu) * pressure * bore };
    });
  });
}
