/** The names of results that are plain numbers, by their unit. One name has one unit in every stage. */
const NAMES: Readonly<Record<string, string>> = {
  m: 'draft xB yB zB KB KG xF yF BMT BML GM GMT GML heave brokenOffset ux uy uz x y z position centreOfMass',
  rad: 'rx ry rz',
  N: 'holding fx fy fz N Vy Vz compression',
  'N m': 'mx my mz T My Mz M',
  'm^2': 'waterplane wettedArea',
  'm^3': 'volume',
  'kg/m': 'massPerMetre',
  kg: 'mass',
  s: 'time periods',
  deg: 'heel trim peakHeel vanishingHeel phase',
  Hz: 'frequencies reducedFrequencies',
};

const UNITS = new Map(
  Object.entries(NAMES).flatMap(([unit, names]) => names.split(' ').map((name) => [name, unit] as const)),
);

/** Paths on which a name such as `ux` only says which direction is meant. The first that matches holds. */
const BY_PATH: readonly (readonly [RegExp, string])[] = [
  [/\.(effectiveMasses|totalMass)\.u.$/, 'kg'],
  [/\.(effectiveMasses|totalMass)\.r.$/, 'kg m^2'],
  [/\.effectiveLength\.[yz]$/, 'm'],
  [/\.(shapes|participation|K|ratios|maxCase|minCase|values)\./, ''],
];

/** Empty if the result has none, or if it is not known. */
export function unitOfResult(path: string): string {
  return BY_PATH.find(([pattern]) => pattern.test(path))?.[1] ?? UNITS.get(path.slice(path.lastIndexOf('.') + 1)) ?? '';
}
