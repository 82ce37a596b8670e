import type { Hull, MorisonFactors } from '@seawright/contracts';
import type { HullMember, Outline, Vector } from '@seawright/contracts/hulls';
import { lerp } from '@seawright/numerics';
import type { Sea } from '../sea.ts';
import { waveNumber } from '../waves/dispersion.ts';
import { interferenceAt, regimeCoefficients, surfaceEffectAt } from './coefficients.ts';
import type { MemberEnd } from './junctions.ts';
import { areaOf, pointOn, radiusOf } from './outlines.ts';
import type { Strip } from './strips.ts';

const [X, Y, Z] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
const NONE: MorisonFactors = {
  diameter: 0,
  drag: 0,
  inertia: 0,
  addedMass: 0,
  axialDrag: 0,
  axialInertia: 0,
  axialAddedMass: 0,
};
/** The added mass of one face of a disc, over ρR³. */
const HALF_DISC = 4 / 3;

/** Morison's equation about one direction, in member axes. A section that is not alike all round has several. */
export interface FlowTerm {
  readonly direction: Vector;
  readonly factors: MorisonFactors;
}

/** The factors of Morison's equation along the members of one hull. */
export class StripFactors {
  /** Members whose flow lies outside the curves of the hull's `regime`. */
  readonly outsideRegime = new Set<string>();
  /** Potential-flow coefficients already hold the inertia loads. */
  private readonly inertial: number;
  /** The wave number for which members near the surface are corrected. */
  private readonly surfaceWave?: number;

  constructor(
    private readonly hull: Hull,
    private readonly all: readonly HullMember[],
    private readonly sea: Sea,
  ) {
    this.inertial = hull.potential ? 0 : sea.water.density;
    const period = hull.surfaceCorrection?.period;
    this.surfaceWave = period && waveNumber((2 * Math.PI) / period, sea.water.depth, sea.gravity);
  }

  /** Per metre, at a share of a strip. Every share of one strip gives the same directions. */
  along({ member, distances, outlines }: Strip, share: number): FlowTerm[] {
    const { hull, sea, inertial } = this;
    const [distance, middle] = [share, 0.5].map((s) => lerp(distances[0], distances[1], s));
    const { outline, widths, Ca, Cd } = this.sectionAt(member, distance, pointOn(member, middle)[2]);
    const { CaEnd = hull.CaEnd, CdEnd = hull.CdEnd } = hull.byMember[member.id] ?? {};
    const neighbours = [
      ...(hull.interference ? interferenceAt(member, middle, this.all, hull.interference, sea.water.depth) : []),
      ...(this.surfaceWave === undefined ? [] : surfaceEffectAt(member, middle, Ca[0], this.surfaceWave)),
    ];
    const discs = widths.map((width) => (inertial * Math.PI * width ** 2) / 4);
    const added = discs.map((disc, k) => disc * (Ca[k] + neighbours.reduce((sum, { across }) => sum + across, 0)));
    const drags = widths.map((width, k) => (sea.water.density * Cd[k] * width) / 2);
    const displaced = outline.diameter === undefined ? inertial * areaOf(outline) : discs[0];

    // A taper is a run of small steps, each with the added mass and the drag of its ring.
    const flare = Math.abs(radiusOf(outlines[1]) - radiusOf(outlines[0])) / (distances[1] - distances[0]);
    const radius = radiusOf(outline);
    const axialAddedMass = inertial * CaEnd * HALF_DISC * 3 * radius ** 2 * flare;
    const stated = hull.byMember[member.id];
    const isOblong = !outline.round && outline.diameter === undefined;
    const perAxis = hull.drag === 'per-axis' || isOblong || stated?.Cd !== undefined;
    const main: MorisonFactors = {
      diameter: outline.diameter ?? 2 * radius,
      drag: perAxis ? 0 : drags[0],
      inertia: displaced + added[0],
      addedMass: added[0],
      axialDrag: sea.water.density * CdEnd * Math.PI * radius * flare,
      axialInertia: inertial * outline.tight * areaOf(outline) + axialAddedMass,
      axialAddedMass,
    };
    const only = (direction: Vector, axialDrag: number, mass: number): FlowTerm => ({
      direction,
      factors: { ...NONE, axialDrag, axialInertia: mass, axialAddedMass: mass },
    });
    return [
      { direction: X, factors: main },
      ...(perAxis ? [only(Y, drags[0], 0)] : []),
      ...(perAxis || stated?.Ca ? [only(Z, perAxis ? drags[1] : 0, added[1] - added[0])] : []),
      ...neighbours
        .filter(({ along }) => along !== 0)
        .map(({ direction, along }) => only(direction, 0, along * discs[0])),
    ];
  }

  /** Of a whole end. Undefined if it has nothing. */
  atEnd(member: HullMember, { cube, exposed, distance }: MemberEnd): FlowTerm | undefined {
    const { CaEnd = this.hull.CaEnd, CdEnd = this.hull.CdEnd } = this.hull.byMember[member.id] ?? {};
    const outline = member.outlineAt(distance);
    const [{ tight }, area] = [outline, exposed * areaOf(outline)];
    const [mass, axialDrag] = [
      tight * this.inertial * CaEnd * HALF_DISC * cube,
      (tight * this.sea.water.density * CdEnd * area) / 2,
    ];
    if (mass === 0 && axialDrag === 0) return undefined;
    return { direction: X, factors: { ...NONE, axialDrag, axialInertia: mass, axialAddedMass: mass } };
  }

  /** With marine growth. Its pairs are for flow along y and along z. */
  private sectionAt(
    member: HullMember,
    distance: number,
    level: number,
  ): { outline: Outline; widths: number[]; Ca: number[]; Cd: number[] } {
    const { hull, sea } = this;
    const [bare, growth] = [member.outlineAt(distance), sea.growthAt(level)];
    const coat = 2 * (growth?.thickness ?? 0);
    const outline = {
      ...bare,
      width: bare.width + coat,
      height: bare.height + coat,
      diameter: bare.diameter && bare.diameter + coat,
    };
    const widths = [outline.diameter ?? outline.height, outline.diameter ?? outline.width];
    const z = pointOn(member, distance)[2];
    const regime =
      hull.regime && bare.round
        ? regimeCoefficients(hull.regime, outline.width, z, sea.water.depth, sea.gravity)
        : undefined;
    if (regime?.outside && z <= 0) this.outsideRegime.add(member.id);
    const pair = (name: 'Ca' | 'Cd'): number[] => {
      const [stated, common] = [hull.byMember[member.id]?.[name], regime?.[name] ?? growth?.[name] ?? bare[name]];
      return stated ? [stated.y, stated.z] : [common, common];
    };
    return { outline, widths, Ca: pair('Ca'), Cd: pair('Cd') };
  }
}
