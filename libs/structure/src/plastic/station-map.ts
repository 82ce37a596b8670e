import {
  POINTS_PER_PIECE,
  SECTION_FORCES,
  VALUES_PER_PIECE,
  type MeshMember,
  type TrialState,
} from '@seawright/contracts';
import { lerp } from '@seawright/numerics';
import type { BeamElements } from '../beam/elements.ts';
import type { BeamLoading } from '../beam/line-loads.ts';
import { cutIntoPieces, SAME_PLACE } from '../beam/pieces.ts';
import { SectionForces } from '../beam/section-forces.ts';
import { LoadedStations } from './element-law.ts';
import { HINGE_FORCES } from './interaction.ts';

const KEPT_FORCES = (['N', 'T', 'My', 'Mz'] as const).map((name) => SECTION_FORCES.indexOf(name));
/** Stations a twelfth of a member apart give its collapse load to about 0.5%, however few its elements. */
const FEWEST_PIECES = 4;
const LAST_POINT = POINTS_PER_PIECE - 1;

export interface StationPlan {
  /** Distances along a member at which a load stands, starts or ends. */
  breaks(member: MeshMember): readonly number[];
  /** Whether an element has loads between its nodes, so that its moment may peak there. */
  isLoaded(element: number): boolean;
  /** Whether every element has the same four evenly spaced stations, over which it can be integrated. */
  readonly regular: boolean;
}

/** The sections that may yield: at the nodes, under point loads, and at the thirds between them where there is a load. */
export class StationMap {
  /** By element. */
  readonly stations: readonly LoadedStations[];
  private readonly points: number[][];
  private readonly sectionForces: SectionForces;
  private readonly values: Float64Array;

  constructor(elements: BeamElements, plan: StationPlan, factors: Float64Array) {
    const { mesh } = elements;
    const breaksOf = (member: MeshMember): readonly number[] => (plan.regular ? [] : plan.breaks(member));
    const pieces = cutIntoPieces(mesh, {
      breaks: (member) => [
        ...breaksOf(member),
        ...Array.from({ length: member.elements }, (_, i) => (member.length * i) / member.elements),
      ],
      longest: ({ firstElement, length }) =>
        plan.regular || elements.types[firstElement].profile.kind !== 'beam' ? Infinity : length / FEWEST_PIECES,
    });
    this.sectionForces = new SectionForces(elements, pieces);
    this.values = new Float64Array(VALUES_PER_PIECE * pieces.from.length);
    this.points = elements.types.map(() => []);
    const places = elements.types.map((): number[] => []);
    mesh.members.forEach((member, m) => {
      const length = member.length / member.elements;
      const breaks = breaksOf(member);
      for (let piece = pieces.first[m]; piece < pieces.first[m + 1]; piece++) {
        const [from, to] = [pieces.from[piece], pieces.to[piece]];
        const index = Math.floor((from + to) / 2 / length);
        const element = member.firstElement + index;
        // Two hinges in one place would leave the node between them free to turn.
        const isNew =
          from === 0 ||
          member.sections[0] !== member.sections[1] ||
          breaks.some((at) => Math.abs(at - from) <= SAME_PLACE * member.length);
        for (let point = 0; point <= LAST_POINT; point++) {
          if (!(plan.regular || point === LAST_POINT || (point === 0 ? isNew : plan.isLoaded(element)))) continue;
          this.points[element].push(POINTS_PER_PIECE * piece + point);
          places[element].push(lerp(from, to, point / LAST_POINT) / length - index);
        }
      }
    });
    this.stations = places.map((own) => new LoadedStations(own, factors));
  }

  /** Gives the stations the forces of one pattern of load. */
  load(pattern: number, loadings: readonly BeamLoading[], state: TrialState): void {
    const { values } = this;
    this.sectionForces.evaluate(loadings, state, values.fill(0));
    this.points.forEach((points, element) => {
      const { restrained } = this.stations[element];
      let at = pattern * HINGE_FORCES * points.length;
      for (const point of points)
        for (const force of KEPT_FORCES) restrained[at++] = values[SECTION_FORCES.length * point + force];
    });
  }
}
