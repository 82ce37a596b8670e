import { type Environment, type LineType, type Mesh, type MeshLine, type Seabed } from '@seawright/contracts';
import { cross, difference } from '@seawright/numerics';

export interface DeckSource {
  readonly mesh: Mesh;
  readonly environment: Environment;
  readonly seabed: Seabed;
  /** The nodes that another program moves. */
  readonly coupled: ReadonlySet<number>;
  /** Where each node is to start. */
  readonly positions: Float64Array;
  /** Points of a nonlinear law. */
  tabulate(type: LineType): (readonly [strain: number, tension: number])[];
}

type Row = readonly (string | number)[];

const DIGITS = 10;
const RULE_WIDTH = 90;
/** MoorDyn's explicit steps are stable below this share of the time that a wave takes along a segment. */
const COURANT = 0.25;

const word = (value: string | number): string =>
  typeof value === 'string' ? value : String(Number(value.toPrecision(DIGITS)));
const rule = (title: string): string => `${'-'.repeat(20)} ${title} `.padEnd(RULE_WIDTH, '-');

function aligned(rows: readonly Row[]): string[] {
  const words = rows.map((row) => row.map(word));
  const widths = words[0].map((_, i) => words.reduce((most, row) => Math.max(most, row[i].length), 0));
  return words.map((row) =>
    row
      .map((text, i) => text.padEnd(widths[i]))
      .join('  ')
      .trimEnd(),
  );
}

const table = (title: string, names: string, units: string, rows: readonly Row[]): string[] =>
  rows.length === 0 ? [] : [rule(title), ...aligned([names.split(' '), units.split(' '), ...rows])];

/** Numbers the points, lines and types of a deck as it meets them. */
class DeckWriter {
  readonly files: { name: string; text: string }[] = [];
  readonly leftOut = new Set<string>();
  readonly types: Row[] = [];
  readonly points: Row[] = [];
  readonly lines: Row[] = [];
  step = Infinity;
  private readonly pointOf = new Map<number, number>();
  private readonly typeNames = new Map<string, string>();

  constructor(private readonly source: DeckSource) {
    const { lines } = source.mesh;
    const joints = new Set(
      lines.flatMap(({ sections }) => sections.flatMap(({ nodes }) => [nodes[0], nodes[nodes.length - 1]])),
    );
    for (const node of [...joints].sort((a, b) => a - b)) this.addPoint(node);
    for (const line of lines) this.addLine(line);
  }

  bodies(): Row[] {
    const { mesh } = this.source;
    return mesh.bodies.map(({ node, held }, index) => {
      const { matrix, offset } = mesh.masses.findLast((mass) => mass.node === node) as Mesh['masses'][number];
      const axes = [0, 1, 2].map((k) => [0, 1, 2].map((i) => Number(i === k)));
      const inertia = axes.map(
        (axis, k) => matrix[7 * (3 + k)] - matrix[0] * cross(axis, offset).reduce((sum, x) => sum + x * x, 0),
      );
      const isFree = !held.includes(true);
      if (isFree) this.leftOut.add('the hulls, members and products of inertia of free bodies');
      else if (held.includes(false))
        this.leftOut.add('the free directions of partly held bodies, which become coupled');
      const origin = mesh.positions.subarray(3 * node, 3 * node + 3);
      return [
        index + 1,
        isFree ? 'Free' : 'Coupled',
        ...origin,
        0,
        0,
        0,
        matrix[0],
        offset.map(word).join('|'),
        inertia.map(word).join('|'),
        0,
        0,
        0,
      ];
    });
  }

  private addPoint(node: number): void {
    const { mesh, coupled, positions } = this.source;
    const master = mesh.ties.find((tie) => tie.node === node)?.master;
    const body = mesh.bodies.findIndex((each) => each.node === master);
    const support = mesh.supports.find((each) => each.node === node);
    const isPinned = support !== undefined && !support.held.slice(0, 3).includes(false);
    const isCarried = support !== undefined || master !== undefined || mesh.elementNodes.includes(node);
    if (isCarried && !isPinned && body < 0) this.leftOut.add('members and springs, whose points become coupled');
    const attachment =
      body >= 0 ? `Body${body + 1}` : isPinned && !coupled.has(node) ? 'Fixed' : isCarried ? 'Coupled' : 'Free';
    const place =
      body >= 0
        ? difference(mesh.positions.subarray(3 * node), mesh.positions.subarray(3 * (master ?? 0)))
        : positions.subarray(3 * node, 3 * node + 3);
    const mass = mesh.masses.find((each) => each.node === node)?.matrix[0] ?? 0;
    const { volume = 0, CdA = 0, Ca = 0 } = mesh.buoys.find((each) => each.node === node) ?? {};
    this.pointOf.set(node, this.points.push([this.points.length + 1, attachment, ...place, mass, volume, CdA, Ca]));
  }

  private typeName(id: string, type: LineType): string {
    const known = this.typeNames.get(id);
    if (known) return known;
    const name = /^[A-Za-z]\w*$/.test(id) ? id : `type_${this.types.length + 1}`;
    const { diameter = 0, mass, EA, BA, EI, Cd, Ca, CdAxial, CaAxial, viscoelastic: quick, compression } = type;
    if (compression > 0) this.leftOut.add('the stiffness of lines in compression');
    if (EA === undefined) {
      const rows = aligned([['Strain', 'Tension'], ['(-)', '(N)'], ...this.source.tabulate(type)]);
      this.files.push({ name: `${name}.txt`, text: [rule(name), ...rows, ''].join('\n') });
    }
    const stiffness = EA === undefined ? `${name}.txt` : [EA, ...(quick ? [quick.EA] : [])].map(word).join('|');
    this.types.push([
      name,
      diameter,
      mass,
      stiffness,
      [BA, ...(quick ? [quick.BA] : [])].map(word).join('|'),
      EI,
      Cd,
      Ca,
      CdAxial,
      CaAxial,
    ]);
    this.typeNames.set(id, name);
    return name;
  }

  private addLine({ sections, element, clamped }: MeshLine): void {
    if (clamped) this.leftOut.add('the clamps at line ends');
    if (sections.length > 1 && sections.some(({ type }) => type.EI > 0))
      this.leftOut.add('bending across the joints of sections');
    for (const { typeId, type, nodes, length, segments, BA } of sections) {
      const count = element === 'catenary' ? segments : nodes.length - 1;
      const ends = [nodes[0], nodes[nodes.length - 1]].map((node) => this.pointOf.get(node) as number);
      this.lines.push([this.lines.length + 1, this.typeName(typeId, type), ...ends, length, count, '-']);
      const [piece, stiffness] = [
        length / count,
        type.viscoelastic?.EA ??
          type.EA ??
          this.source.tabulate(type).reduce((most, [strain, tension]) => Math.max(most, tension / strain || 0), 0),
      ];
      const limit = Math.min(piece * Math.sqrt(type.mass / stiffness), (type.mass * piece ** 2) / BA || Infinity);
      if (limit > 0) this.step = Math.min(this.step, COURANT * limit);
    }
  }
}

/** The lines of a mesh as a MoorDyn 2 deck, which comes first among the files, and what the deck cannot hold. */
export function writeMoorDyn(source: DeckSource): { files: { name: string; text: string }[]; leftOut?: string } {
  const { environment, seabed } = source;
  const { gravity, water, waves, current, marineGrowth } = environment;
  const deck = new DeckWriter(source);
  if (waves ?? current ?? marineGrowth) deck.leftOut.add('waves, current and marine growth');
  if (environment.wind) deck.leftOut.add('wind');
  if (seabed.oneWay) deck.leftOut.add('that the seabed damps one way only');
  if (seabed.slope ?? seabed.grid) deck.leftOut.add('the shape of the seabed');
  const options: Row[] = [
    [Number(Math.min(deck.step, 1).toPrecision(1)), 'dtM'],
    [gravity, 'g'],
    [water?.depth ?? 0, 'WtrDpth'],
    [water?.density ?? 0, 'WtrDnsty'],
    [seabed.stiffness, 'kBot'],
    [seabed.damping, 'cBot'],
    ...(seabed.friction > 0 ? [[seabed.friction, 'FrictionCoefficient']] : []),
  ];
  const text = [
    rule('MoorDyn Input File'),
    'Written by Seawright',
    ...table(
      'LINE TYPES',
      'TypeName Diam Mass/m EA BA/-zeta EI Cd Ca CdAx CaAx',
      '(name) (m) (kg/m) (N) (N-s/-) (N-m^2) (-) (-) (-) (-)',
      deck.types,
    ),
    ...table(
      'BODIES',
      'ID Attachment X0 Y0 Z0 r0 p0 y0 Mass CG* I* Volume CdA* Ca*',
      '(#) (-) (m) (m) (m) (deg) (deg) (deg) (kg) (m) (kg-m^2) (m^3) (m^2) (-)',
      deck.bodies(),
    ),
    ...table(
      'POINTS',
      'ID Attachment X Y Z Mass Volume CdA Ca',
      '(#) (-) (m) (m) (m) (kg) (m^3) (m^2) (-)',
      deck.points,
    ),
    ...table(
      'LINES',
      'ID LineType AttachA AttachB UnstrLen NumSegs Outputs',
      '(#) (name) (#) (#) (m) (-) (-)',
      deck.lines,
    ),
    rule('OPTIONS'),
    ...aligned(options),
    rule('need this line'),
    '',
  ].join('\n');
  return {
    files: [{ name: 'moordyn.dat', text }, ...deck.files],
    leftOut: deck.leftOut.size > 0 ? [...deck.leftOut].join('; ') : undefined,
  };
}
