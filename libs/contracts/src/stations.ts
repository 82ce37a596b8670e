import type { History } from './contribution.ts';
import type { WettedSection } from './schemas/index.ts';

/** What the water sees of a line or a buoy, beyond what it sees of a member. */
export interface SlenderSection extends WettedSection {
  /** Along the axis, on the circumference. Its presence also brings in the water's acceleration along the axis. */
  readonly CdAxial?: number;
  readonly CaAxial?: number;
  /** Of a line that takes wind. */
  readonly CdWind?: number;
  /** Of a buoy or clump: a station of unit length, without an axis, whose `displacedArea` is its volume. */
  readonly CdA?: number;
  /** On a hull, which works them out itself. */
  readonly given?: MorisonFactors;
}

/** The factors of Morison's equation per metre, across the axis and along it. */
export interface MorisonFactors {
  readonly diameter: number;
  readonly drag: number;
  readonly inertia: number;
  readonly addedMass: number;
  readonly axialDrag: number;
  readonly axialInertia: number;
  readonly axialAddedMass: number;
}

/** The straight pieces of a batch of slender elements, where they now lie. Vectors take three entries each. */
export interface Segments {
  readonly count: number;
  readonly start: Float64Array;
  readonly end: Float64Array;
  /** Present on elements that move far: it rises whenever they do. */
  readonly revision?: number;
  section(segment: number): SlenderSection;
}

/** Takes one stretch of a segment, as fractions of its length. Stretches come in order of segment. */
export type StretchSink = (segment: number, from: number, to: number) => void;

/** Stations that ride on their element take no `cover`. Each says what it stands for, and gets its share of the water. */
export interface Extents {
  /** The level of the middle of the length that the station stands for, and the difference in level of its ends. */
  readonly middle: Float64Array;
  readonly rise: Float64Array;
  /** Its length now, over its length at rest. */
  readonly stretch: Float64Array;
}

/** Integration points of slender elements. Vectors take 3 entries and matrices 9, in global axes. */
export class Stations {
  count = 0;
  /** Rises whenever the points move, so that a surrounding can keep what it worked out for them. */
  revision = 0;

  // Set by the element.
  readonly segment: Int32Array;
  readonly position: Float64Array;
  readonly axis: Float64Array;
  /** The length of element that the point stands for. */
  readonly length: Float64Array;
  readonly displacement: Float64Array;
  readonly velocity: Float64Array;

  // Set by the surrounding, per metre. The element applies `mass` to its own acceleration.
  readonly force: Float64Array;
  readonly mass: Float64Array;
  /** The fall of `force` with velocity. */
  readonly damping: Float64Array;
  /** The fall of `force` with displacement. */
  readonly stiffness: Float64Array;
  /** The fall of `force` as the tip of `axis` moves: across it as it turns, along it as it stretches. It is empty unless the stations turn. */
  turning: Float64Array;

  /** Several surroundings may share what the element sets, by naming the stations that hold it. */
  constructor(
    readonly capacity: number,
    readonly extents?: Extents,
    shared?: Stations,
  ) {
    const vectors = (): Float64Array => new Float64Array(3 * capacity);
    this.segment = shared?.segment ?? new Int32Array(capacity);
    this.length = shared?.length ?? new Float64Array(capacity);
    this.position = shared?.position ?? vectors();
    this.axis = shared?.axis ?? vectors();
    this.displacement = shared?.displacement ?? vectors();
    this.velocity = shared?.velocity ?? vectors();
    this.turning = new Float64Array(extents ? 9 * capacity : 0);
    this.force = new Float64Array(3 * capacity);
    this.mass = new Float64Array(9 * capacity);
    this.damping = new Float64Array(9 * capacity);
    this.stiffness = new Float64Array(9 * capacity);
  }
}

/** Water or soil around slender elements. It knows nothing of their shape functions or degrees of freedom. */
export interface Surrounding {
  readonly history?: History;
  /** The motion that it acts on, and whose conjugate `force` is; translation if absent. */
  readonly field?: 'translation' | 'rotation' | 'slope';
  /** Whether `cover` changes with time, as under a moving surface. */
  readonly coverMoves: boolean;
  /** Whether `force` depends on the stations' displacement. */
  readonly elastic: boolean;
  /** False if its `stiffness` or `turning` is unsymmetric. */
  readonly symmetric?: boolean;
  /** Says where it acts, in stretches short and smooth enough for a four-point Gauss rule. */
  cover(segments: Segments, time: number, sink: StretchSink): void;
  /** Sets `force` and `mass` at every station, and `damping` and `stiffness` too if `tangent` is set. */
  act(segments: Segments, stations: Stations, time: number, tangent: boolean): void;
}

/** Where a line is slack or folded to less than this share of its length, its drag shrinks with its chord. */
export const FOLDED = 0.8;
