import { InputError, type DraftModel, type Finding, type Hull, type Path } from '@seawright/contracts';
import { checkShip } from '@seawright/hydro/ship/ship-loads';
import { PLAIN_HULL } from './description.ts';
import { bodyIdOf } from './meshing.ts';
import { partsOf } from './parts.ts';

const OF_BODIES = ['panels', 'hydrostatics', 'potential', 'drift', 'damping', 'ship'] as const;
const OF_MEMBERS = [
  'overlaps',
  'CaEnd',
  'CdEnd',
  'drag',
  'waterline',
  'regime',
  'interference',
  'surfaceCorrection',
  'secondOrder',
] as const;

const rises = (values: readonly number[] = []): boolean => values.every((value, i) => i === 0 || value > values[i - 1]);

function checkHull(id: string, hull: Hull, model: DraftModel, members: readonly string[]): Finding[] {
  const findings: Finding[] = [];
  const refuse = (message: string, remedy: string, ...path: Path): void =>
    void findings.push({ message, remedy, path: ['model', 'hulls', id, ...path] });
  const { panels, potential, hydrostatics, regime } = hull;
  const hasBody = bodyIdOf(id, hull, model) !== undefined;
  if (!hasBody && members.length === 0)
    refuse(`Hull "${id}" has neither a body nor members.`, 'Give it "body" or "members".');
  for (const key of OF_BODIES)
    if (!hasBody && hull[key]) refuse(`Only a hull with a rigid body can have "${key}".`, 'Give it "body".', key);
  for (const key of OF_MEMBERS)
    if (members.length === 0 && hull[key] !== PLAIN_HULL[key])
      refuse(`"${key}" is for members, and the hull has none.`, 'Remove it.', key);
  for (const member of Object.keys(hull.byMember))
    if (!members.includes(member))
      refuse(`Member "${member}" is not part of this hull.`, 'Add it to "members".', 'byMember', member);
  if (!rises(regime?.drag?.map(({ Re }) => Re)) || !rises(regime?.inertia?.map(({ KC }) => KC)))
    refuse('The points of a curve do not rise.', 'Put them in order.', 'regime');
  if (!potential && members.length > 0 && (panels ?? hydrostatics))
    refuse(
      'The members already give the buoyancy, which would count twice.',
      'Set members: [], or add "potential", under which they give drag alone.',
      panels ? 'panels' : 'hydrostatics',
    );
  const nonlinear = potential?.type !== 'sphere' && potential?.nonlinear === true;
  if (hydrostatics && panels && (nonlinear || !potential))
    refuse('The pressure on the panels gives the buoyancy.', 'Remove "hydrostatics".', 'hydrostatics');
  if (
    hydrostatics &&
    !potential &&
    members.length === 0 &&
    !panels &&
    (hydrostatics.volume === undefined || hydrostatics.stiffness === undefined)
  )
    refuse('Nothing else says what this hull displaces.', 'Give both "volume" and "stiffness".', 'hydrostatics');
  if (!potential) return findings;

  for (const key of ['interference', 'surfaceCorrection', 'secondOrder'] as const)
    if (hull[key])
      refuse(
        `Potential-flow coefficients leave the members no inertia loads for "${key}" to change.`,
        'Remove it.',
        key,
      );
  const needsPanels = nonlinear || (potential.type === 'nemoh' && potential.diffraction !== undefined);
  if (needsPanels && !panels)
    refuse('The Froude-Krylov load needs a panel mesh.', 'Give the hull "panels".', 'potential');
  if (potential.type === 'nemoh' && potential.excitation && potential.diffraction)
    refuse('The excitation already holds the diffraction.', 'Remove one.', 'potential', 'diffraction');
  if (potential.type === 'table' && potential.kernel && potential.radiation)
    refuse('A kernel and a table of radiation say the same thing.', 'Remove one.', 'potential', 'kernel');
  if (potential.type === 'wamit' && potential.drift && hull.drift)
    refuse('The hull has two tables of drift loads.', 'Remove one.', 'drift');
  const hasFile = potential.type === 'wamit' && potential.hydrostatics !== undefined;
  if (hasFile && hydrostatics?.stiffness !== undefined)
    refuse('The .hst file already gives the stiffness.', 'Remove one.', 'hydrostatics', 'stiffness');
  if (potential.type === 'sphere' || panels || members.length > 0) return findings;
  if (hydrostatics?.volume === undefined)
    refuse('Nothing says what this hull displaces.', 'Add hydrostatics: { volume: … }, panels or members.');
  if (!hasFile && hydrostatics?.stiffness === undefined)
    refuse('Nothing gives this hull its restoring forces.', 'Add hydrostatics: { stiffness: … }, panels or members.');
  return findings;
}

export function checkHulls(model: DraftModel): Finding[] {
  const owners = new Map<string, string>();
  return Object.entries(model.hulls ?? {}).flatMap(([id, hull]) => {
    const { environment, bodies } = model;
    if (!hull || !environment || !bodies) return [];
    const [path, bodyId] = [['model', 'hulls', id], bodyIdOf(id, hull, model)];
    const members =
      hull.members === 'all'
        ? Object.keys(model.members ?? {})
        : (hull.members ?? (bodyId === undefined ? [] : (bodies[bodyId]?.members ?? [])));
    const findings = [
      ...checkHull(id, hull, model, members),
      ...(hull.ship ? checkShip(hull.ship, environment.water, [...path, 'ship']) : []),
    ];
    for (const part of [
      ...(bodyId === undefined ? [] : [`Body "${bodyId}"`]),
      ...members.map((member) => `Member "${member}"`),
    ]) {
      if ((owners.get(part) ?? id) !== id)
        return [
          ...findings,
          { message: `${part} belongs to hull "${owners.get(part)}" too.`, remedy: 'Give it to one.', path },
        ];
      owners.set(part, id);
    }
    try {
      if (findings.length === 0 && environment.water) partsOf(hull, environment.water, environment.gravity, path);
      return findings;
    } catch (error) {
      if (error instanceof InputError) return [...error.findings];
      throw error;
    }
  });
}
