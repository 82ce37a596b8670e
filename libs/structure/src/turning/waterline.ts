import type { Contribution } from '@seawright/contracts';
import { addEndMatrix, BEAM_DOFS, SHAPE_TERMS, TRANSLATION } from '../beam/shapes.ts';
import type { TurningElements } from './elements.ts';

/** The growth of buoyancy as members sink through z = 0. It is only a tangent: the force is that of the still water. */
export function waterlineStiffness(elements: TurningElements, specificWeight: number): Contribution {
  const [shapes, block] = [new Float64Array(SHAPE_TERMS), new Float64Array(BEAM_DOFS * BEAM_DOFS)];
  return {
    addForces: () => undefined,
    tangent: {
      couplings: elements.couplings,
      symmetric: true,
      add({ displacement }, weights, sink) {
        elements.follow(displacement);
        elements.types.forEach((type, e) => {
          const [from, to, axes] = [elements.start[3 * e + 2], elements.end[3 * e + 2], elements.axes[e]];
          if (from < 0 === to < 0) return;
          const spring = (specificWeight * elements.section(e).displacedArea * type.length) / Math.abs(to - from);
          const upwards = new Float64Array(9).map((_, k) => axes[k - (k % 3) + 2] * axes[3 * (k % 3) + 2]);
          TRANSLATION.shapes(type, from / (from - to), shapes, 0);
          addEndMatrix(TRANSLATION, shapes, 0, weights.stiffness * spring, upwards, block.fill(0));
          sink(e, elements.globalMatrix(e, block));
        });
      },
    },
  };
}
