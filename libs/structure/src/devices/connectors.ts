import {
  couplingsOf,
  dofsOfNode,
  DOFS_PER_NODE,
  type Connector,
  type Contribution,
  type Forces,
  type Tangent,
  type TrialState,
} from '@seawright/contracts';
import { difference, intervalOf, lerp, norm } from '@seawright/numerics';

export type ConnectorLaw = Pick<Connector, 'force' | 'stiffness' | 'damping' | 'table' | 'compression'> & {
  readonly length: number;
};

/** A tension with its slopes by length and by speed. */
export interface Pull {
  tension: number;
  byLength: number;
  bySpeed: number;
}

/** Σ cᵢ·xⁱ from i = 1, and its slope. */
function polynomial(given: number | readonly number[] = 0, x: number): [value: number, slope: number] {
  if (typeof given === 'number') return [given * x, given];
  return [given.reduceRight((sum, c) => (sum + c) * x, 0), given.reduceRight((sum, c, i) => sum * x + (i + 1) * c, 0)];
}

/** The interval, the fraction of it, and the growth of that fraction with x, which is 0 beyond the table. */
function placeIn(xs: readonly number[], x: number): [number, number, number] {
  const i = intervalOf(xs, x);
  const fraction = (x - xs[i]) / (xs[i + 1] - xs[i]);
  return fraction < 0 || fraction > 1 ? [i, Number(fraction > 1), 0] : [i, fraction, 1 / (xs[i + 1] - xs[i])];
}

export function pullOf(law: ConnectorLaw, length: number, speed: number): Pull {
  const [[spring, byLength], [damper, bySpeed]] = [
    polynomial(law.stiffness, length - law.length),
    polynomial(law.damping, speed),
  ];
  const pull = { tension: law.force + spring + damper, byLength, bySpeed };
  if (law.table) {
    const [[i, s, perLength], [j, t, perSpeed]] = [
      placeIn(law.table.lengths, length),
      placeIn(law.table.speeds, speed),
    ];
    const [slow, fast] = [law.table.tensions[j], law.table.tensions[j + 1]];
    const [atSlow, atFast] = [lerp(slow[i], slow[i + 1], s), lerp(fast[i], fast[i + 1], s)];
    pull.tension += lerp(atSlow, atFast, t);
    pull.byLength += perLength * lerp(slow[i + 1] - slow[i], fast[i + 1] - fast[i], t);
    pull.bySpeed += perSpeed * (atFast - atSlow);
  }
  return pull.tension < 0 && !law.compression ? { tension: 0, byLength: 0, bySpeed: 0 } : pull;
}

export interface PlacedConnector {
  readonly nodes: readonly number[];
  readonly law: ConnectorLaw;
}

/** Massless springs and dampers that turn with the line between their nodes. */
export class Connectors implements Contribution {
  readonly tangent: Tangent;
  /** Of each, at the last state tried. */
  readonly states: (Pull & { length: number; speed: number })[] = [];
  private readonly direction = new Float64Array(3);

  constructor(
    private readonly connectors: readonly PlacedConnector[],
    private readonly positions: Float64Array,
  ) {
    const block = new Float64Array(36);
    this.tangent = {
      couplings: couplingsOf(connectors.map(({ nodes }) => nodes.flatMap((node) => dofsOfNode(node).slice(0, 3)))),
      symmetric: true,
      add: (state, weights, sink) =>
        connectors.forEach(({ law }, c) => {
          const { tension, byLength, bySpeed, length } = this.stretch(c, state);
          const along = weights.stiffness * byLength + weights.damping * bySpeed;
          const across = weights.stiffness * (length > 0 ? tension / length : law.length === 0 ? byLength : 0);
          for (let k = 0; k < block.length; k++) {
            const [row, column] = [Math.floor(k / 6), k % 6];
            const entry =
              (along - across) * this.direction[row % 3] * this.direction[column % 3] +
              (row % 3 === column % 3 ? across : 0);
            block[k] = row < 3 === column < 3 ? entry : -entry;
          }
          sink(c, block);
        }),
    };
  }

  addForces(state: TrialState, forces: Forces): void {
    this.connectors.forEach(({ nodes: [start, end] }, c) => {
      const { tension } = this.stretch(c, state);
      for (let k = 0; k < 3; k++) {
        forces.resisting[DOFS_PER_NODE * start + k] -= tension * this.direction[k];
        forces.resisting[DOFS_PER_NODE * end + k] += tension * this.direction[k];
      }
      forces.internal = Math.max(forces.internal, Math.abs(tension));
    });
  }

  private stretch(c: number, { displacement, motion }: TrialState): Connectors['states'][number] {
    const { positions, direction } = this;
    const {
      nodes: [start, end],
      law,
    } = this.connectors[c];
    const [from, to] = [DOFS_PER_NODE * start, DOFS_PER_NODE * end];
    for (let k = 0; k < 3; k++)
      direction[k] =
        positions[3 * end + k] - positions[3 * start + k] + (displacement[to + k] - displacement[from + k]);
    const length = norm(direction);
    let speed = 0;
    for (let k = 0; k < 3 && length > 0; k++) {
      direction[k] /= length;
      if (motion) speed += direction[k] * (motion.velocity[to + k] - motion.velocity[from + k]);
    }
    return (this.states[c] = { ...pullOf(law, length, speed), length, speed });
  }
}

export const distanceBetween = (positions: Float64Array, [start, end]: readonly number[]): number =>
  norm(difference(positions.subarray(3 * start), positions.subarray(3 * end)));
