/** What a stage shows in the report. The report lays blocks out and knows no stage. */
export type ReportBlock =
  FactsBlock | NotesBlock | ListingBlock | TableBlock | PlotBlock | FieldBlock | SceneBlock | ShapesBlock;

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
  /** The member, cable or marker of the 3D view that the row describes. */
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

/** Its points are joined in their order, so that x may turn back, as in a loop. */
export interface PlotSeries {
  readonly name: string;
  readonly x: readonly number[];
  readonly y: readonly number[];
  /** A solid line if absent. */
  readonly style?: 'line' | 'dashed' | 'points';
}

export interface PlotBlock {
  readonly kind: 'plot';
  readonly title: string;
  readonly xLabel: string;
  readonly yLabel: string;
  readonly series: readonly PlotSeries[];
  readonly markers?: readonly { readonly x: number; readonly y: number; readonly label: string }[];
  /** A unit is as long on both axes. */
  readonly equalScale?: boolean;
  /** A logarithmic axis leaves out the points that are not positive. */
  readonly logX?: boolean;
  readonly logY?: boolean;
}

/** Coloured cells over two axes. */
export interface FieldBlock {
  readonly kind: 'field';
  readonly title: string;
  readonly xLabel: string;
  readonly yLabel: string;
  readonly valueLabel: string;
  /** The edges of the cells. */
  readonly x: readonly number[];
  readonly y: readonly number[];
  /** By row, x varying fastest; null leaves a cell empty. */
  readonly values: readonly (number | null)[];
  /** Drawn over the cells. */
  readonly lines?: readonly Pick<PlotSeries, 'x' | 'y'>[];
  readonly equalScale?: boolean;
}

/** How values become colours, from blue at the least to red at the most. */
export interface Colouring {
  /** The quantity and its unit. */
  readonly label: string;
  readonly log?: boolean;
  /** The least is red, as of a life. */
  readonly reversed?: boolean;
  /** That of the values if absent. Those beyond it get the colour of its end. */
  readonly range?: readonly [number, number];
}

/** Something that can be picked in a scene. Null stands for not checked. */
export interface ScenePart {
  readonly id: string;
  /** Colours it in bands up to 1. */
  readonly utilisation?: number | null;
  /** Colours it by the scene's `colouring`. */
  readonly value?: number | null;
}

export interface SceneMember extends ScenePart {
  readonly start: readonly number[];
  readonly end: readonly number[];
  /** At the start and at the end. */
  readonly diameters: readonly number[];
}

export interface SceneCable extends ScenePart {
  /** x, y and z of every point. */
  readonly points: readonly number[];
  /** One for each point, in place of `value`. */
  readonly values?: readonly number[];
}

export interface SceneMarker extends ScenePart {
  readonly position: readonly number[];
}

/** A mesh of triangles. The view is framed to hold a hull, but not a seabed. */
export interface Surface {
  readonly kind: 'hull' | 'seabed';
  /** x, y and z of every corner. */
  readonly points: readonly number[];
  /** Three corners each. */
  readonly triangles: readonly number[];
  /** One for each corner, shown by a scene's `colouring`. */
  readonly values?: readonly number[];
}

/** What stands still round a structure. */
export interface Backdrop {
  readonly surfaces?: readonly Surface[];
  /** Shows still water, and a flat seabed unless a surface is one. */
  readonly waterDepth?: number;
}

export interface SceneBlock extends Backdrop {
  readonly kind: 'scene';
  readonly title: string;
  readonly members: readonly SceneMember[];
  readonly supports: readonly (readonly number[])[];
  readonly cables?: readonly SceneCable[];
  readonly markers?: readonly SceneMarker[];
  readonly colouring?: Colouring;
}

/** A dot on a point of a `ShapesBlock`, which moves with it. */
export interface ShapeMarker {
  readonly point: number;
  /** What it stands for, such as "hinge". Each kind gets a colour in the legend. */
  readonly kind: string;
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
  /** By frame. */
  readonly markers?: readonly (readonly ShapeMarker[])[];
  /** With `values` by frame and point. */
  readonly colouring?: Colouring & { readonly values: readonly (readonly number[])[] };
}

/** Lines in 3D, with views of them deformed, vibrating or carrying a diagram. */
export interface ShapesBlock extends Backdrop {
  readonly kind: 'shapes';
  readonly title: string;
  /** The number of points of each line: a member or a cable. */
  readonly lines: readonly number[];
  /** x, y and z of every point: those of the lines in turn, then any that only triangles or markers use. */
  readonly points: readonly number[];
  /** Three points each, of hulls that move. */
  readonly triangles?: readonly number[];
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
  /** Undefined if the run finished and checked nothing. */
  readonly passed?: boolean;
  readonly verdict: string;
  readonly errors: readonly string[];
  readonly warnings: readonly string[];
  readonly sections: readonly ReportSection[];
  readonly outputs: readonly ReportBlock[];
  readonly inputs: readonly ReportBlock[];
}
