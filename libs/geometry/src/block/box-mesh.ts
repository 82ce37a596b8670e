import type { BlockAxis } from '@seawright/contracts';
import { BRICK_NODES, type BrickMesh, type BrickPoint } from '@seawright/contracts/solids';
import { intervalOf, lerp } from '@seawright/numerics';

/** Keeps a length that is a whole number of bricks from gaining one by rounding. */
const ROUNDING = 1e-9;

/** The far ends of bricks that grow from `size` until they fill a length. */
function growing(length: number, size: number, growth: number): number[] {
  const ends: number[] = [];
  for (let reached = 0, next = size * growth; reached < length * (1 - ROUNDING); next *= growth)
    ends.push((reached += next));
  return ends.map((end) => (end * length) / ends[ends.length - 1]);
}

export function planesOf(axis: BlockAxis): number[] {
  if (!('size' in axis)) return [...axis];
  const { from, to, size, growth, fine: [low, high] = [from, to] } = axis;
  const count = Math.ceil((high - low) / size - ROUNDING);
  return [
    ...growing(low - from, size, growth)
      .map((end) => low - end)
      .reverse(),
    ...Array.from({ length: count + 1 }, (_, i) => lerp(low, high, i / count)),
    ...growing(to - high, size, growth).map((end) => high + end),
  ];
}

/** The planes with one at a coordinate: the nearest is moved there, unless it is a face or is `kept`. */
export function withPlaneAt(planes: readonly number[], at: number, kept: readonly number[] = []): number[] {
  const below = intervalOf(planes, at);
  const nearest = at - planes[below] < planes[below + 1] - at ? below : below + 1;
  if (Math.abs(planes[nearest] - at) <= ROUNDING * (planes[below + 1] - planes[below])) return [...planes];
  const fixed = nearest === 0 || nearest === planes.length - 1 || kept.includes(planes[nearest]);
  return fixed ? planes.toSpliced(below + 1, 0, at) : planes.with(nearest, at);
}

/** A box of bricks between planes of x, y and z. Nodes and bricks are numbered with x varying fastest. */
export class BoxMesh implements BrickMesh {
  readonly positions: Float64Array;
  readonly bricks: Int32Array;

  constructor(readonly planes: readonly (readonly number[])[]) {
    const [nx, ny, nz] = planes.map(({ length }) => length);
    this.positions = new Float64Array(3 * nx * ny * nz).map(
      (_, i) => planes[i % 3][this.indexOf(Math.floor(i / 3), i % 3)],
    );
    this.bricks = new Int32Array(BRICK_NODES * (nx - 1) * (ny - 1) * (nz - 1)).map((_, at) => {
      const [brick, corner] = [Math.floor(at / BRICK_NODES), at % BRICK_NODES];
      const cell = [
        brick % (nx - 1),
        Math.floor(brick / (nx - 1)) % (ny - 1),
        Math.floor(brick / ((nx - 1) * (ny - 1))),
      ];
      return this.node(cell.map((index, axis) => index + ((corner >> axis) & 1)));
    });
  }

  node([i, j, k]: readonly number[]): number {
    return i + this.planes[0].length * (j + this.planes[1].length * k);
  }

  /** The plane on which a node lies along an axis. */
  indexOf(node: number, axis: number): number {
    const stride = this.planes.slice(0, axis).reduce((product, { length }) => product * length, 1);
    return Math.floor(node / stride) % this.planes[axis].length;
  }

  nearestNode(point: readonly number[]): number {
    const { brick, natural } = this.locate(point);
    return this.bricks[
      BRICK_NODES * brick + natural.reduce((corner, value, axis) => corner + (value > 0 ? 1 << axis : 0), 0)
    ];
  }

  /** A point's place in the brick that holds `within`. On a face, that is the brick above it. */
  locate(point: readonly number[], within = point): BrickPoint {
    const { planes } = this;
    const cell = planes.map((along, axis) => intervalOf(along, within[axis]));
    return {
      brick: cell[0] + (planes[0].length - 1) * (cell[1] + (planes[1].length - 1) * cell[2]),
      natural: cell.map(
        (i, axis) => (2 * (point[axis] - planes[axis][i])) / (planes[axis][i + 1] - planes[axis][i]) - 1,
      ),
    };
  }
}
