import { DOFS_PER_NODE, noForces, type Contribution, type RotarySweepOptions } from '@seawright/contracts';
import { dot } from '@seawright/numerics';
import { gyroscopicMoments, movingMud } from '@seawright/soil/bore/spinning';
import { atRest, ModalBasis, System } from '@seawright/solvers';
import { GyroscopicModes } from '@seawright/solvers/frequency/gyroscopic';
import { Beams, SurroundedBeams } from '@seawright/structure';
import { SAME_DEPTH } from './check.ts';
import { AT_REST, type StringInWell } from './layout.ts';
import { settle } from './settle.ts';
import { acrossHole, directedSpring, StiffString } from './stiff-string.ts';

/** The modes used reach this many times the highest frequency of the load; the rest respond statically. */
const MODE_REACH = 2;
const MOST_MODES = 200;

/** Small motions of a turning string about its rest in the hole. */
export class StringVibration {
  readonly stiff: StiffString;
  readonly basis: ModalBasis;
  readonly modes: GyroscopicModes;
  /** Whether a lateral amplitude has exceeded the clearance. */
  hitsWall = false;
  private readonly depths: number[];

  /** `highest` is the highest frequency of the load, in rad/s. */
  constructor(
    private readonly string: StringInWell,
    private readonly options: RotarySweepOptions,
    least: number,
    highest: number,
  ) {
    const { maxLength, weightOnBit, length = Infinity, excitation, damping } = options;
    const cut = string.bitDepth - length;
    const depths = (this.depths = string.depths(maxLength, [cut, string.bitDepth - (excitation?.above ?? 0)]));
    const soft = string.softString(maxLength, AT_REST, weightOnBit, 0);
    const stiff = (this.stiff = new StiffString(
      string,
      { depths, sliding: AT_REST, weightOnBit, bitTorque: 0, ends: 'centred' },
      soft,
    ));
    settle(stiff);

    const held = stiff.freedoms.held.map((isHeld, dof) =>
      cut > SAME_DEPTH && depths[Math.floor(dof / DOFS_PER_NODE)] < cut + SAME_DEPTH ? 1 : isHeld,
    );
    const system = new System({ ...stiff.freedoms, held }, [...stiff.parts, ...this.inertia(), ...this.rock()]);
    let count = least;
    let basis = new ModalBasis(system, stiff.state, count, () => damping.ratio);
    while (count < MOST_MODES && basis.frequencies[count - 1] < MODE_REACH * highest)
      basis = new ModalBasis(system, stiff.state, (count = Math.min(MOST_MODES, 2 * count)), () => damping.ratio);
    this.basis = basis;
    this.modes = new GyroscopicModes(basis.frequencies, this.coupling(), damping.ratio);
  }

  private inertia(): Contribution[] {
    const { elements, freedoms } = this.stiff;
    const mud = elements.types.map(
      ({ profile: { wetted } }) =>
        this.string.well.mudDensity * (wetted.floodedArea + (this.options.Ca * Math.PI * wetted.diameter ** 2) / 4),
    );
    const { tangent } = new Beams(elements, freedoms.count);
    const steel: Contribution = {
      addForces: () => undefined,
      tangent: { ...tangent, add: (state, weights, sink) => tangent.add(state, { ...weights, stiffness: 0 }, sink) },
    };
    return [steel, new SurroundedBeams(elements, freedoms.count, movingMud(mud))];
  }

  private rock(): Contribution[] {
    const { freedoms, tangents, pinStiffness, state } = this.stiff;
    const bit = freedoms.count - DOFS_PER_NODE;
    const rest = [...state.displacement.subarray(bit, bit + 3)];
    return this.options.bitHeld ? [directedSpring(bit, tangents[tangents.length - 1], [pinStiffness, 0], rest)] : [];
  }

  /** The gyroscopic matrix between the modes, at a spin of 1 rad/s. */
  private coupling(): number[][] {
    const { elements, freedoms, state } = this.stiff;
    const { shapes, system } = this.basis;
    const moments = new SurroundedBeams(
      elements,
      freedoms.count,
      gyroscopicMoments(elements.types.map(({ rotaryInertia }) => rotaryInertia[0])),
    );
    const whole = shapes.map((shape) => system.equations.expand(shape, 1));
    const moving = atRest(0, state.displacement, { mass: 0, stiffness: 0 });
    // The matrix is skew, so the force against a mode's velocity, a column, is also minus its row.
    return whole.map((velocity) => {
      const forces = noForces(freedoms.count);
      moments.addForces({ ...moving, motion: { ...moving.motion, velocity } }, forces);
      return whole.map((shape) => dot(shape, forces.applied));
    });
  }

  /** The largest lateral, axial and torsional amplitude at a spin in rad/s. */
  amplitudes(spin: number, excitation: NonNullable<RotarySweepOptions['excitation']>): number[] {
    const { basis, stiff, depths, string } = this;
    const { equations } = basis.system;
    const node = depths.findIndex((depth) => depth > string.bitDepth - excitation.above - 2 * SAME_DEPTH);
    const [tangent, whirling] = [stiff.tangents[node], excitation.lateral + excitation.unbalance * spin ** 2];
    const [level, low] = acrossHole(tangent);
    const loads = [
      [
        ...level.map((part, k) => whirling * part + excitation.axial * tangent[k]),
        ...tangent.map((part) => excitation.torque * part),
      ],
      low.map((part) => -whirling * part),
    ].map((values) => {
      const load = new Float64Array(stiff.freedoms.count);
      load.set(values, DOFS_PER_NODE * node);
      return equations.pick(load);
    });
    const inModes = this.modes.respond(
      spin,
      excitation.multiple * spin,
      loads.map((load) => basis.modalLoads(load)),
    );
    const parts = loads.map((load, i) =>
      equations.expand(basis.superpose(inModes[i], basis.staticCorrection(load)), 1),
    );

    const largest = [0, 0, 0];
    stiff.tangents.forEach((axis, i) => {
      const component = (direction: readonly number[], first = 0): number[] =>
        parts.map((part) => dot(direction, part.subarray(DOFS_PER_NODE * i + first)));
      const [[a, b], [c, d]] = acrossHole(axis).map((direction) => component(direction));
      // An orbit is the sum of a forward and a backward circle.
      const lateral = (Math.hypot(a - d, b + c) + Math.hypot(a + d, b - c)) / 2;
      [lateral, Math.hypot(...component(axis)), Math.hypot(...component(axis, 3))].forEach(
        (size, k) => (largest[k] = Math.max(largest[k], size)),
      );
      this.hitsWall ||= lateral > string.placeAt(depths[i]).clearance;
    });
    return largest;
  }
}
