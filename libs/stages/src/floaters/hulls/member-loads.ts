import {
  InputError,
  listed,
  rounded,
  type Contribution,
  type Finding,
  type MeshMember,
  type TrialState,
} from '@seawright/contracts';
import type { HullMember, OrientedSegments, StretchLoads, WaveInputs } from '@seawright/contracts/hulls';
import type { Sea } from '@seawright/hydro';
import { StripBuoyancy } from '@seawright/hydro/hull/buoyancy';
import { FaceMoments } from '@seawright/hydro/hull/face-moments';
import { END_SHARE, HullFlow } from '@seawright/hydro/hull/hull-flow';
import { areaOf } from '@seawright/hydro/hull/outlines';
import { SecondOrderLoads } from '@seawright/hydro/hull/second-order';
import { StripFactors } from '@seawright/hydro/hull/strip-factors';
import { stripsOf, type Strip } from '@seawright/hydro/hull/strips';
import { WetPoints } from '@seawright/hydro/linearised/index';
import { trainsOf } from '@seawright/hydro/potential/linear-sea';
import { SurroundedBeams } from '@seawright/structure';
import { BodySegments } from '@seawright/structure/hull/body-segments';
import { LoadedBeams, LoadedBody } from '@seawright/structure/hull/loaded-stretches';
import { Remembered } from '@seawright/structure/hull/remembered';
import { SurroundedBody } from '@seawright/structure/hull/surrounded-body';
import type { Site } from '../../analysis/attachment.ts';
import { factorOf } from '../../analysis/load-factors.ts';
import { hullMemberOf, type PlacedHull } from './description.ts';

/** Members that overlap by more than this share of their volume are worth a warning. */
const NOTABLE_OVERLAP = 0.01;

/** What a hull adds to one case, by the name under which a rigid one reports it. */
export interface HullLoads {
  readonly parts: {
    readonly name: 'buoyancy' | 'morison' | 'waves' | 'radiation' | 'damping' | 'wind' | 'current';
    readonly contribution: Contribution;
  }[];
  readonly inputs: ((about: TrialState) => WaveInputs)[];
  readonly warnings: Finding[];
}

/** Members with what carries their loads: a rigid body, which takes them at once, or the mesh's elements. */
interface Batch {
  readonly members: readonly HullMember[];
  readonly segments: OrientedSegments;
  follow(displacement: Float64Array): void;
  loaded(loads: StretchLoads): Contribution;
  surrounded(flow: HullFlow): Contribution;
}

function batchesOf({ structure, moving }: Site, { body, origin, members }: PlacedHull, waves: boolean): Batch[] {
  const { mesh, elements, turning, freedoms } = structure;
  const carried = new Set(
    mesh.ties.filter(({ master, release }) => master === body?.node && !release).map(({ node }) => node),
  );
  const isCarried = ({ rigid, nodes }: MeshMember): boolean => turning !== undefined && rigid && carried.has(nodes[0]);
  const onBody = members.filter(isCarried).map((member, i) => hullMemberOf(mesh, member, i));
  const segments = new BodySegments(body?.node ?? 0, origin, onBody);
  const follow = turning && ((displacement: Float64Array): void => turning.follow(displacement));
  // A linear analysis has no waves in time, and varies a load's inputs at one state.
  const kept = (load: Contribution): Contribution => (moving && waves ? new Remembered(load, segments.node) : load);
  const batches: Batch[] = [
    {
      members: onBody,
      segments,
      follow: (displacement) => void segments.follow(displacement),
      loaded: (loads) => kept(new LoadedBody(segments, loads)),
      surrounded: (flow) => kept(new SurroundedBody(segments, flow)),
    },
    {
      members: members.filter((member) => !isCarried(member)).map((member) => hullMemberOf(mesh, member)),
      segments: elements,
      follow: (displacement) => follow?.(displacement),
      loaded: (loads) => new LoadedBeams(elements, loads, follow),
      surrounded: (flow) => new SurroundedBeams(elements, freedoms.count, flow),
    },
  ];
  return batches.filter((batch) => batch.members.length > 0);
}

export function overlapWarnings({ hull, id, path }: PlacedHull, strips: readonly Strip[]): Finding[] {
  const volumeOf = (strip: Strip, length: number): number => length * areaOf(strip.outlines[0]);
  const whole = strips.reduce((sum, strip) => sum + volumeOf(strip, strip.distances[1] - strip.distances[0]), 0);
  const buried = strips.reduce(
    (sum, strip) => sum + volumeOf(strip, (strip.ends[0]?.buried ?? 0) + (strip.ends[1]?.buried ?? 0)),
    0,
  );
  if (hull.overlaps === 'trim' || hull.potential || buried <= NOTABLE_OVERLAP * whole) return [];
  const message = `Members of hull "${id}" end inside others, so that ${rounded((100 * buried) / whole, 2)}% of its volume counts twice.`;
  return [{ message, remedy: `Set hulls.${id}.overlaps to trim.`, path }];
}

function secondOrderOf(
  { model, loads, meanWaves }: Site,
  sea: Sea,
  { hull, path }: PlacedHull,
  strips: readonly Strip[],
): StretchLoads | undefined {
  const waves = meanWaves ?? (sea.waves && model.environment.waves);
  if (!hull.secondOrder || !waves) return undefined;
  const trains = trainsOf(waves, sea, 'Second-order loads need', [...path, 'secondOrder']);
  if (!meanWaves && (sea.waves?.reach ?? 0) > 0) {
    const message =
      'Waves that are stretched to their surface already bring loads of second order, which would count twice.';
    throw new InputError([{ message, remedy: 'Give the waves stretching: none.', path: [...path, 'secondOrder'] }]);
  }
  return new SecondOrderLoads(strips, sea, {
    form: hull.secondOrder,
    trains,
    factor: factorOf(loads, 'flow'),
    ramp: waves.ramp,
    meanOnly: meanWaves !== undefined,
  });
}

/** `buoyant` is false where panels or given hydrostatics stand for the members' buoyancy. Gives their strips. */
export function addMemberLoads(
  site: Site,
  sea: Sea,
  placed: PlacedHull,
  buoyant: boolean,
  { parts, inputs, warnings }: HullLoads,
): Strip[] {
  const { hull, path } = placed;
  const batches = batchesOf(site, placed, sea.waves !== undefined);
  const all = batches.flatMap(({ members }) => members);
  const factors = new StripFactors(hull, all, sea);
  const [buoyancy, flowing] = ['buoyancy', 'flow'].map(
    (name) => factorOf(site.loads, name) * sea.water.density * sea.gravity,
  );
  const lift = hull.potential ? undefined : { waves: sea.waves, weight: flowing, axial: hull.waterline === 'axial' };
  const strips = batches.flatMap((batch) => {
    const own = stripsOf(batch.members, all, hull, { levels: sea.levels, longest: sea.smoothLength });
    const [flow, second] = [site.flow?.(), secondOrderOf(site, sea, placed, own)];
    if (flow)
      parts.push({
        name: 'morison',
        contribution: batch.surrounded(
          new HullFlow(own, factors, batch.segments, sea, flow, flow instanceof WetPoints),
        ),
      });
    if (second) parts.push({ name: 'waves', contribution: batch.loaded(second) });
    if (!buoyant) return own;
    const water = new StripBuoyancy(own, { weight: buoyancy, lift });
    parts.push({ name: 'buoyancy', contribution: batch.loaded(water) });
    const faces =
      lift && !lift.axial && flowing !== 0 && (sea.waves !== undefined || flow instanceof WetPoints)
        ? new FaceMoments(own, sea, factorOf(site.loads, 'flow'))
        : undefined;
    if (faces) parts.push({ name: 'morison', contribution: batch.loaded(faces) });
    for (const source of faces ? [water, faces] : [water]) {
      inputs.push(({ displacement }) => {
        batch.follow(displacement);
        return source.waveInputs(batch.segments);
      });
    }
    return own;
  });
  warnings.push(...overlapWarnings(placed, strips));
  if (factors.outsideRegime.size > 0) {
    const message = `The flow at these members lies outside the curves of Cd and Cm, whose last values are used: ${listed([...factors.outsideRegime])}.`;
    warnings.push({
      message,
      remedy: 'Give curves that reach their Reynolds and KC numbers.',
      path: [...path, 'regime'],
    });
  }
  return strips;
}

/** Where the load on a strip jumps or kinks, along its member. */
export function breaksOf({ distances: [from, to], ends }: Strip): number[] {
  const width = END_SHARE * (to - from);
  return [from, to, ...(ends[0] ? [from + width] : []), ...(ends[1] ? [to - width] : [])];
}
