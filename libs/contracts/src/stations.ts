import type { History } from './contribution.ts';
import type { WettedSection } from './schemas/index.ts';

/** The straight pieces of a batch of slender elements, where they now lie. Vectors take three entries each. */
export interface Segments {
  readonly count: number;
  readonly start: Float64Array;
  readonly end: Float64Array;
  section(segment: number): WettedSection;
}

/** Takes one stretch of a segment, as fractions of its length. Stretches come in order of segment. */
export type StretchSink = (segment: number, from: number, to: number) => void;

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

  constructor(readonly capacity: number) {
    this.segment = new Int32Array(capacity);
    this.length = new Float64Array(capacity);
    this.position = new Float64Array(3 * capacity);
    this.axis = new Float64Array(3 * capacity);
    this.displacement = new Float64Array(3 * capacity);
    this.velocity = new Float64Array(3 * capacity);
    this.force = new Float64Array(3 * capacity);
    this.mass = new Float64Array(9 * capacity);
    this.damping = new Float64Array(9 * capacity);
    this.stiffness = new Float64Array(9 * capacity);
  }
}

/** Water or soil around slender elements. It knows nothing of their shape functions or degrees of freedom. */
export interface Surrounding {
  readonly history?: History;
  /** Whether `cover` changes with time, as under a moving surface. */
  readonly coverMoves: boolean;
  /** Whether `force` depends on the stations' displacement. */
  readonly elastic: boolean;
  /** Says where it acts, in stretches short and smooth enough for a four-point Gauss rule. */
  cover(segments: Segments, time: number, sink: StretchSink): void;
  /** Sets `force` and `mass` at every station, and `damping` and `stiffness` too if `tangent` is set. */
  act(segments: Segments, stations: Stations, time: number, tangent: boolean): void;
}
