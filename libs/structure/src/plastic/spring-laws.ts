import type { SpringLaw } from '@seawright/contracts';
import { BilinearLaw } from './bilinear-law.ts';
import { RambergOsgoodLaw } from './ramberg-osgood.ts';
import { LinearLaw, type ScalarLaw } from './scalar-law.ts';
import { sidesOf, TableLaw } from './table-law.ts';

function unbreakable(given: SpringLaw): ScalarLaw {
  switch (given.type) {
    case 'linear':
      return new LinearLaw(given.stiffness);
    case 'impedance':
      return new LinearLaw(given.points[0].stiffness);
    case 'ramberg-osgood':
      return new RambergOsgoodLaw(given);
    case 'table':
      return new TableLaw(sidesOf(given.points), given.elastic);
    case 'elastic-plastic':
    case 'bilinear': {
      const { stiffness, yield: tension, compression = tension } = given;
      const { hardening, elastic } = given.type === 'bilinear' ? given : { hardening: 0, elastic: false };
      return hardening === 1
        ? new LinearLaw(stiffness)
        : new BilinearLaw({ stiffness, tension, compression, hardening, elastic });
    }
  }
}

/** Of an impedance, its static stiffness. */
export function springLaw(given: SpringLaw): ScalarLaw {
  return Object.assign(unbreakable(given), { fracture: ('fracture' in given && given.fracture) || Infinity });
}
