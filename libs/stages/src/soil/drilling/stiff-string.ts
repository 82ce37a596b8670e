import {
  couplingsOf,
  DIRECTIONS,
  DOFS_PER_NODE,
  rounded,
  type Contribution,
  type Freedoms,
  type TrialState,
} from '@seawright/contracts';
import { freedomsOf } from '@seawright/geometry';
import { cross, dot, interpolate, norm } from '@seawright/numerics';
import { turnBy } from '@seawright/numerics/rotations';
import { BoreContact, type BoreNode } from '@seawright/soil/bore/bore-contact';
import { frictionShares, type Sliding } from '@seawright/soil/bore/soft-string';
import { STIFFNESS } from '@seawright/solvers';
import { Corrector, type Corrected } from '@seawright/solvers/nonlinear/corrector';
import { TurningSystem } from '@seawright/solvers/nonlinear/turning-system';
import { CorotationalBeams, TurningElements } from '@seawright/structure/turning/index';
import type { SoftString, StringInWell } from './layout.ts';
import { stringMesh } from './string-mesh.ts';

type Vector = readonly number[];

const TOLERANCE = 1e-8;
/** Pins are this many times as stiff as an element is along its axis. */
const PIN = 10;

export interface StringSetting {
  readonly depths: readonly number[];
  readonly sliding: Sliding;
  readonly weightOnBit: number;
  readonly bitTorque: number;
  readonly ends: 'centred' | 'low-side';
  readonly climbing?: boolean;
}

/** A spring on three degrees of freedom, along a direction or across it, which is slack at `rest`. */
export function directedSpring(first: number, direction: Vector, [along, across]: Vector, rest: Vector): Contribution {
  const matrix = Float64Array.from(
    { length: 9 },
    (_, k) => (k % 4 === 0 ? across : 0) + (along - across) * direction[Math.floor(k / 3)] * direction[k % 3],
  );
  return {
    addForces({ displacement }, { resisting }) {
      const stretch = rest.map((value, k) => displacement[first + k] - value);
      for (let k = 0; k < 3; k++) resisting[first + k] += dot(stretch, matrix.subarray(3 * k));
    },
    tangent: {
      couplings: couplingsOf([[first, first + 1, first + 2]]),
      symmetric: true,
      add: (_state, { stiffness }, sink) =>
        sink(
          0,
          matrix.map((entry) => stiffness * entry),
        ),
    },
  };
}

/** Two unit vectors across the hole: level, and then towards its low side. */
export function acrossHole(tangent: Vector): [Vector, Vector] {
  const inPlan = Math.hypot(tangent[0], tangent[1]);
  const level = inPlan > 0 ? [tangent[1] / inPlan, -tangent[0] / inPlan, 0] : [1, 0, 0];
  return [level, cross(tangent, level)];
}

/** A string of large-rotation beams, bent into its hole. It is pinned at both ends, and the top holds its twist. */
export class StiffString {
  readonly elements: TurningElements;
  readonly beams: CorotationalBeams;
  readonly contact: BoreContact;
  readonly freedoms: Freedoms;
  readonly system: TurningSystem;
  /** The beams, the wall, the pins and the loads. */
  readonly parts: readonly Contribution[];
  readonly corrector: Corrector;
  readonly state: TrialState;
  /** Down the hole, at each node. */
  readonly tangents: readonly Vector[];
  readonly pinStiffness: number;
  weightOnBit: number;
  /** The depth of each node in the stretched string. */
  private readonly reached: number[] = [0];
  /** The highest that is expected, per metre. */
  readonly sideForce: number;

  /** `guess` is the soft string under the same loads. */
  constructor(
    readonly string: StringInWell,
    readonly setting: StringSetting,
    readonly guess: SoftString,
  ) {
    const { depths } = setting;
    const mesh = stringMesh(string, depths);
    const describe = (dof: number) => ({
      text: `the string at ${rounded(depths[Math.floor(dof / DOFS_PER_NODE)])} m in direction ${DIRECTIONS[dof % DOFS_PER_NODE]}`,
      path: ['options', 'string'],
    });
    this.freedoms = { ...freedomsOf(mesh), describe };
    this.elements = new TurningElements(mesh);
    this.beams = new CorotationalBeams(this.elements);
    this.weightOnBit = setting.weightOnBit;
    const { types } = this.elements;
    types.forEach(({ length, EA }, e) =>
      this.reached.push(
        this.reached[e] + length * (1 + interpolate(guess.depth, guess.tension, depths[e] + length / 2) / EA),
      ),
    );
    this.tangents = this.reached.map((depth) => string.path.at(depth).tangent);
    this.state = { time: 0, displacement: this.alongHole(guess) };
    this.contact = new BoreContact(
      depths.slice(1, -1).map((_, i) => this.boreNode(i + 1)),
      mesh.positions,
    );
    this.sideForce = guess.depth.reduce((most, depth, i) => {
      const { EI, clearance, weight } = string.placeAt(depth);
      const compression = Math.max(-guess.tension[i], EI / string.bitDepth ** 2);
      // Four times a helix's force (Mitchell, 1986), so that even the softest wall holds a buckled string.
      return Math.max(most, guess.contact[i], Math.abs(weight), (clearance * compression ** 2) / EI);
    }, 0);

    const [bit, { EA, GJ, length }] = [this.freedoms.count - DOFS_PER_NODE, types[0]];
    this.pinStiffness = (PIN * EA) / length;
    this.parts = [
      this.beams,
      this.contact,
      directedSpring(3, this.tangents[0], [(PIN * GJ * depths.length) / length, 0], [0, 0, 0]),
      directedSpring(
        bit,
        this.tangents[types.length],
        [0, this.pinStiffness],
        [...this.state.displacement.subarray(bit, bit + 3)],
      ),
      { addForces: (_state, { applied }) => this.addLoads(applied) },
    ];
    this.system = new TurningSystem(this.freedoms, this.parts);
    this.corrector = new Corrector(this.system);
  }

  /** The first guess: on the axis of the hole, stretched and twisted as the soft string is. */
  private alongHole(guess: SoftString): Float64Array {
    const { string, tangents, setting, elements } = this;
    const displacement = new Float64Array(this.freedoms.count);
    const turn = new Float64Array(3);
    this.reached.forEach((depth, node) => {
      const [{ position }, tangent] = [string.path.at(depth), tangents[node]];
      const lowered =
        setting.ends === 'low-side' && Math.abs(tangent[2]) < 1 ? string.placeAt(setting.depths[node]).clearance : 0;
      const [, low] = acrossHole(tangent);
      if (node > 0) {
        const { length, GJ } = elements.types[node - 1];
        const bend = cross(tangents[node - 1], tangent);
        const perSine = norm(bend) > 0 ? Math.atan2(norm(bend), dot(tangents[node - 1], tangent)) / norm(bend) : 0;
        const twist = (-length * interpolate(guess.depth, guess.torque, setting.depths[node] - length / 2)) / GJ;
        turnBy(turn, 0, perSine * bend[0], perSine * bend[1], perSine * bend[2]);
        turnBy(turn, 0, twist * tangent[0], twist * tangent[1], twist * tangent[2]);
      }
      displacement.set(
        [...position.map((x, k) => x + lowered * low[k] - elements.mesh.positions[3 * node + k]), ...turn],
        DOFS_PER_NODE * node,
      );
    });
    return displacement;
  }

  /** Where two components meet, the wider one touches. */
  private boreNode(node: number): BoreNode {
    const { string, reached } = this;
    const { depths, sliding } = this.setting;
    const [above, below] = [node - 1, node + 1].map((other) => string.placeAt((depths[node] + depths[other]) / 2));
    const { clearance, radius, friction } = above.clearance < below.clearance ? above : below;
    const [along, round] = frictionShares(sliding, radius).map((share) => friction * share);
    const length = (depths[node + 1] - depths[node - 1]) / 2;
    return {
      node,
      length,
      clearance,
      radius,
      along,
      round,
      climb: this.setting.climbing ? round : 0,
      axisNear: (point) => string.path.nearest(point, reached[node]),
    };
  }

  private addLoads(applied: Float64Array): void {
    const { depths, bitTorque } = this.setting;
    const last = depths.length - 1;
    for (let e = 0; e < last; e++) {
      const half = (this.string.componentAt((depths[e] + depths[e + 1]) / 2).weight * (depths[e + 1] - depths[e])) / 2;
      applied[DOFS_PER_NODE * e + 2] -= half;
      applied[DOFS_PER_NODE * (e + 1) + 2] -= half;
    }
    this.tangents[last].forEach((part, k) => {
      applied[DOFS_PER_NODE * last + k] -= this.weightOnBit * part;
      applied[DOFS_PER_NODE * last + 3 + k] -= bitTorque * part;
    });
  }

  correct(steps: 'full' | 'descent', iterations: number, tolerance = TOLERANCE): Corrected {
    return this.corrector.correct(this.state, { steps, iterations, tolerance });
  }

  /** A long Newton step could fold it back along the hole. */
  runsDown(): boolean {
    this.elements.follow(this.state.displacement);
    return this.elements.axes.every((axes, e) => dot(this.tangents[e], axes) > 0);
  }

  /** Judged without the friction's own stiffness, which has no potential. */
  isStable(): boolean {
    this.contact.freeze(this.state);
    const { negativePivots } = this.corrector.factor.assemble(this.state, STIFFNESS).factorise();
    this.contact.freeze();
    return negativePivots === 0 && this.runsDown();
  }
}
