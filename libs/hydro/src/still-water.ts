import type { Segments, Stations, StretchSink, Surrounding } from '@seawright/contracts';
import { cutAtLevels, levelOf } from './cover.ts';
import { Immersion } from './immersion.ts';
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
  private readonly immersion: Immersion;

  constructor(
    private readonly sea: Sea,
    private readonly factors: StillWaterFactors,
  ) {
    this.immersion = new Immersion(sea);
  }

  cover(segments: Segments, _time: number, sink: StretchSink): void {
    cutAtLevels(segments, this.sea.levels, Infinity, (segment, from, to) => {
      const z = levelOf(segments, segment, (from + to) / 2);
      const { hullDiameter, floodedArea } = segments.section(segment);
      if ((z < 0 && (hullDiameter === undefined || floodedArea > 0)) || this.sea.growthAt(z)) sink(segment, from, to);
    });
  }

  act(segments: Segments, stations: Stations, time: number): void {
    if (stations.revision === this.filledRevision) return;
    const { sea, factors, immersion } = this;
    for (let i = 0; i < stations.count; i++) {
      const section = segments.section(stations.segment[i]);
      const { displacedArea, floodedArea, CdA, hullDiameter: diameter = section.diameter } = section;
      const z = stations.position[3 * i + 2];
      const { thickness = 0, density: growthDensity = 0 } =
        (diameter > 0 && CdA === undefined && sea.growthAt(z)) || {};
      const growthArea = Math.PI * thickness * (diameter + thickness);
      const growthMass = growthDensity * growthArea;
      const wet = stations.extents ? immersion.of(stations, i, section, time) : Number(z < 0);
      const waterDensity = wet * sea.water.density;
      const displacedMass = waterDensity * (displacedArea + growthArea);
      stations.force[3 * i + 2] = sea.gravity * (factors.buoyancy * displacedMass - factors.gravity * growthMass);
      stations.stiffness[9 * i + 8] =
        factors.buoyancy * sea.gravity * sea.water.density * (displacedArea + growthArea) * immersion.byDepth;
      setAboutAxis(stations.mass, i, stations.axis, growthMass + waterDensity * floodedArea, growthMass);
    }
    this.filledRevision = stations.revision;
  }
}
