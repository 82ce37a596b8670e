import type { Environment, Seabed } from '@seawright/contracts';
import { intervalOf, lerp, radians } from '@seawright/numerics';

/** The level of a flat, sloping or gridded bed. */
export class SeabedShape {
  readonly flat: boolean;
  /** The upward unit normal where `levelAt` last looked. */
  readonly normal = Float64Array.of(0, 0, 1);
  private readonly grid: Seabed['grid'];
  private readonly gradient: readonly number[];

  constructor(
    readonly depth: number,
    { slope, grid }: Pick<Seabed, 'slope' | 'grid'> = {},
  ) {
    const [rise, heading] = [Math.tan(radians(slope?.angle ?? 0)), radians(slope?.heading ?? 0)];
    this.grid = grid;
    this.flat = !grid && rise === 0;
    this.gradient = [rise * Math.cos(heading), rise * Math.sin(heading)];
    this.setNormal(this.gradient[0], this.gradient[1]);
  }

  levelAt(x: number, y: number): number {
    const { grid, gradient } = this;
    if (!grid) return gradient[0] * x + gradient[1] * y - this.depth;
    const [i, j] = [intervalOf(grid.x, x), intervalOf(grid.y, y)];
    const [width, height] = [grid.x[i + 1] - grid.x[i], grid.y[j + 1] - grid.y[j]];
    const [alongX, alongY] = [(x - grid.x[i]) / width, (y - grid.y[j]) / height];
    const [s, t] = [Math.min(1, Math.max(0, alongX)), Math.min(1, Math.max(0, alongY))];
    const [near, far] = [grid.depths[j], grid.depths[j + 1]];
    const [nearDepth, farDepth] = [lerp(near[i], near[i + 1], s), lerp(far[i], far[i + 1], s)];
    this.setNormal(
      s === alongX ? lerp(near[i] - near[i + 1], far[i] - far[i + 1], t) / width : 0,
      t === alongY ? (nearDepth - farDepth) / height : 0,
    );
    return -lerp(nearDepth, farDepth, t);
  }

  /** How far a point lies below the bed, along its normal. */
  penetration(x: number, y: number, z: number): number {
    return (this.levelAt(x, y) - z) * this.normal[2];
  }

  private setNormal(byX: number, byY: number): void {
    const size = Math.sqrt(1 + byX * byX + byY * byY);
    this.normal[0] = -byX / size;
    this.normal[1] = -byY / size;
    this.normal[2] = 1 / size;
  }
}

export const seabedShapeOf = ({
  water,
  seabed,
}: Pick<Environment, 'water'> & { seabed?: Seabed }): SeabedShape | undefined =>
  water && new SeabedShape(water.depth, seabed);
