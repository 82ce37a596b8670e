import type { Attitude, HullVolume } from '@seawright/hydro/hull/stability';

export const PARTICULAR_UNITS: Readonly<Record<string, string>> = {
  draft: 'm',
  volume: 'm^3',
  displacement: 'kg',
  waterplane: 'm^2',
  wettedArea: 'm^2',
  xB: 'm',
  yB: 'm',
  zB: 'm',
  KB: 'm',
  xF: 'm',
  yF: 'm',
  BMT: 'm',
  BML: 'm',
};

/** What a hull displaces as it lies. T is about x and L about y; the draft and KB count from its lowest point when upright. */
export function particularsOf(hull: HullVolume, attitude: Attitude, density: number): Record<string, number> {
  const { origin, keel } = hull;
  const { volume, moment, area, x, y, xx, yy } = hull.displaced(attitude);
  const hasPlane = area > 1e-9 * Math.cbrt(volume) ** 2;
  const [xF, yF] = hasPlane ? [x / area, y / area] : [0, 0];
  const [xB, yB, zB] = moment.map((first) => first / volume || 0);
  const draft = origin[2] - attitude.level - keel;
  return {
    draft,
    volume,
    displacement: density * volume,
    waterplane: hasPlane ? area : 0,
    wettedArea: hull.wettedArea(attitude),
    xB: origin[0] + xB,
    yB: origin[1] + yB,
    zB: attitude.level + zB,
    KB: draft + attitude.level + zB,
    xF: origin[0] + xF,
    yF: origin[1] + yF,
    BMT: hasPlane ? (yy - yF * y) / volume : 0,
    BML: hasPlane ? (xx - xF * x) / volume : 0,
  };
}

export function drawingOf(hull: HullVolume, attitude: Attitude): { points: Float64Array; triangles: Int32Array } {
  const { points, triangles } = hull.surface(attitude);
  return { points: Float64Array.from(points), triangles: Int32Array.from(triangles) };
}

export const upright = (level: number): Attitude => ({ turn: new Float64Array(3), level });
