import {
  DOFS_PER_NODE,
  noForces,
  rounded,
  type ExtraChannel,
  type Finding,
  type Forces,
  type TrialState,
} from '@seawright/contracts';
import { BodyPose } from '@seawright/hydro/hull/body-force';
import type { HullVolume } from '@seawright/hydro/hull/stability';
import { FORCE_NAMES } from '@seawright/post';
import type { ExtraRecorder } from '../../analysis/attachment.ts';
import type { PlacedHull } from './description.ts';
import type { HullLoads } from './member-loads.ts';

/** Linear hydrostatics and coefficients are doubtful beyond this many degrees of tilt, and a hull has capsized beyond the second. */
const [LINEAR_TILT, CAPSIZED] = [15, 90];

export interface RecordedHull {
  readonly placed: PlacedHull;
  readonly node: number;
  readonly parts: HullLoads['parts'];
  readonly volume?: HullVolume;
  readonly linear: boolean;
}

/** The parts of the load on a rigid hull, sample by sample, and whether it stayed afloat and upright. */
export class HullRecorder implements ExtraRecorder {
  private readonly tracks: Map<string, Float64Array[]>;
  private readonly scratch: Forces;
  private readonly pose: BodyPose;
  private sample = 0;
  private tilt = 0;
  private lowest = Infinity;

  constructor(
    private readonly hull: RecordedHull,
    dofs: number,
    samples: number,
  ) {
    this.scratch = noForces(dofs);
    this.pose = new BodyPose(hull.node, hull.placed.origin, true);
    this.tracks = new Map(hull.parts.map(({ name }) => [name, FORCE_NAMES.map(() => new Float64Array(samples))]));
  }

  record(state: TrialState): void {
    const { scratch, hull, pose } = this;
    const first = DOFS_PER_NODE * hull.node;
    for (const { name, contribution } of hull.parts) {
      scratch.applied.fill(0, first, first + DOFS_PER_NODE);
      scratch.resisting.fill(0, first, first + DOFS_PER_NODE);
      contribution.addForces(state, scratch);
      this.tracks
        .get(name)
        ?.forEach((values, k) => (values[this.sample] += scratch.applied[first + k] - scratch.resisting[first + k]));
    }
    this.tilt = Math.max(this.tilt, (180 / Math.PI) * Math.acos(Math.min(1, pose.follow(state).axes[8])));
    this.lowest = pose.displacement[2];
    this.sample++;
  }

  channels(): ExtraChannel[] {
    return [...this.tracks].flatMap(([name, six]) =>
      six.map((values, k) => ({
        path: ['hulls', this.hull.placed.id, name, FORCE_NAMES[k]],
        unit: k < 3 ? 'N' : 'N m',
        values,
      })),
    );
  }

  warnings(): Finding[] {
    const { placed, volume, linear } = this.hull;
    const say = (message: string, remedy: string): Finding[] => [
      { message: `Hull "${placed.id}" ${message}.`, remedy, path: placed.path },
    ];
    if (volume && volume.keel < 0 && volume.top > 0 && this.tilt < LINEAR_TILT && volume.top + this.lowest < 0)
      return say('ends wholly under water', 'Check its mass and the pull of its lines.');
    if (volume && volume.top > 0 && this.tilt > CAPSIZED)
      return say(`capsizes, tilting by ${rounded(this.tilt, 3)} degrees`, 'Check its centre of mass and its loads.');
    return linear && this.tilt > LINEAR_TILT
      ? say(
          `tilts by ${rounded(this.tilt, 3)} degrees, which is much for linear coefficients`,
          'Use panels with nonlinear: true, or members.',
        )
      : [];
  }
}
