import type { Shell, Vector } from '@seawright/contracts/hulls';
import { findRoot, lerp } from '@seawright/numerics';
import { rotate, rotationMatrix, turnBy } from '@seawright/numerics/rotations';
import { StripSolid } from './buoyancy.ts';
import { Displaced, wettedArea } from './displaced.ts';
import { pointOn } from './outlines.ts';
import type { Strip } from './strips.ts';
import { CORNER, HEIGHT, WetFaces } from './wet-faces.ts';

const UPRIGHT = [1, 0, 0, 0, 1, 0, 0, 0, 1];
/** No iteration tilts the hull by more than this many radians, and the last by less than the second. */
const [LONGEST_TILT, SETTLED] = [0.1, 1e-10];
/** Of the polygon that stands for a circle, whose width it then has within 0.02%. */
const SIDES = 128;
const MOST_ITERATIONS = 100;

/** How a hull lies: turned by a rotation vector about its origin, which is at a level. */
export interface Attitude {
  readonly turn: Float64Array;
  readonly level: number;
}

export interface Afloat extends Attitude {
  readonly displaced: Displaced;
  /** From the origin, in global axes. */
  readonly centreOfMass: Float64Array;
  /** The righting levers about x and about y. */
  readonly levers: Vector;
  /** The metacentric heights about x, about y and between the two. */
  readonly heights: Vector;
}

/** All that displaces water in one hull, taken as rigid about an origin. */
export class HullVolume {
  private readonly solids: readonly { readonly solid: StripSolid; readonly arm: Vector }[];
  private readonly panels?: WetFaces;
  /** Its lowest and highest level in the model, and its furthest point from the origin. */
  readonly keel: number;
  readonly top: number;
  private readonly reach: number;

  /** The shell lies about the origin. */
  constructor(
    readonly origin: Vector,
    strips: readonly Strip[],
    shell?: Shell,
    private readonly rim: readonly number[] = [],
  ) {
    this.panels = shell && new WetFaces(shell);
    this.solids = strips.map((strip) => ({
      solid: new StripSolid(strip, SIDES),
      arm: pointOn(strip.member, lerp(...strip.distances, 0.5)).map((x, k) => x - origin[k]),
    }));
    const { points } = this.surface({ turn: new Float64Array(3), level: origin[2] });
    let [keel, top, reach] = [Infinity, -Infinity, 0];
    for (let at = 0; at < points.length; at += 3) {
      [keel, top] = [Math.min(keel, points[at + 2]), Math.max(top, points[at + 2])];
      reach = Math.max(
        reach,
        Math.hypot(points[at] - origin[0], points[at + 1] - origin[1], points[at + 2] - origin[2]),
      );
    }
    [this.keel, this.top, this.reach] = [
      keel,
      rim.reduce((lowest, vertex) => Math.min(lowest, points[3 * vertex + 2]), top),
      reach,
    ];
  }

  /** Visits the panels, then each strip, with its axes and its offset from the origin. */
  private each(
    turn: Float64Array,
    visit: (axes: Float64Array, offset: Float64Array, solid?: StripSolid) => void,
  ): void {
    const [matrix, axes, offset] = [
      rotationMatrix(turn, 0, new Float64Array(9)),
      new Float64Array(9),
      new Float64Array(3),
    ];
    const turned = (own: Vector): Float64Array => {
      for (let at = 0; at < 9; at += 3) rotate(matrix, own, at, axes, at);
      return axes;
    };
    if (this.panels) visit(turned(UPRIGHT), offset);
    for (const { solid, arm } of this.solids) {
      rotate(matrix, arm, 0, offset, 0);
      visit(turned(solid.strip.member.axes), offset, solid);
    }
  }

  displaced({ turn, level }: Attitude): Displaced {
    const [sum, part] = [new Displaced(), new Displaced()];
    this.each(turn, (axes, offset, solid) => {
      if (
        solid
          ? solid.immerse(axes, -level - offset[2], 0, 0, part)
          : this.panels && part.of(this.panels.place(axes, -level))
      )
        sum.add(part, solid?.tight ?? 1, offset);
    });
    return sum;
  }

  /** Of the sides, and of the ends that lie open to the water. */
  wettedArea({ turn, level }: Attitude): number {
    let sum = 0;
    this.each(turn, (axes, offset, solid) => {
      const faces = (solid?.faces ?? (this.panels as WetFaces)).place(axes, -level - offset[2]);
      if (!solid) return void (sum += wettedArea(faces));
      const { sides, lid } = solid.shell;
      const wet = [0, 1, 2].map((lids) => wettedArea(faces, sides + lids * lid));
      sum += solid.strip.ends.reduce(
        (area, end, side) => area + (wet[side + 1] - wet[side]) * (end?.exposed ?? 0),
        wet[0],
      );
    });
    return sum;
  }

  /** Whether the water comes over the edge of a mesh without a deck. */
  floods(attitude: Attitude): boolean {
    this.displaced(attitude);
    return this.rim.some((vertex) => (this.panels?.corners[CORNER * vertex + HEIGHT] ?? 0) < -1e-6 * this.reach);
  }

  /** Its triangles in global coordinates, to draw. */
  surface({ turn, level }: Attitude): { points: number[]; triangles: number[] } {
    const [points, triangles]: number[][] = [[], []];
    this.each(turn, (axes, offset, solid) => {
      const { corners, count, shell } = (solid?.faces ?? (this.panels as WetFaces)).place(axes, 0);
      for (const vertex of shell.triangles) triangles.push(points.length / 3 + vertex);
      for (let at = 0; at < CORNER * count; at += CORNER)
        for (let k = 0; k < 3; k++) points.push(corners[at + k] + offset[k] + (k === 2 ? level : this.origin[k]));
    });
    return { points, triangles };
  }

  /** The most that it can displace, upright. */
  get capacity(): number {
    return this.displaced({ turn: new Float64Array(3), level: this.origin[2] - this.top }).volume;
  }

  /** As it lies at a level, with the levers and heights that a centre of mass in the model gives it. */
  lying(attitude: Attitude, centre: Vector): Afloat {
    const displaced = this.displaced(attitude);
    const G = new Float64Array(3);
    rotate(
      rotationMatrix(attitude.turn, 0, new Float64Array(9)),
      centre.map((x, k) => x - this.origin[k]),
      0,
      G,
      0,
    );
    const { volume, moment, area, x, y, xx, yy, xy } = displaced;
    const about = (second: number, a: number, b: number): number => (second - (area > 0 ? (a * b) / area : 0)) / volume;
    const rise = moment[2] / volume - G[2];
    return {
      ...attitude,
      displaced,
      centreOfMass: G,
      levers: [G[1] - moment[1] / volume, moment[0] / volume - G[0]],
      heights: [about(yy, y, y) + rise, about(xx, x, x) + rise, -about(xy, x, y)],
    };
  }

  /** Sunk until it displaces a volume, which must be within its capacity. */
  sunk(turn: Float64Array, volume: number, centre: Vector): Afloat {
    const excess = (level: number): number => this.displaced({ turn, level }).volume - volume;
    return this.lying({ turn, level: findRoot(excess, -this.reach, this.reach) }, centre);
  }

  /** Tilts it from a turn until no lever is left: about both level axes, or about one direction alone. Undefined if none is found. */
  settled(start: Float64Array, volume: number, centre: Vector, about?: Vector): Afloat | undefined {
    const turn = start.slice();
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      const afloat = this.sunk(turn, volume, centre);
      const [[p, q], [a, b, c]] = [afloat.levers, afloat.heights];
      const lever = about ? p * about[0] + q * about[1] : Math.hypot(p, q);
      if (Math.abs(lever) <= SETTLED * this.reach) return afloat;
      const step = about
        ? about.map((part) => (-lever * part) / Math.abs(heightAbout(afloat, about)))
        : [(c * q - b * p) / (a * b - c * c), (c * p - a * q) / (a * b - c * c)];
      const share = Math.min(1, LONGEST_TILT / Math.hypot(step[0], step[1]));
      if (!(share > 0)) return undefined;
      turnBy(turn, 0, share * step[0], share * step[1], 0);
    }
    return undefined;
  }
}

/** The metacentric height about a level direction. */
export const heightAbout = ({ heights: [a, b, c] }: Afloat, [x, y]: Vector): number =>
  a * x * x + b * y * y + 2 * c * x * y;

/** The least about any level axis. */
export const leastHeight = ({ heights: [a, b, c] }: Afloat): number => (a + b) / 2 - Math.hypot((a - b) / 2, c);
