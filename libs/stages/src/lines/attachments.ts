import { NoSolutionError } from '@seawright/contracts';
import { pivotNodes } from '@seawright/geometry';
import { StillWater } from '@seawright/hydro';
import { Buoys } from '@seawright/structure/line/index';
import type { Attachment, Site } from '../analysis/attachment.ts';
import { idsOf } from '../analysis/load-cases.ts';
import { factorOf } from '../analysis/load-factors.ts';
import { checkLines } from './check.ts';
import { LineLoading } from './line-loading.ts';
import { lineReport } from './report.ts';

function refuseMoments({ structure, given = [] }: Site): void {
  const twisted = given.flatMap(({ load }) =>
    'node' in load && 'moment' in load && load.moment?.some((part) => part !== 0) ? idsOf(load.node) : [],
  );
  const pivots = twisted.length > 0 ? pivotNodes(structure.mesh) : [];
  const id = twisted.find((each) => pivots[structure.nodeIndex.get(each) as number]);
  if (id === undefined) return;
  const message = `There is no equilibrium: node "${id}" has a moment on it, and only pinned lines to resist it.`;
  throw new NoSolutionError({
    message,
    remedy: 'Remove the moment, or clamp a line there.',
    path: ['model', 'nodes', id],
  });
}

const lines: Attachment = {
  reads: ['lines'],
  results: {
    lines:
      'lines.ID.start and .end, each with tension, horizontal, fx fy fz (the force on the node) and its angle above level; .along, with tension, x y z and, given EI, curvature; .grounded and .length, unstretched; .uplift at its lower end.',
  },
  movesFar: (model) => Object.keys(model.lines).length > 0,
  check: checkLines,
  report: lineReport,
  attach(site) {
    if (site.structure.mesh.lines.length === 0) return undefined;
    refuseMoments(site);
    return new LineLoading(site);
  },
};

const buoys: Attachment = {
  reads: [],
  attach({ structure: { mesh, nonlinear }, sea, flow, loads }) {
    if (!sea || mesh.buoys.length === 0) return undefined;
    const still = new StillWater(sea, { gravity: factorOf(loads, 'gravity'), buoyancy: factorOf(loads, 'buoyancy') });
    return { loads: [new Buoys(mesh.buoys, mesh.positions, flow ? [still, flow()] : [still], nonlinear)] };
  },
};

export const lineAttachments = [lines, buoys];
