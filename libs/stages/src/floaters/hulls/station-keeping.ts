import { couplingsOf, dofsOfNode, type Contribution } from '@seawright/contracts';
import { matrixOf } from '@seawright/hydro/potential/sources';
import type { Site } from '../../analysis/attachment.ts';
import { factorOf } from '../../analysis/load-factors.ts';
import type { PlacedHull } from './description.ts';
import { weightOf } from './floating.ts';

const hasMeanWaveLoad = ({ secondOrder, drift, potential }: PlacedHull['hull']): boolean =>
  Boolean(secondOrder ?? drift ?? (potential && 'drift' in potential && potential.drift));

/** Whether nothing holds the model in surge, sway and yaw, and nothing pushes it that way at the start. */
function isLeftAlone({ structure: { mesh }, model, loads, meanWaves, moving, given = [] }: Site): boolean {
  const isHeld =
    mesh.supports.length + mesh.lines.length + Object.keys({ ...model.springs, ...model.connectors }).length > 0;
  const isUpright = given.every(
    ({ load }) => 'force' in load && !load.force?.[0] && !load.force?.[1] && !load.moment?.[2],
  );
  const { waves, current } = model.environment;
  const flows = factorOf(loads, 'flow') !== 0 && [waves, current].some((flow) => flow && !(moving && flow.ramp));
  const drifts = meanWaves && Object.values(model.hulls).some(hasMeanWaveLoad);
  return !isHeld && isUpright && !flows && !drifts && !(model.environment.wind && factorOf(loads, 'wind') !== 0);
}

/**
 * A hull adrift in still water is in equilibrium anywhere. A stiffness without any force keeps the iterations of statics
 * from moving it, and leaves the equilibrium as it is. It acts only while `acts` says so.
 */
export function stationKeeping(site: Site, placed: PlacedHull, acts: () => boolean): Contribution[] {
  if (!placed.afloat || !site.sea || !isLeftAlone(site)) return [];
  const { mesh, freedoms } = site.structure;
  const spring = (weightOf(placed, mesh).mass * site.sea.gravity) / freedoms.length;
  const block = matrixOf([spring, spring, 0, 0, 0, spring * freedoms.length ** 2]);
  const couplings = couplingsOf([dofsOfNode(placed.body?.node ?? placed.members[0].nodes[0])]);
  return [
    {
      addForces: () => undefined,
      tangent: {
        couplings,
        symmetric: true,
        add: (_, { stiffness }, sink) => {
          if (acts())
            sink(
              0,
              block.map((entry) => stiffness * entry),
            );
        },
      },
    },
  ];
}
