import { areaAlong, HEIGHT, meanProduct, type FaceSink, type WetFaces } from './wet-faces.ts';

/** A solid of one section, which is symmetric about its y and z. */
export interface Prism {
  readonly length: number;
  readonly area: number;
  /** ∫y² dA and ∫z² dA. */
  readonly yy: number;
  readonly zz: number;
}

/** The moments of a displaced volume and of its waterplane, about some origin and in global axes. */
export class Displaced {
  volume = 0;
  /** ∫x dV, ∫y dV and ∫z dV. */
  readonly moment = new Float64Array(3);
  area = 0;
  /** ∫x dA, ∫y dA, ∫x² dA, ∫y² dA and ∫xy dA. */
  x = 0;
  y = 0;
  xx = 0;
  yy = 0;
  xy = 0;

  clear(): this {
    this.volume = this.area = this.x = this.y = this.xx = this.yy = this.xy = 0;
    for (let k = 0; k < 3; k++) this.moment[k] = 0;
    return this;
  }

  /** Each wet face bears the column of water between it and the surface, so the waterplane needs no lid. */
  of(faces: WetFaces): this {
    faces.visit(this.clear().addFace);
    return this;
  }

  private readonly addFace: FaceSink = (corners, a, b, c) => {
    const up = areaAlong(corners, a, b, c, 2);
    if (up === 0) return;
    const { moment } = this;
    this.volume += (up * (corners[a + HEIGHT] + corners[b + HEIGHT] + corners[c + HEIGHT])) / 3;
    for (let k = 0; k < 3; k++) moment[k] += up * meanProduct(corners, a, b, c, k, HEIGHT);
    moment[2] -= (up * meanProduct(corners, a, b, c, HEIGHT, HEIGHT)) / 2;
    this.area -= up;
    this.x -= (up * (corners[a] + corners[b] + corners[c])) / 3;
    this.y -= (up * (corners[a + 1] + corners[b + 1] + corners[c + 1])) / 3;
    this.xx -= up * meanProduct(corners, a, b, c, 0, 0);
    this.yy -= up * meanProduct(corners, a, b, c, 1, 1);
    this.xy -= up * meanProduct(corners, a, b, c, 0, 1);
  };

  /** Of a prism about its middle, where a level surface cuts its sides and neither of its lids. */
  ofPrism({ length, area, yy, zz }: Prism, axes: ArrayLike<number>, level: number): this {
    // The surface lies at cut + byY·y + byZ·z along the axis.
    const cut = level / axes[2];
    const byY = -axes[5] / axes[2];
    const byZ = -axes[8] / axes[2];
    const sign = Math.sign(axes[2]);
    const along = (area * (cut * cut - (length * length) / 4) + byY * byY * yy + byZ * byZ * zz) / 2;
    this.volume = area * (sign * cut + length / 2);
    for (let k = 0; k < 3; k++)
      this.moment[k] = sign * (along * axes[k] + byY * yy * axes[3 + k] + byZ * zz * axes[6 + k]);

    const widening = sign / axes[2];
    const xByY = axes[3] + byY * axes[0];
    const xByZ = axes[6] + byZ * axes[0];
    const yByY = axes[4] + byY * axes[1];
    const yByZ = axes[7] + byZ * axes[1];
    this.area = widening * area;
    this.x = cut * axes[0] * this.area;
    this.y = cut * axes[1] * this.area;
    this.xx = cut * axes[0] * this.x + widening * (xByY * xByY * yy + xByZ * xByZ * zz);
    this.yy = cut * axes[1] * this.y + widening * (yByY * yByY * yy + yByZ * yByZ * zz);
    this.xy = cut * axes[0] * this.y + widening * (xByY * yByY * yy + xByZ * yByZ * zz);
    return this;
  }

  /** Adds a share of another, whose origin lies at `offset`. */
  add(other: Displaced, share: number, offset: ArrayLike<number>): this {
    const dx = offset[0];
    const dy = offset[1];
    this.volume += share * other.volume;
    for (let k = 0; k < 3; k++) this.moment[k] += share * (other.moment[k] + offset[k] * other.volume);
    this.area += share * other.area;
    this.x += share * (other.x + dx * other.area);
    this.y += share * (other.y + dy * other.area);
    this.xx += share * (other.xx + 2 * dx * other.x + dx * dx * other.area);
    this.yy += share * (other.yy + 2 * dy * other.y + dy * dy * other.area);
    this.xy += share * (other.xy + dx * other.y + dy * other.x + dx * dy * other.area);
    return this;
  }

  /** The force and moment of buoyancy, in water of a weight per volume. */
  load(weight: number, out: Float64Array): Float64Array {
    out[0] = out[1] = out[5] = 0;
    out[2] = weight * this.volume;
    out[3] = weight * this.moment[1];
    out[4] = -weight * this.moment[0];
    return out;
  }

  /** Its 6×6 restoring matrix. The terms in yaw are split evenly, as are those of the weight that they cancel. */
  stiffness(weight: number, out: Float64Array): Float64Array {
    const set = (i: number, j: number, value: number): void => void (out[6 * i + j] = out[6 * j + i] = weight * value);
    out.fill(0);
    set(2, 2, this.area);
    set(2, 3, this.y);
    set(2, 4, -this.x);
    set(3, 3, this.yy + this.moment[2]);
    set(4, 4, this.xx + this.moment[2]);
    set(3, 4, -this.xy);
    set(3, 5, -this.moment[0] / 2);
    set(4, 5, -this.moment[1] / 2);
    return out;
  }
}

/** The wet area of the first triangles of a shell. */
export function wettedArea(faces: WetFaces, triangles = Infinity): number {
  let sum = 0;
  faces.visit((corners, a, b, c, triangle) => {
    if (triangle < triangles) sum += Math.hypot(...[0, 1, 2].map((axis) => areaAlong(corners, a, b, c, axis)));
  });
  return sum;
}
