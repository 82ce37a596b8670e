import type { SlenderSection, Stations } from '@seawright/contracts';
import type { Sea } from './sea.ts';

/** How much of a station that rides on a line or a buoy is under the moving surface. */
export class Immersion {
  /** The growth of the last share with depth, per metre. */
  byDepth = 0;
  /** Where to take the last station's flow: at the station, but within the water. */
  level = 0;

  constructor(private readonly sea: Sea) {}

  of({ extents, position, axis }: Stations, i: number, { diameter, CdA }: SlenderSection, time: number): number {
    const z = position[3 * i + 2];
    this.byDepth = 0;
    this.level = z;
    if (!extents) return 1;
    const { waves, water } = this.sea;
    const height = Math.max(Math.abs(extents.rise[i]), diameter * Math.sqrt(Math.max(0, 1 - axis[3 * i + 2] ** 2)));
    const deep = !waves || extents.middle[i] + height / 2 < -waves.reach;
    const surface = deep ? 0 : waves.surface(position[3 * i], position[3 * i + 1], time);
    this.level = Math.max(-water.depth, Math.min(surface, z));
    const share = 0.5 + (surface - extents.middle[i]) / height;
    if (!(share < 1)) return 1;
    if (share <= 0) return 0;
    // A buoy is a sphere, whose cap holds s²(3 - 2s) of its volume.
    this.byDepth = (CdA === undefined ? 1 : 6 * share * (1 - share)) / height;
    return CdA === undefined ? share : share * share * (3 - 2 * share);
  }
}
