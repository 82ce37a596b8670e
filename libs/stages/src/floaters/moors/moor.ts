import {
  DOFS_PER_NODE,
  type CatalogueLine,
  type Line,
  type LineType,
  type LoadFactors,
  type Model,
  type MooringDesignOptions,
  type Water,
} from '@seawright/contracts';
import type { Vector } from '@seawright/contracts/hulls';
import { findRoot, radians } from '@seawright/numerics';
import { Catenary } from '@seawright/numerics/catenary';
import { Recorder } from '../../analysis/recorder.ts';
import { Structure } from '../../analysis/structure.ts';
import { withHulls } from '../hulls/meshing.ts';
import { meshWithLines } from '../../lines/meshing.ts';
import { meanPosition } from '../../analysis/mean-position.ts';
import { weatherFrom } from './weather.ts';

const DEFAULT_SLOPE = 45;
/** No leg is stretched to more than this many times its length. */
const LONGEST_STRETCH = 3;

export interface Site {
  readonly model: Model;
  readonly water: Water;
  readonly loads: LoadFactors;
  readonly body: string;
  readonly options: MooringDesignOptions;
}

export interface Leg {
  readonly fairlead: string;
  readonly length: number;
  /** From its top to its anchor. */
  readonly radius: number;
  readonly anchor: Vector;
  readonly top: Vector;
}

/** The largest loads in one case. */
export interface Demand {
  readonly move: Vector;
  readonly tension: number;
  /** The horizontal tension of each leg. */
  readonly horizontal: readonly number[];
  readonly anchor: number;
  readonly angle: number;
  readonly buoy: number;
  readonly hawser: number;
}

export const wetWeight = ({ mass, density }: CatalogueLine, { model, water }: Site): number =>
  mass * model.environment.gravity * (1 - water.density / density);

function topOf({ model, options }: Site, index: number): Vector {
  const { fairlead, heading } = options.legs[index];
  const [[x, y, z], reach] = [model.nodes[fairlead], options.hawser?.length];
  return reach === undefined
    ? [x, y, z]
    : [x + reach * Math.cos(radians(heading)), y + reach * Math.sin(radians(heading)), 0];
}

export const heightOf = (site: Site, index: number): number => topOf(site, index)[2] + site.water.depth;

/** The length of an inextensible leg that leaves its anchor at an angle under a horizontal tension. */
export function liftedLength(height: number, weight: number, horizontal: number, angle: number): number {
  const [lift, tension] = [horizontal * Math.tan(radians(angle)), horizontal / Math.cos(radians(angle))];
  return Math.sqrt(height ** 2 + (2 * height * tension) / weight + (lift / weight) ** 2) - lift / weight;
}

/** Places the anchor of a slack leg of a length, or cuts a taut leg, so that it has the pretension. */
export function layLeg(site: Site, index: number, line: CatalogueLine, slackLength: number): Leg {
  const { pretension, moor, slope = DEFAULT_SLOPE, legs } = site.options;
  const [top, height] = [topOf(site, index), heightOf(site, index)];
  const excess = (length: number, span: number): number =>
    Math.cbrt(
      new Catenary({ length, EA: line.EA, weight: wetWeight(line, site), friction: 0 }).solve(span, height, 0).H /
        pretension,
    ) - 1;
  const run = height / Math.tan(radians(slope));
  const chord = Math.hypot(run, height);
  const length =
    moor === 'slack' ? slackLength : findRoot((trial) => excess(trial, run), chord / LONGEST_STRETCH, run + height);
  const radius =
    moor === 'slack'
      ? findRoot((span) => excess(length, span), Math.max(0, length - height), LONGEST_STRETCH * length)
      : run;
  const heading = radians(legs[index].heading);
  return {
    fairlead: legs[index].fairlead,
    length,
    radius,
    top,
    anchor: [top[0] + radius * Math.cos(heading), top[1] + radius * Math.sin(heading), -site.water.depth],
  };
}

type Parts = Pick<Model, 'nodes' | 'supports'> & {
  lineTypes: Record<string, Partial<LineType>>;
  lines: Record<string, Partial<Line>>;
};

/** What the moor adds to the model. Buoys stay at the surface, and a hawser's weight is left out. */
export function partsOfMoor(
  site: Site,
  legs: readonly Leg[],
  line: CatalogueLine,
  hawser: CatalogueLine | undefined,
  without?: number,
): Parts {
  const typeOf = ({ mass, density, EA, MBL }: CatalogueLine): Partial<LineType> => ({
    mass,
    diameter: Math.sqrt((4 * mass) / (Math.PI * density)),
    EA,
    MBL,
  });
  const parts = {
    nodes: {},
    supports: {},
    lines: {},
    lineTypes: { leg: typeOf(line), ...(hawser && { hawser: { ...typeOf(hawser), mass: 0, diameter: 0 } }) },
  };
  legs.forEach(({ fairlead, length, anchor, top }, i) => {
    if (i === without) return;
    const [foot, buoy] = [`anchor-${i + 1}`, `buoy-${i + 1}`];
    Object.assign(parts.nodes, { [foot]: anchor }, hawser && { [buoy]: top });
    Object.assign(parts.supports, { [foot]: 'pinned' }, hawser && { [buoy]: { uz: 'fixed' } });
    Object.assign(parts.lines, {
      [`leg-${i + 1}`]: { nodes: [foot, hawser ? buoy : fairlead], type: 'leg', length, element: 'catenary' },
    });
    if (!hawser) return;
    const reach = site.options.hawser?.length ?? 0;
    const chord = Math.hypot(reach, site.model.nodes[fairlead][2]);
    const unstretched = chord / (1 + (site.options.pretension * chord) / reach / hawser.EA);
    Object.assign(parts.lines, {
      [`hawser-${i + 1}`]: { nodes: [buoy, fairlead], type: 'hawser', length: unstretched, element: 'catenary' },
    });
  });
  return parts;
}

const PLAIN_LINE = { compression: 0, BA: 0, EI: 0, Cd: 0, Ca: 0, CdAxial: 0, CaAxial: 0 };

/** The model with a moor, ready to be solved for any weather. */
export class Moor {
  private readonly model: Model;
  private readonly structure: Structure;

  constructor(
    private readonly site: Site,
    parts: Parts,
  ) {
    const { model } = site;
    const lineTypes = Object.fromEntries(
      Object.entries(parts.lineTypes).map(([id, type]) => [id, { ...PLAIN_LINE, ...type }]),
    );
    this.model = {
      ...model,
      nodes: { ...model.nodes, ...parts.nodes },
      supports: { ...model.supports, ...parts.supports },
      lineTypes,
      lines: parts.lines,
    } as Model;
    this.structure = new Structure(withHulls(meshWithLines(this.model, {}), this.model), true);
  }

  /** Without a heading, in calm weather. Throws `NoSolutionError` if the moor does not hold the body. */
  demand(heading?: number): Demand {
    const { site, structure } = this;
    const calm = {
      model: this.model,
      loads: site.loads.filter(({ name }) => name === 'gravity' || name === 'buoyancy'),
    };
    const { model, loads } =
      heading === undefined ? calm : weatherFrom(heading, this.model, site.loads, site.options, site.body);
    const { assembly, rest } = meanPosition(structure, model, loads, undefined);
    const recorder = new Recorder(assembly, { followsShape: false, sizeOption: ['options'] });
    recorder.record(rest);
    const values = new Map(
      recorder
        .response({ residual: 0, assumptions: [] })
        .extras.map(({ path, values: [value] }) => [path.slice(1).join('.'), value]),
    );
    const each = (kind: string, result: string): number[] =>
      site.options.legs.map((_, i) => values.get(`${kind}-${i + 1}.${result}`) ?? 0);
    const first = DOFS_PER_NODE * (structure.mesh.bodies.find(({ id }) => id === site.body)?.node ?? 0);
    const lifts = each('hawser', 'start.fz');
    return {
      move: [...rest.displacement.subarray(first, first + 2)],
      tension: Math.max(...each('leg', 'start.tension'), ...each('leg', 'end.tension')),
      horizontal: each('leg', 'end.horizontal'),
      anchor: Math.max(...each('leg', 'start.tension')),
      angle: Math.max(...each('leg', 'start.angle')),
      buoy: Math.max(...each('leg', 'end.fz').map((pull, i) => -pull - lifts[i])),
      hawser: Math.max(...each('hawser', 'end.tension')),
    };
  }
}
