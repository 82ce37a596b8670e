import type { Segments, Stations, StretchSink, Surrounding } from '@seawright/contracts';
import { cutAtLevels, levelOf } from './cover.ts';
import type { Sea } from './sea.ts';
import { setAboutAxis } from './tensors.ts';

export interface StillWaterFactors {
  readonly gravity: number;
  readonly buoyancy: number;
}

/** Buoyancy below z = 0, the mass of the water in flooded members, and the mass and weight of marine growth. */
export class StillWater implements Surrounding {
  readonly coverMoves = false;
  readonly elastic = false;
  private filledRevision = -1;

  constructor(
    private readonly sea: Sea,
    private readonly factors: StillWaterFactors,
  ) {}

  cover(segments: Segments, _time: number, sink: StretchSink): void {
    cutAtLevels(segments, this.sea.levels, Infinity, (segment, from, to) => {
      const z = levelOf(segments, segment, (from + to) / 2);
      if (z < 0 || this.sea.growthAt(z)) sink(segment, from, to);
    });
  }

  act(segments: Segments, stations: Stations): void {
    if (stations.revision === this.filledRevision) return;
    const { sea, factors } = this;
    for (let i = 0; i < stations.count; i++) {
      const { diameter, displacedArea, floodedArea } = segments.section(stations.segment[i]);
      const z = stations.position[3 * i + 2];
      const { thickness = 0, density: growthDensity = 0 } = (diameter > 0 && sea.growthAt(z)) || {};
      const growthArea = Math.PI * thickness * (diameter + thickness);
      const growthMass = growthDensity * growthArea;
      const waterDensity = z < 0 ? sea.water.density : 0;
      const displacedMass = waterDensity * (displacedArea + growthArea);
      stations.force[3 * i + 2] = sea.gravity * (factors.buoyancy * displacedMass - factors.gravity * growthMass);
      setAboutAxis(stations.mass, i, stations.axis, growthMass + waterDensity * floodedArea, growthMass);
    }
    this.filledRevision = stations.revision;
  }
}
