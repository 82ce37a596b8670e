import type { Mesh, MeshMember } from '@seawright/contracts';
import { dot, findRoot, GAUSS_POINTS, GAUSS_WEIGHTS, lerp, norm } from '@seawright/numerics';
import type { LoadSet } from '@seawright/structure';
import { underLateralLoad } from '@seawright/structure/plastic/index';
import { axialForceIn, placesAlong, type ElasticCase } from './bows.ts';
import { inwards, nodeAt } from './framing.ts';
import type { Span } from './spans.ts';
import type { Column } from './struts.ts';

type LineLoad = LoadSet['onElements'][number];

/** No frame is taken to carry more than this many times the load at which its first brace would buckle. */
const MOST_REDUNDANCY = 2;
const NEGLIGIBLE = 1e-6;

export interface Brace {
  readonly span: Span;
  readonly member: MeshMember;
  readonly column: Column;
}

/** What the loads across struts take from their strength. */
export class LateralLoads {
  /** The highest factor on the scaled loads that `weakened` has allowed for. */
  reach = Infinity;
  private byElement?: LineLoad[][][];
  private readonly moments = new Map<Span, number[][]>();

  /** `sets` are the held loads and the scaled ones, and `elasticCases` the answers to them in reverse order. */
  constructor(
    private readonly mesh: Mesh,
    private readonly sets: readonly LoadSet[],
    private readonly elasticCases: () => readonly ElasticCase[],
  ) {}

  /** With the scaled loads at a factor. */
  columnAt({ span, column }: Brace, factor: number): Column {
    const [held, scaled] = this.moments.get(span) ?? this.sets.map((_, set) => this.freeMoment(span, set));
    this.moments.set(span, [held, scaled]);
    const sum = held.map((part, k) => part + factor * scaled[k]);
    return underLateralLoad(column, span.isRound ? norm(sum) : Math.abs(dot(sum, span.deflection)));
  }

  /** Each at the factor at which it would buckle in the elastic frame, with the scaled loads in either sense. */
  weakened(braces: readonly Brace[]): Column[] {
    const factors = braces.map((brace) => {
      const [[scaled, held], [{ force }]] = [
        this.elasticCases().map((each) => -axialForceIn(this.mesh, brace.member, each)),
        this.elasticCases(),
      ];
      const spare = (factor: number): number =>
        this.columnAt(brace, factor).strength - held - factor * Math.abs(scaled);
      if (Math.abs(scaled) <= NEGLIGIBLE * force) return Infinity;
      const unloaded = (brace.column.strength - held) / Math.abs(scaled);
      return spare(0) <= 0 ? 0 : spare(unloaded) >= 0 ? unloaded : findRoot(spare, 0, unloaded);
    });
    this.reach =
      MOST_REDUNDANCY * factors.reduce((least, factor) => (factor > 0 ? Math.min(least, factor) : least), Infinity);
    return braces.map((brace, i) => this.columnAt(brace, this.reach < Infinity ? Math.min(factors[i], this.reach) : 0));
  }

  private loadsOn({ firstElement, elements }: MeshMember, set: number): LineLoad[] {
    this.byElement ??= this.sets.map(({ onElements }) => {
      const lists = Array.from(this.mesh.elementProfiles, (): LineLoad[] => []);
      for (const load of onElements) if (load.kind === 'force') lists[load.element].push(load);
      return lists;
    });
    return this.byElement[set].slice(firstElement, firstElement + elements).flat();
  }

  /** The moment at its middle between pins, as a vector along the deflection. */
  private freeMoment(span: Span, set: number): number[] {
    const { run, length } = span;
    const [places, sum] = [placesAlong(this.mesh, span), [0, 0, 0]];
    const leverAt = (at: number): number => (length * Math.min(at, 1 - at)) / 2;
    run.forEach((end, m) => {
      const { firstElement, elements, axes, length: own } = end.member;
      for (const { values } of m > 0 ? this.sets[set].onNodes.filter(({ node }) => node === nodeAt(end)) : [])
        for (let k = 0; k < 3; k++) sum[k] += leverAt(places[m][end.side * elements].at) * values[k];
      for (const { element, from, to, values } of this.loadsOn(end.member, set)) {
        const [start, finish] = [places[m][element - firstElement].at, places[m][element - firstElement + 1].at];
        for (let g = 0; g < (from === to ? 1 : GAUSS_POINTS.length); g++) {
          const weight = from === to ? 1 : (GAUSS_WEIGHTS[g] * (to - from) * own) / elements;
          const lever = weight * leverAt(lerp(start, finish, lerp(from, to, GAUSS_POINTS[g])));
          for (let k = 0; k < 9; k++) sum[k % 3] += lever * axes[k] * values[3 * g + Math.floor(k / 3)];
        }
      }
    });
    const along = inwards(run[0]);
    return sum.map((part, k) => part - dot(sum, along) * along[k]);
  }
}
