import {
  DOFS_PER_NODE,
  InputError,
  rounded,
  type Finding,
  type LineMotion,
  type MeshLine,
  type Rayleigh,
  type SteppedPart,
  type TrialState,
} from '@seawright/contracts';
import { DEFAULT_CABLE_METHOD, NODES_PER_CABLE_ELEMENT } from '@seawright/contracts/cable-method';
import { largestMagnitude, norm } from '@seawright/numerics';
import { Chains } from '@seawright/structure/line/chains/chains';
import { Cable } from '@seawright/structure/line/dg/cable';
import { Cables } from '@seawright/structure/line/dg/cables';
import { shapeOf, readCable, storeCable } from '@seawright/structure/line/dg/on-nodes';
import { Rope, type LinePart } from '@seawright/structure/line/index';
import type { LineLoading } from '../lines/line-loading.ts';
import { distancesOf, groundedLength, type LineState } from '../lines/line-states.ts';
import { surroundingsOf } from './line-surroundings.ts';
import type { Core } from './stepped-mesh.ts';

/** A line's forces are judged by this share of the largest tension in any line at least. */
const LEAST_FORCE = 1e-3;
/** How far a DG cable at rest may be from its static tension, as a share of that or of the tension of a least strain. */
const UNREST = { notable: 0.01, refused: 0.2 };
const LEAST_STRAIN = 1e-7;

/** Writes one section's positions and tensions from a point of its line on, and the forces on its two end nodes. */
type SectionReader = (position: Float64Array, tension: Float64Array, first: number, endForces: Float64Array) => void;

export interface SteppedStart {
  /** Over the whole mesh. */
  readonly motion: LineMotion;
  /** The same in the core. */
  readonly state: TrialState;
  readonly damping: Rayleigh;
  /** What the DG cables saved, if they go on from a run. */
  readonly cables?: readonly Float64Array[];
}

/** The lines that follow their own inner nodes. They start from the loading of the whole mesh, and return to it. */
export class SteppedLines {
  readonly chains?: Chains;
  readonly cables?: Cables;
  readonly parts: readonly SteppedPart[];
  readonly warnings: Finding[] = [];
  readonly ofChains: readonly LinePart[];
  private readonly ofCables: readonly LinePart[];

  /** `whole` must have been evaluated at the start. */
  constructor(
    readonly lines: readonly MeshLine[],
    private readonly whole: LineLoading,
    private readonly core: Core,
    start: SteppedStart,
  ) {
    const sections = lines.flatMap((line) => whole.site.structure.lineElements.partsOf(line));
    this.ofChains = sections.filter(({ line }) => line.element !== 'dg');
    this.ofCables = sections.filter(({ line }) => line.element === 'dg');
    this.chains = this.ofChains.length > 0 ? this.startChains(start) : undefined;
    this.cables = this.ofCables.length > 0 ? this.startCables(start) : undefined;
    this.parts = [this.chains ?? [], this.cables ?? []].flat();
  }

  private get positions(): Float64Array {
    return this.whole.site.structure.mesh.positions;
  }

  private endsOf({ nodes }: LinePart): number[] {
    return [nodes[0], nodes[nodes.length - 1]].map((node) => this.core.nodeOf(node));
  }

  private startChains({ motion, state, damping }: SteppedStart): Chains {
    const { whole, core, ofChains } = this;
    const { freedoms, mesh } = core.structure;
    const specs = ofChains.map((part) => ({
      ends: this.endsOf(part),
      carried: [0, part.stations - 1].map(
        (station) => whole.contact?.carried.has(part.firstStation + station) ?? false,
      ),
      segments: part.segments,
      step: part.step,
      rope: new Rope(part),
      surroundings: surroundingsOf(whole, part),
      damping,
    }));
    const moves = (node: number): boolean =>
      freedoms.held.subarray(DOFS_PER_NODE * node, DOFS_PER_NODE * node + 3).includes(0);
    const typical =
      largestMagnitude(whole.tensions.tensions) ||
      LEAST_FORCE ** 2 * largestMagnitude(specs.map(({ rope }) => rope.law.slope(0)));
    const chains = new Chains(specs, mesh.positions, moves, LEAST_FORCE * typical);
    ofChains.forEach((part, c) => {
      const { strains, severed } = whole.tensions.memoryOf(part);
      chains.chains[c].load(
        part.nodes,
        this.positions,
        motion,
        whole.contact?.sticksOf(part.firstStation, part.stations),
      );
      chains.ropes[c].memory.set(strains);
      for (const segment of severed) chains.ropes[c].sever(segment);
    });
    chains.start(state.time);
    return chains;
  }

  private startCables({ motion, state, damping, cables: saved }: SteppedStart): Cables {
    const { whole, core, ofCables } = this;
    const { freedoms, mesh } = core.structure;
    const joined = ofCables.map((part) => {
      const { order, cfl, adapt, tolerance, levels } = part.line.dg ?? DEFAULT_CABLE_METHOD;
      const spec = { length: part.length, rope: new Rope(part), surroundings: surroundingsOf(whole, part), damping };
      const cable = new Cable(spec, {
        elements: part.segments / NODES_PER_CABLE_ELEMENT,
        order,
        cfl,
        adapt: adapt ? { tolerance, levels } : undefined,
      });
      for (const segment of whole.tensions.memoryOf(part).severed) cable.ends[segment === 0 ? 0 : 1].loose = true;
      const clamps = part.type.EI > 0 ? [part.line.clamped?.start, part.line.clamped?.end] : [undefined, undefined];
      return { cable, nodes: this.endsOf(part), clamps };
    });
    const cables = new Cables(joined, mesh.positions, (dof) => !freedoms.held[dof], state);
    joined.forEach(({ cable }, c) => {
      if (saved?.length === joined.length) return cable.restore(saved[c], state.time);
      cable.start(shapeOf(ofCables[c], this.positions, motion), state.time);
      this.judgeRest(ofCables[c], cable.settle(state.time));
    });
    return cables;
  }

  /** A DG cable whose elements are too long for its bends is noisy, which shows at rest. */
  private judgeRest(part: LinePart, tensions: readonly number[][]): void {
    const { tensions: statics, surrounded, bending, site } = this.whole;
    const { lineElements } = site.structure;
    const first = 6 * lineElements.parts.indexOf(part);
    const shear = 6 * lineElements.lines.indexOf(part.line);
    const expected = [0, 3].map((end) =>
      norm(
        [end, end + 1, end + 2].map(
          (k) => statics.endForces[first + k] + surrounded.endLoads[first + k] + bending.endForces[shear + k],
        ),
      ),
    );
    const scale = Math.max(...expected, LEAST_STRAIN * new Rope(part).law.slope(0));
    // Friction on a DG cable does not stick, so it lets more tension through to an anchor.
    const judged = (site.model.environment.seabed?.friction ?? 0) > 0 ? [expected[0] > expected[1] ? 0 : 1] : [0, 1];
    const unrest =
      Math.max(...judged.flatMap((end) => tensions[end].map((value) => Math.abs(value - expected[end])))) / scale;
    if (unrest <= UNREST.notable) return;
    const finding = {
      message: `The dg elements of line "${part.line.id}" do not hold it at rest: its tension strays by ${rounded(100 * unrest, 2)}%.`,
      remedy: 'Give it more segments, or use straight elements.',
      path: ['model', 'lines', part.line.id],
    };
    if (!(unrest <= UNREST.refused)) throw new InputError([finding]);
    this.warnings.push(finding);
  }

  /** Writes the motion of the inner nodes and the lines' past to the whole mesh. Returns the states of the DG cables. */
  store(motion: LineMotion, time: number): Float64Array[] {
    const { whole, chains, positions } = this;
    const stations = whole.site.structure.lineElements.stations;
    chains?.chains.forEach((chain, c) => {
      const [part, { memory, severed }] = [this.ofChains[c], chains.ropes[c]];
      const sticks = chain.store(part.nodes, positions, motion);
      whole.contact?.stick(stations, part.firstStation, sticks, time);
      whole.tensions.recall(part, { strains: memory, severed: [...severed] }, time);
    });
    return (this.cables?.cables ?? []).map(({ cable }, c) => {
      const part = this.ofCables[c];
      const places = storeCable(cable, part.nodes, positions, motion);
      whole.contact?.stick(stations, part.firstStation, places, time);
      whole.tensions.recall(
        part,
        {
          strains: new Float64Array(0),
          severed: cable.ends.flatMap(({ loose }, end) => (loose ? end * (part.segments - 1) : [])),
        },
        time,
      );
      return cable.save();
    });
  }

  /** Returns whether the line is one of these. */
  sever(id: string, end: number): boolean {
    const pick = (parts: readonly LinePart[]): number =>
      parts[end === 0 ? 'findIndex' : 'findLastIndex'](({ line }) => line.id === id);
    const [chain, cable] = [pick(this.ofChains), pick(this.ofCables)];
    if (chain >= 0) this.chains?.ropes[chain].sever(end * (this.ofChains[chain].segments - 1));
    if (cable >= 0 && this.cables) this.cables.cables[cable].cable.ends[end].loose = true;
    return chain >= 0 || cable >= 0;
  }

  private sectionReader(part: LinePart): SectionReader {
    const { chains, cables } = this;
    const [chain, cable] = [this.ofChains.indexOf(part), this.ofCables.indexOf(part)];
    if (chains && chain >= 0) return (...into) => chains.chains[chain].read(...into);
    const own = (cables as Cables).cables[cable].cable;
    return (...into) => readCable(own, part.segments, ...into);
  }

  /** What reads a line's state just after the system has been evaluated. The next call overwrites it. */
  readerOf(line: MeshLine): () => LineState {
    const parts = this.whole.site.structure.lineElements.partsOf(line);
    const [readers, distances] = [parts.map((part) => this.sectionReader(part)), distancesOf(line)];
    const state = {
      endForces: new Float64Array(6),
      tension: new Float64Array(distances.length),
      position: new Float64Array(3 * distances.length),
      grounded: 0,
    };
    const [forces, groundedIn] = [new Float64Array(6), groundedLength(this.whole, line, distances)];
    return () => {
      const { endForces, tension, position } = state;
      for (let s = 0, first = 0; s < parts.length; first += parts[s++].segments) {
        const before = tension[first];
        readers[s](position, tension, first, forces);
        if (s > 0) tension[first] = (before + tension[first]) / 2;
        for (let k = s === 0 ? 0 : 3; k < 6; k++) endForces[k] = forces[k];
      }
      state.grounded = groundedIn(position);
      return state;
    };
  }

  /** The force and the moment about the origin that move the inner nodes. */
  addInertia(total: Float64Array): void {
    this.chains?.addInertia(total);
    for (const { cable } of this.cables?.cables ?? []) cable.addInertia(total);
  }

  /** After a failed step: the place in a line that could not be followed, if it was one. */
  failure(): { text: string; path: string[] } | undefined {
    const [inChain, inCable] = [this.chains?.worstNode(), this.cables?.worstPlace()];
    const [part, distance] = inChain
      ? [this.ofChains[inChain.chain], inChain.node * this.ofChains[inChain.chain].step]
      : inCable
        ? [this.ofCables[inCable.cable], inCable.distance]
        : [];
    if (!part || distance === undefined) return undefined;
    const before = this.whole.site.structure.lineElements
      .partsOf(part.line)
      .filter(({ firstElement }) => firstElement < part.firstElement);
    const along = before.reduce((sum, { length }) => sum + length, distance);
    return {
      text: `line "${part.line.id}", ${Number(along.toPrecision(4))} m from its start`,
      path: ['model', 'lines', part.line.id],
    };
  }
}
