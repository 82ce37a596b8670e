import type {
  Segments,
  SlenderSection,
  Stations,
  StretchSink,
  Surrounding,
  WettedSection,
  Wind,
} from '@seawright/contracts';
import { radians, rampAt } from '@seawright/numerics';
import { cutAtLevels, levelOf } from './cover.ts';
import { Immersion } from './immersion.ts';
import type { Sea } from './sea.ts';
import { normalPart, setAboutAxis } from './tensors.ts';

/** Multiples of the reference height that grade the integration where a power law is steep. */
const POWER_LAW_GRADING = [0.01, 0.1, 0.5, 2, 6, 15];

const widthOf = ({ hullDiameter, diameter }: WettedSection): number => hullDiameter ?? diameter;

export function windSpeed({ speed, profile, ramp }: Wind, z: number, time: number): number {
  return speed * rampAt(time, ramp) * (profile ? (Math.max(0, z) / profile.height) ** profile.exponent : 1);
}

/** The wind's drag on the relative velocity, across the axis. */
export class WindDrag implements Surrounding {
  readonly coverMoves = false;
  readonly elastic = false;
  readonly symmetric = false;
  /** Levels at which the load jumps, or its integration is cut. */
  readonly levels: readonly number[];
  private readonly relative = new Float64Array(3);
  private readonly immersion?: Immersion;

  /** Over a `sea` it blows on members above z = 0, and on lines above the surface. */
  constructor(
    private readonly wind: Wind,
    private readonly factor: number,
    sea?: Sea,
  ) {
    this.immersion = sea && new Immersion(sea);
    const { profile } = wind;
    this.levels = [0, ...(profile ? POWER_LAW_GRADING.map((multiple) => multiple * profile.height) : [])];
  }

  cover(segments: Segments, _time: number, sink: StretchSink): void {
    cutAtLevels(segments, this.levels, Infinity, (segment, from, to) => {
      const inAir = !this.immersion || levelOf(segments, segment, (from + to) / 2) >= 0;
      if (inAir && widthOf(segments.section(segment)) > 0) sink(segment, from, to);
    });
  }

  act(segments: Segments, stations: Stations, time: number, tangent: boolean): void {
    const { wind, relative } = this;
    const { axis, position, velocity, force, damping, turning } = stations;
    const [cos, sin] = [Math.cos(radians(wind.heading)), Math.sin(radians(wind.heading))];
    for (let i = 0; i < stations.count; i++) {
      const section = segments.section(stations.segment[i]);
      const drag = (this.factor * wind.density * this.coefficientAt(stations, i, section, time) * widthOf(section)) / 2;
      const blowing = windSpeed(wind, position[3 * i + 2], time);
      relative[0] = blowing * cos - velocity[3 * i];
      relative[1] = blowing * sin - velocity[3 * i + 1];
      relative[2] = -velocity[3 * i + 2];
      const along = relative[0] * axis[3 * i] + relative[1] * axis[3 * i + 1] + relative[2] * axis[3 * i + 2];
      normalPart(relative, 0, axis, i, relative, 0);
      const speed = Math.sqrt(relative[0] ** 2 + relative[1] ** 2 + relative[2] ** 2);
      for (let k = 0; k < 3; k++) force[3 * i + k] = drag * speed * relative[k];
      if (!tangent) continue;
      setAboutAxis(damping, i, axis, drag * speed, 0);
      for (let k = 0; k < 9 && speed > 0; k++) {
        damping[9 * i + k] += (drag * relative[Math.floor(k / 3)] * relative[k % 3]) / speed;
      }
      for (let k = 0; k < 9 && turning.length > 0; k++)
        turning[9 * i + k] =
          along * damping[9 * i + k] + drag * speed * axis[3 * i + Math.floor(k / 3)] * relative[k % 3];
    }
  }

  /** A station on a line counts by its dry share. */
  private coefficientAt(stations: Stations, i: number, section: SlenderSection, time: number): number {
    if (!stations.extents) return this.wind.Cd ?? section.Cd;
    return section.CdWind ? section.CdWind * (1 - (this.immersion?.of(stations, i, section, time) ?? 0)) : 0;
  }
}
