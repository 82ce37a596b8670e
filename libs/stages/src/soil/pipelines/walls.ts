import {
  artefactOf,
  POINTS_PER_PIECE,
  SECTION_FORCES,
  type ExtraChannel,
  type FinishedCase,
  type Material,
  type Mesh,
  type Response,
  type Section,
} from '@seawright/contracts';
import { interpolate, lerp } from '@seawright/numerics';
import { sampleCount } from '@seawright/post';
import { extrasUnder } from '../extras.ts';
import { routeOf, type Route } from './route.ts';

const [N, , , T, MY, MZ] = SECTION_FORCES.keys();

/** A place along a pipeline at which section forces are kept. */
export interface PipePoint {
  readonly distance: number;
  readonly member: string;
  readonly tube: Extract<Section, { type: 'tube' }>;
  readonly material: Material;
  /** Its level as drawn, and its index among the points of the response. */
  readonly level: number;
  readonly index: number;
}

/** What a pipe's cross-section carries. Pressures are gauge. */
export interface PipeForces {
  readonly effective: number;
  readonly moment: number;
  readonly torque: number;
  readonly inside: number;
  readonly outside: number;
}

/** A pipeline in a finished analysis. */
export class PipelineWall {
  readonly route: Route;
  readonly points: PipePoint[] = [];
  readonly samples: number;

  constructor(
    readonly id: string,
    readonly mesh: Mesh,
    readonly response: Response,
    readonly channels: Record<'axial' | 'lateral' | 'vertical' | 'pressure', ExtraChannel> &
      Partial<Record<'gap' | 'bearing', ExtraChannel>>,
  ) {
    const [{ first, from, to }, members = []] = [response.pieces, channels.pressure.members];
    this.route = routeOf(
      mesh,
      members.map((m) => mesh.members[m]),
    );
    this.samples = sampleCount(response);
    let before = 0;
    for (const m of members) {
      const { id: member, start, axes, length, sections } = mesh.members[m];
      const { section, material } = mesh.sections[sections[0]];
      for (let index = POINTS_PER_PIECE * first[m]; index < POINTS_PER_PIECE * first[m + 1]; index++) {
        const piece = Math.floor(index / POINTS_PER_PIECE);
        const along = lerp(from[piece], to[piece], (index % POINTS_PER_PIECE) / (POINTS_PER_PIECE - 1));
        const distance = Math.max(before + along, this.points.at(-1)?.distance ?? 0);
        this.points.push({
          distance,
          member,
          tube: section as PipePoint['tube'],
          material,
          level: start[2] + along * axes[2],
          index,
        });
      }
      before += length;
    }
  }

  /** One sample of a channel along the pipeline. */
  sampleOf({ values }: ExtraChannel, sample: number): Float64Array {
    const size = values.length / this.samples;
    return values.subarray(sample * size, (sample + 1) * size);
  }

  /** At each of the points. The pressure outside is that of still water. */
  forces(sample: number): PipeForces[] {
    const { sectionForces, environment } = this.response;
    const { vertical, pressure } = this.channels;
    const risen = this.sampleOf(vertical, sample);
    const unitWeight = environment.gravity * (environment.water?.density ?? 0);
    return this.points.map(({ distance, level, index, tube }) => {
      const at = (sample * sectionForces.length) / this.samples + SECTION_FORCES.length * index;
      const outside = unitWeight * Math.max(0, -level - interpolate(vertical.axis?.values ?? [0], risen, distance));
      return {
        effective: sectionForces[at + N],
        moment: Math.hypot(sectionForces[at + MY], sectionForces[at + MZ]),
        torque: sectionForces[at + T],
        inside: tube.flooded ? outside : pressure.values[sample],
        outside,
      };
    });
  }
}

/** The pipelines of a finished static or dynamic case. */
export function pipelineWalls(finished: FinishedCase): PipelineWall[] {
  const response = artefactOf(finished, 'response');
  return [...extrasUnder(response, 'pipelines')].map(
    ([id, channels]) =>
      new PipelineWall(id, artefactOf(finished, 'mesh'), response, channels as PipelineWall['channels']),
  );
}
