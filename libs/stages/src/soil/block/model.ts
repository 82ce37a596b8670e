import {
  rounded,
  type Contribution,
  type Freedoms,
  type SoilBlockOptions,
  type TrialState,
} from '@seawright/contracts';
import type { CutLine, SolidMaterial } from '@seawright/contracts/solids';
import { BoxMesh, planesOf, withPlaneAt } from '@seawright/geometry/block/box-mesh';
import { cutLine } from '@seawright/geometry/block/line-path';
import { difference, norm } from '@seawright/numerics';
import { BondSlip } from '@seawright/soil/continuum/bond-slip';
import { effectiveStress } from '@seawright/soil/continuum/initial-stress';
import { isAssociated, materialAtDepth } from '@seawright/soil/continuum/materials';
import { System } from '@seawright/solvers';
import { Bricks, type Solid } from '@seawright/structure/solid/bricks';
import { combinationLoad, combinationSpring, type Combination } from '@seawright/structure/solid/combinations';
import { EmbeddedBar } from '@seawright/structure/solid/embedded-bar';
import { AXES, faceAt, ON_FACE, pathOf } from './check.ts';

const STANDARD_GRAVITY = 9.80665;
/** A line is pulled through a spring this many times as stiff as itself. */
const JACK_STIFFNESS = 1e6;
/** Rigid soil never strains, so any law serves. */
const UNSTRAINED = { type: 'elastic', E: 1, nu: 0 } as const;

/** Planes of nodes pass through a fixed anchor and along the edges of a footing. */
function meshOf(options: SoilBlockOptions, start: readonly number[] | undefined): BoxMesh {
  const isHeld =
    options.soil === 'rigid' || AXES.some((_, axis) => start && faceAt(options, axis, start[axis]) === 'fixed');
  const anchor = options.line?.anchor === 'fixed' && !isHeld ? start : undefined;
  return new BoxMesh(
    AXES.map((name, axis) => {
      const wanted = [...(anchor ? [anchor[axis]] : []), ...((name !== 'z' && options.footing?.[name]) || [])];
      const planes = planesOf(options[name]);
      const inside = wanted.filter((at) => at > planes[0] && at < planes[planes.length - 1]);
      return inside.reduce((moved, at) => withPlaneAt(moved, at, wanted), planes);
    }),
  );
}

function solidOf({ soil, initial }: SoilBlockOptions, top: number): Solid {
  const law = soil === 'rigid' ? UNSTRAINED : soil;
  const byLevel = new Map<number, SolidMaterial>();
  return {
    density: initial.unitWeight / STANDARD_GRAVITY,
    symmetric: isAssociated(law),
    initialStress: (z) => effectiveStress(initial, top - z),
    material(z) {
      const material = byLevel.get(z) ?? materialAtDepth(law, top - z);
      byLevel.set(z, material);
      return material;
    },
  };
}

/** The downward motion of the nodes under a footing, each weighted by its share of the area. */
function footprintOf(mesh: BoxMesh, footing: NonNullable<SoilBlockOptions['footing']>): Combination {
  const [alongX, alongY] = [footing.x, footing.y].map((range, axis) => {
    const planes = mesh.planes[axis];
    const [[low, high], slack] = [range ?? [-Infinity, Infinity], ON_FACE * (planes[planes.length - 1] - planes[0])];
    const under = [...planes.keys()].filter((i) => planes[i] >= low - slack && planes[i] <= high + slack);
    return under.map((i, k) => ({ i, width: (planes[under[k + 1] ?? i] - planes[under[k - 1] ?? i]) / 2 }));
  });
  const top = mesh.planes[2].length - 1;
  return {
    dofs: alongX.flatMap((x) => alongY.map((y) => 3 * mesh.node([x.i, y.i, top]) + 2)),
    weights: alongX.flatMap((x) => alongY.map((y) => -x.width * y.width)),
  };
}

/** A block of soil with its line and its loads. Its degrees of freedom are the soil's, the slips, and a jack's. */
export class BlockModel {
  factor = 0;
  readonly mesh: BoxMesh;
  readonly top: number;
  readonly bricks: Bricks;
  readonly system: System;
  readonly footprint?: Combination;
  readonly line?: {
    readonly cut: CutLine;
    readonly bar: EmbeddedBar;
    readonly distance: Float64Array;
    readonly share: number;
  };
  /** The held degrees of freedom that move, each with its displacement at a factor of 1. */
  readonly driven = new Map<number, number>();
  private readonly contributions: Contribution[] = [];
  private readonly held: Uint8Array;

  constructor(private readonly options: SoilBlockOptions) {
    const { line, footing, soil } = options;
    const path = pathOf(options);
    const mesh = (this.mesh = meshOf(options, path?.[0]));
    this.top = mesh.planes[2][mesh.planes[2].length - 1];
    this.bricks = new Bricks(mesh, solidOf(options, this.top), options.geometry === 'nonlinear');
    if (soil !== 'rigid') this.contributions.push(this.bricks);
    const cut = line && path && cutLine(mesh, path, line.maxLength);
    this.held = new Uint8Array(mesh.positions.length + (cut ? cut.points.length + 1 : 0));
    this.holdFaces();
    if (line && cut) this.line = this.addLine(line, cut);
    if (footing) {
      const { settlement, pressure = 0 } = footing;
      this.footprint = footprintOf(mesh, footing);
      if (settlement === undefined)
        this.contributions.push(combinationLoad(this.footprint, () => this.factor * pressure));
      else for (const dof of this.footprint.dofs) this.driven.set(dof, -settlement);
    }
    for (const dof of this.driven.keys()) this.held[dof] = 1;
    this.system = new System(this.freedoms(), this.contributions);
  }

  drive({ displacement }: TrialState, factor: number): void {
    for (const [dof, value] of this.driven) displacement[dof] = factor * value;
  }

  private holdFaces(): void {
    const { mesh, held } = this;
    if (this.options.soil === 'rigid') return void held.fill(1, 0, mesh.positions.length);
    mesh.positions.forEach((coordinate, dof) => {
      const [face, first] = [faceAt(this.options, dof % 3, coordinate), dof - (dof % 3)];
      if (face === 'fixed') held.fill(1, first, first + 3);
      if (face === 'smooth') held[dof] = 1;
    });
  }

  private addLine(line: NonNullable<SoilBlockOptions['line']>, cut: CutLine): BlockModel['line'] {
    const { mesh, held, options } = this;
    const share = line.halved ? 0.5 : 1;
    const bar = new EmbeddedBar(mesh, cut, {
      EA: share * line.EA,
      perimeter: share * Math.PI * line.diameter,
      bond: line.bond === 'perfect' ? undefined : new BondSlip(line.bond, options.initial, this.top),
      large: options.geometry === 'nonlinear',
      stressAt: (brick, natural) => this.bricks.stressAt(brick, natural),
    });
    const distance = new Float64Array(cut.points.length);
    for (let i = 1; i < distance.length; i++)
      distance[i] = distance[i - 1] + norm(difference(cut.points[i], cut.points[i - 1]));

    const [firstSlip, jack, end] = [mesh.positions.length, held.length - 1, bar.alongLine(distance.length - 1)];
    held.fill(1, line.bond === 'perfect' ? firstSlip : jack);
    if (line.anchor === 'fixed') {
      const node = mesh.nearestNode(cut.points[0]);
      held.fill(1, 3 * node, 3 * node + 3)[firstSlip] = 1;
    }
    this.contributions.push(
      bar,
      combinationLoad(end, () => this.factor * share * (line.tension ?? 0)),
    );
    if (line.pull !== undefined) {
      const stretch = { dofs: [...end.dofs, jack], weights: [...end.weights, -1] };
      this.contributions.push(combinationSpring(stretch, (JACK_STIFFNESS * line.EA) / distance[distance.length - 1]));
      this.driven.set(jack, line.pull);
    }
    return { cut, bar, distance, share };
  }

  private freedoms(): Freedoms {
    const { held, mesh } = this;
    const { positions, planes } = mesh;
    return {
      count: held.length,
      held,
      rotation: new Uint8Array(held.length),
      length: Math.max(...planes.map((along) => along[along.length - 1] - along[0])),
      ties: [],
      positions,
      hingesIn: () => [],
      mayIdle: () => false,
      isNamed: () => false,
      describe: (dof) => {
        const along = this.line?.distance[dof - positions.length];
        if (along !== undefined)
          return { text: `the line, ${rounded(along)} m from its anchor`, path: ['options', 'line'] };
        const point = Array.from(positions.subarray(dof - (dof % 3), dof - (dof % 3) + 3), (value) => rounded(value));
        return { text: `the soil at [${point.join(', ')}] along ${AXES[dof % 3]}`, path: ['options', 'faces'] };
      },
    };
  }
}
