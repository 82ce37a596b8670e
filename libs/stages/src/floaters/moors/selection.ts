import {
  InputError,
  rounded,
  suggest,
  type Catalogue,
  type CatalogueLine,
  type Finding,
  type MooringComponent,
  type MooringComponentsOptions,
} from '@seawright/contracts';

type Role = MooringComponent['role'];
type Wanted<Of extends Role> = NonNullable<MooringComponentsOptions[Of]>;

/** A size that is asked for may differ from the catalogue's by this share. */
const SAME_SIZE = 0.01;
/** A drag anchor loses its grip when pulled more steeply than this many degrees. */
const MOST_UPLIFT = 3;

function refuse(message: string, remedy: string, role: Role, key: string): never {
  throw new InputError([{ message, remedy, path: ['options', role, key] }]);
}

/** Lightest first. */
export function familyOf<Row extends { family: string; mass: number }>(
  rows: readonly Row[],
  family: string,
  role: Role,
): Row[] {
  const found = rows.filter((row) => row.family === family).sort((a, b) => a.mass - b.mass);
  return found.length > 0
    ? found
    : refuse(
        `The catalogue has no family "${family}".`,
        suggest(family, [...new Set(rows.map((row) => row.family))]),
        role,
        'family',
      );
}

/** The first of the sizes asked for that is adequate, or else the strongest of them. */
function pick(
  candidates: readonly MooringComponent[],
  sizes: Readonly<Record<string, number | undefined>> = {},
): MooringComponent {
  let left = candidates;
  for (const [key, size] of Object.entries(sizes)) {
    if (size === undefined) continue;
    const miss = ({ particulars }: MooringComponent): number => Math.abs(particulars[key] / size - 1);
    const nearest = left.reduce((a, b) => (miss(b) < miss(a) ? b : a));
    if (miss(nearest) > SAME_SIZE)
      refuse(
        `The catalogue has no ${nearest.role} of this ${key}.`,
        `The nearest is the ${nearest.name}.`,
        nearest.role,
        key,
      );
    left = left.filter((each) => miss(each) === miss(nearest));
  }
  const isGiven = Object.values(sizes).some((size) => size !== undefined);
  return isGiven
    ? left[0]
    : (left.find(({ utilisation }) => utilisation <= 1) ??
        left.reduce((a, b) => (b.utilisation < a.utilisation ? b : a)));
}

const rated = (
  load: number,
  safety: number,
  capacity: number,
): Pick<MooringComponent, 'load' | 'safety' | 'utilisation' | 'alternative'> => ({
  load,
  safety,
  utilisation: (load * safety) / capacity,
  alternative: false,
});

export function lineComponent(
  role: 'line' | 'hawser',
  { family, mass, ...particulars }: CatalogueLine,
  load: number,
  safety: number,
): MooringComponent {
  const name = `${family} of ${rounded(1000 * particulars.diameter, 3)} mm`;
  return {
    role,
    family,
    name,
    particulars: { ...particulars, massPerMetre: mass },
    ...rated(load, safety, particulars.MBL),
  };
}

export const chooseLine = (
  role: 'line' | 'hawser',
  { lines }: Required<Catalogue>,
  { family, load, safety, diameter }: Wanted<'line'>,
): MooringComponent =>
  pick(
    familyOf(lines, family, role).map((line) => lineComponent(role, line, load, safety)),
    { diameter },
  );

/** The one chosen, then the lightest adequate one of each other family. */
export function chooseAnchors(
  { anchors }: Required<Catalogue>,
  { family, load, safety, seabed, mass }: Wanted<'anchor'>,
): MooringComponent[] {
  if (mass !== undefined && family === undefined)
    refuse('An anchor of a given mass needs its family.', 'Add "family".', 'anchor', 'mass');
  const bestOf = (kind: string): MooringComponent =>
    pick(
      familyOf(anchors, kind, 'anchor').map((anchor) => ({
        role: 'anchor',
        family: kind,
        name: `${kind} anchor of ${rounded(anchor.mass)} kg`,
        particulars: { mass: anchor.mass, holding: seabed * anchor.holding },
        ...rated(load, safety, seabed * anchor.holding),
      })),
      { mass },
    );
  const each = (family === undefined ? [...new Set(anchors.map((anchor) => anchor.family))] : [family])
    .map(bestOf)
    .sort((a, b) => a.particulars.mass - b.particulars.mass);
  const chosen = pick(each);
  return [
    chosen,
    ...each
      .filter((other) => other !== chosen && other.utilisation <= 1)
      .map((other) => ({ ...other, alternative: true })),
  ];
}

export function chooseBuoy(
  { buoys }: Required<Catalogue>,
  { load, safety, diameter, height }: Wanted<'buoy'>,
): MooringComponent {
  const candidates = buoys
    .toSorted((a, b) => a.buoyancy - b.buoyancy)
    .map((buoy): MooringComponent => ({
      role: 'buoy',
      name: `buoy of ${rounded(buoy.diameter, 3)} by ${rounded(buoy.height, 3)} m`,
      particulars: { ...buoy },
      ...rated(load, safety, buoy.buoyancy),
    }));
  return pick(candidates, { diameter, height });
}

export function upliftWarnings(angle: number): Finding[] {
  const message = `The anchor is pulled ${rounded(angle, 3)} degrees above level; a drag anchor loses its hold beyond ${MOST_UPLIFT}.`;
  return angle > MOST_UPLIFT
    ? [{ message, remedy: 'Lengthen the leg, or use an anchor that takes uplift.', path: ['options', 'anchor'] }]
    : [];
}

/** `isGiven` tells of a role whose component was named, not chosen. */
export function inadequacies(components: readonly MooringComponent[], isGiven: (role: Role) => boolean): Finding[] {
  return components
    .filter(({ utilisation }) => utilisation > 1)
    .map(({ role, name, utilisation, load, governing }) => ({
      message: `${isGiven(role) ? `The ${name} is not adequate: it` : `No ${role} in the catalogue is adequate: the ${name}`} has a utilisation of ${utilisation.toFixed(3)} under ${rounded(load / 1000)} kN${governing ? `, ${governing}` : ''}.`,
      path: ['options', role === 'buoy' && governing ? 'hawser' : role],
    }));
}
