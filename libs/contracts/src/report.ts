/** What a stage shows in the report. The report lays blocks out and knows no stage. */
export type ReportBlock = FactsBlock | NotesBlock | ListingBlock | TableBlock | PlotBlock | SceneBlock | ShapesBlock;

export type Cell = string | number | null;

export interface FactsBlock {
  readonly kind: 'facts';
  readonly title: string;
  readonly facts: readonly (readonly [name: string, value: string])[];
}

export interface NotesBlock {
  readonly kind: 'notes';
  readonly title: string;
  readonly notes: readonly string[];
}

/** A file's text, folded away until it is asked for. */
export interface ListingBlock {
  readonly kind: 'listing';
  readonly title: string;
  readonly text: string;
}

export interface TableRow {
  readonly cells: readonly Cell[];
  readonly failed?: boolean;
  /** The member of the 3D view that the row describes. */
  readonly member?: string;
  /** Shown when the row or its member is picked. */
  readonly details?: readonly (readonly [name: string, value: string])[];
}

export interface TableBlock {
  readonly kind: 'table';
  readonly title: string;
  readonly columns: readonly string[];
  readonly rows: readonly TableRow[];
}

export interface PlotBlock {
  readonly kind: 'plot';
  readonly title: string;
  readonly xLabel: string;
  readonly yLabel: string;
  readonly series: readonly { readonly name: string; readonly x: readonly number[]; readonly y: readonly number[] }[];
}

export interface SceneMember {
  readonly id: string;
  readonly start: readonly number[];
  readonly end: readonly number[];
  /** At the start and at the end. */
  readonly diameters: readonly number[];
  /** Colours the member; null where it was not checked. */
  readonly utilisation?: number | null;
}

export interface SceneBlock {
  readonly kind: 'scene';
  readonly title: string;
  readonly members: readonly SceneMember[];
  readonly supports: readonly (readonly number[])[];
  readonly waterDepth?: number;
}

/** One way to draw the lines of a `ShapesBlock` moved. */
export interface ShapeView {
  readonly name: string;
  readonly caption: string;
  /** `shape` is still, `mode` swings to and fro, `replay` plays its frames, and `diagram` is hatched to the lines. */
  readonly style: 'shape' | 'mode' | 'replay' | 'diagram';
  /** Each frame holds x, y and z to add to every point, as they are to be drawn. */
  readonly frames: readonly (readonly number[])[];
  /** A label for each frame of a replay. */
  readonly labels?: readonly string[];
}

/** Lines in 3D, with views of them deformed, vibrating or carrying a diagram. */
export interface ShapesBlock {
  readonly kind: 'shapes';
  readonly title: string;
  /** The number of points of each line. */
  readonly lines: readonly number[];
  /** x, y and z of every point. */
  readonly points: readonly number[];
  readonly views: readonly ShapeView[];
}

export interface ReportSection {
  readonly stage: string;
  readonly use: string;
  readonly status: string;
  readonly headline: string;
  /** Sections that hold a verdict come first. */
  readonly verdict: boolean;
  readonly blocks: readonly ReportBlock[];
}

export interface Report {
  readonly title: string;
  readonly passed: boolean;
  readonly verdict: string;
  readonly errors: readonly string[];
  readonly warnings: readonly string[];
  readonly sections: readonly ReportSection[];
  readonly outputs: readonly ReportBlock[];
  readonly inputs: readonly ReportBlock[];
}
