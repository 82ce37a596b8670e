import { DEFAULT_CABLE_METHOD as usual } from '../../cable-method.ts';
import { between, count, flag, struct, withDefault } from '../fields.ts';

export const CableMethod = struct('How a `dg` line is solved in time.', {
  order: withDefault(count(8, 'Degree of the polynomials in each element.'), usual.order),
  adapt: withDefault(
    flag('Whether elements change in order and size to follow the tension, with limited slopes at shocks.'),
    usual.adapt,
  ),
  tolerance: withDefault(
    between('1', 1e-6, 0.5, 'The jump in tension between elements, over the largest tension, that refines them.'),
    usual.tolerance,
  ),
  levels: withDefault(count(6, 'How many times an element may be halved.'), usual.levels),
  cfl: withDefault(between('1', 0.01, 1, 'Its own steps, as a share of the longest stable one.'), usual.cfl),
});
export type CableMethod = typeof CableMethod.Type;
