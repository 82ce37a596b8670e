import type { SeabedShape } from '../seabed-shape.ts';

/** The bed as a pipe feels it: its slope is the mean over a diameter each way, so that it has no kinks. */
export class BedUnderPipe {
  /** The upward unit normal where `gap` last looked. */
  readonly normal = Float64Array.of(0, 0, 1);

  constructor(
    readonly shape: SeabedShape,
    private readonly gridded: boolean,
  ) {
    if (!gridded) this.normal.set(shape.normal);
  }

  /** From the bed to the underside of a pipe whose axis passes through a point. Negative where it presses in. */
  gap(x: number, y: number, z: number, diameter: number): number {
    const { shape, normal } = this;
    if (this.gridded) {
      const byX = (shape.levelAt(x + diameter, y) - shape.levelAt(x - diameter, y)) / (2 * diameter);
      const byY = (shape.levelAt(x, y + diameter) - shape.levelAt(x, y - diameter)) / (2 * diameter);
      normal[2] = 1 / Math.sqrt(1 + byX * byX + byY * byY);
      normal[0] = -byX * normal[2];
      normal[1] = -byY * normal[2];
    }
    return (z - shape.levelAt(x, y)) * normal[2] - diameter / 2;
  }

  /** The same for a point that has moved. The two are not added, as that would round a small motion away. */
  gapAfter(position: Float64Array, moved: Float64Array, at: number, diameter: number): number {
    const { normal } = this;
    if (this.gridded)
      return (
        this.gap(position[at] + moved[at], position[at + 1] + moved[at + 1], position[at + 2], diameter) +
        normal[2] * moved[at + 2]
      );
    const risen = normal[0] * moved[at] + normal[1] * moved[at + 1] + normal[2] * moved[at + 2];
    return this.gap(position[at], position[at + 1], position[at + 2], diameter) + risen;
  }

  /** Writes the direction of an axis in the plane of the bed, and then that to its left. */
  planeAxes(axis: Float64Array, at: number, out: Float64Array): void {
    const { normal } = this;
    const rise = axis[at] * normal[0] + axis[at + 1] * normal[1] + axis[at + 2] * normal[2];
    const size = Math.sqrt(1 - rise * rise);
    if (size > 0) for (let k = 0; k < 3; k++) out[k] = (axis[at + k] - rise * normal[k]) / size;
    else out.set([normal[2] / Math.hypot(normal[0], normal[2]), 0, -normal[0] / Math.hypot(normal[0], normal[2])]);
    for (let k = 0; k < 3; k++)
      out[3 + k] = normal[(k + 1) % 3] * out[(k + 2) % 3] - normal[(k + 2) % 3] * out[(k + 1) % 3];
  }
}
