/** The names of results that are plain numbers, by their unit. A name with more than one is left out. */
const NAMES: Readonly<Record<string, string>> = {
  m: 'ux uy uz x y z position centreOfMass length grounded reach depth longestSpan offset brokenOffset diameter height radius anchor Hs draft heave xB yB zB xF yF KB KG BMT BML GM GMT GML',
  'm^2': 'waterplane wettedArea',
  'm^3': 'volume',
  rad: 'rx ry rz',
  deg: 'phase heading angle heel trim peakHeel vanishingHeel',
  N: 'fx fy fz N Vy Vz compression tension horizontal vertical uplift hookLoad load estimate strength holding buoyancy EA peakShear',
  'N m': 'mx my mz T My Mz M surfaceTorque',
  J: 'plasticWork',
  kg: 'mass',
  'kg/m': 'massPerMetre',
  'kg/m^3': 'density',
  s: 'time timeStep period periods naturalPeriod Tp Tz life parted',
  years: 'years',
  Hz: 'frequencies reducedFrequencies criticalSpeeds sheddingFrequency',
};

const UNITS = new Map(
  Object.entries(NAMES).flatMap(([unit, names]) => names.split(' ').map((name) => [name, unit] as const)),
);

/** Paths on which a name such as `ux` only says which direction is meant. The first that matches holds. */
const BY_PATH: readonly (readonly [RegExp, string])[] = [
  [/\.(effectiveMasses|totalMass)\.u.$/, 'kg'],
  [/\.(effectiveMasses|totalMass)\.r.$/, 'kg m^2'],
  [/\.effectiveLength\.[yz]$/, 'm'],
  [/\.(drawn|floating|table)\.displacement$/, 'kg'],
  [/\.righting\.axis$/, 'deg'],
  [
    /\.(shapes|participation|K|ratios|maxCase|minCase|values|matrices|designPoint|alpha|importance|sensitivities|optimum|derivatives|elasticities)\./,
    '',
  ],
];

/** Empty if the result has none, or if it is not known. */
export function unitOfResult(path: string): string {
  return BY_PATH.find(([pattern]) => pattern.test(path))?.[1] ?? UNITS.get(path.slice(path.lastIndexOf('.') + 1)) ?? '';
}
