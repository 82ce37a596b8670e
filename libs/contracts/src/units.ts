/** Powers of length, mass, time, angle and temperature. */
type Dimension = readonly number[];

interface Unit {
  /** The size of the unit in m, kg, s and rad. */
  readonly factor: number;
  readonly dimension: Dimension;
}

export interface Quantity {
  readonly value: number;
  /** As typed; empty for a bare number. */
  readonly unit: string;
}

const BASES = ['m', 'kg', 's', 'rad', 'K'];

const INCH = 0.0254;
const FOOT = 0.3048;
const POUND = 0.45359237;
const STANDARD_GRAVITY = 9.80665;
const POUND_FORCE = POUND * STANDARD_GRAVITY;
const KIP = 1000 * POUND_FORCE;
const PSI = POUND_FORCE / INCH ** 2;
const KNOT = 1852 / 3600;
const DEGREE = Math.PI / 180;

// prettier-ignore
const FAMILIES: readonly (readonly [Dimension, Record<string, number>])[] = [
  [[0, 0, 0, 0], { '1': 1, '%': 0.01 }],
  [[1, 0, 0, 0], { m: 1, mm: 1e-3, cm: 1e-2, km: 1e3, in: INCH, inch: INCH, ft: FOOT, yd: 3 * FOOT, fathom: 6 * FOOT }],
  [[0, 1, 0, 0], { kg: 1, t: 1e3, te: 1e3, tonne: 1e3, tonnes: 1e3, lb: POUND, lbm: POUND, slug: POUND_FORCE / FOOT }],
  [[0, 0, 1, 0], { s: 1, sec: 1, ms: 1e-3, min: 60, h: 3600, hr: 3600, hour: 3600, hours: 3600, day: 86400, days: 86400 }],
  [[0, 0, 1, 0], { year: 365.25 * 86400, years: 365.25 * 86400 }],
  [[0, 0, 0, 1], { rad: 1, mrad: 1e-3, deg: DEGREE, degrees: DEGREE, '°': DEGREE }],
  [[0, 0, -1, 0], { Hz: 1, kHz: 1e3, rpm: 1 / 60 }],
  [[1, 0, -1, 0], { knot: KNOT, knots: KNOT, kn: KNOT, mph: (5280 * FOOT) / 3600 }],
  [[1, 0, -2, 0], { g: STANDARD_GRAVITY, g0: STANDARD_GRAVITY }],
  // Differences of temperature, not points on a scale.
  [[0, 0, 0, 0, 1], { K: 1, degC: 1, '°C': 1, degF: 5 / 9, '°F': 5 / 9 }],
  [[1, 1, -2, 0], { N: 1, kN: 1e3, MN: 1e6, GN: 1e9, lbf: POUND_FORCE, kip: KIP, kips: KIP }],
  [[1, 1, -2, 0], { kgf: STANDARD_GRAVITY, tf: 1e3 * STANDARD_GRAVITY }],
  [[2, 1, -2, 0], { Nm: 1, kNm: 1e3, MNm: 1e6, GNm: 1e9, Nmm: 1e-3 }],
  [[1, 1, -1, 0], { Ns: 1, kNs: 1e3, MNs: 1e6 }],
  [[-1, 1, -2, 0], { Pa: 1, kPa: 1e3, MPa: 1e6, GPa: 1e9, bar: 1e5, psi: PSI, ksi: 1e3 * PSI, psf: PSI / 144, ksf: PSI / 0.144 }],
];

const SYMBOLS = new Map<string, Unit>(
  FAMILIES.flatMap(([dimension, factors]) =>
    Object.entries(factors).map(([symbol, factor]) => [symbol, { factor, dimension }] as const),
  ),
);

const KINDS: Readonly<Record<string, string>> = {
  '1': 'a plain number',
  m: 'a length',
  'm^2': 'an area',
  'm^3': 'a volume',
  'm^4': 'a second moment of area',
  kg: 'a mass',
  s: 'a time',
  Hz: 'a frequency',
  deg: 'an angle',
  'm/s': 'a speed',
  'm/s^2': 'an acceleration',
  N: 'a force',
  'N m': 'a moment',
  'N/m': 'a force per length',
  K: 'a difference of temperature',
  Pa: 'a stress',
  'kg/m': 'a mass per length',
  'kg/m^3': 'a density',
};

export const UNIT_SYMBOLS: readonly string[] = [...SYMBOLS.keys()];

const QUANTITY = /^([-+]?(?:\d+\.?\d*|\.\d+)(?:[eEdD][-+]?\d+)?)\s*(.*)$/;
const POWER = /^(1|[^\d^-]+)\^?(-?\d)?$/;

/** Everything after a slash divides: `kg/m s` is kg/(m s). */
function parseSymbols(text: string): Unit | undefined {
  let factor = 1;
  const dimension = BASES.map(() => 0);
  const groups = text.normalize('NFKC').replaceAll('**', '^').split('/');
  for (const [position, group] of groups.entries()) {
    for (const term of group.split(/[\s*·.()]+|(?<!\^)-(?!\d)/).filter(Boolean)) {
      const [, symbol = '', power = '1'] = POWER.exec(term) ?? [];
      const unit = SYMBOLS.get(symbol);
      if (!unit) return undefined;
      const exponent = Number(power) * (position === 0 ? 1 : -1);
      factor *= unit.factor ** exponent;
      unit.dimension.forEach((base, i) => (dimension[i] += base * exponent));
    }
  }
  return { factor, dimension };
}

/** Any text that starts with a number is tried as a quantity, so that there may be no end of them. */
const MOST_REMEMBERED = 1000;

function remembering<Value>(work: (text: string) => Value): (text: string) => Value {
  const known = new Map<string, Value>();
  return (text) => {
    if (known.size > MOST_REMEMBERED) known.clear();
    if (!known.has(text)) known.set(text, work(text));
    return known.get(text) as Value;
  };
}

const parseUnit = remembering(parseSymbols);

const sameDimension = (a: Dimension, b: Dimension): boolean => a.every((power, i) => power === (b[i] ?? 0));
const isAngularFrequency = ({ dimension }: Unit): boolean => sameDimension(dimension, [0, 0, -1, 1]);

/** Splits `210 GPa`. The unit need not be a known one. */
export function parseQuantity(text: string): Quantity | undefined {
  const match = QUANTITY.exec(text.trim());
  return match ? { value: Number(match[1].replace(/[dD]/, 'e')), unit: match[2] } : undefined;
}

export const isUnit = (text: string): boolean => parseUnit(text) !== undefined;

/** The quantity in `target` units; undefined if its unit is unknown or of another kind. */
export function convert({ value, unit }: Quantity, target: string): number | undefined {
  if (unit === '') return value;
  const [from, to] = [parseUnit(unit), parseUnit(target)];
  if (!from || !to) return undefined;
  if (target === 'Hz' && isAngularFrequency(from)) return (value * from.factor) / (2 * Math.PI);
  // A rotational stiffness is often written without its "per radian".
  const [length, mass, time, angle, temperature] = to.dimension;
  const perRadianImplied = angle === -1 && sameDimension(from.dimension, [length, mass, time, 0, temperature]);
  return sameDimension(from.dimension, to.dimension) || perRadianImplied
    ? value * (from.factor / to.factor)
    : undefined;
}

/** The bare unit of the same kind: SI, with degrees for angles and Hz for frequencies. */
export const bareUnit = remembering((unit): string | undefined => {
  const parsed = parseUnit(unit);
  if (!parsed) return undefined;
  if (isAngularFrequency(parsed)) return 'Hz';
  const named = Object.keys(KINDS).find((name) => sameDimension(parsed.dimension, (parseUnit(name) as Unit).dimension));
  const powers = BASES.map((base, i) => (parsed.dimension[i] ? `${base}^${parsed.dimension[i]}` : ''));
  return named ?? powers.filter(Boolean).join(' ');
});

/** "a length", "a force"… for messages. */
export function kindOfUnit(unit: string): string {
  return KINDS[bareUnit(unit) ?? ''] ?? `a quantity in ${unit}`;
}
