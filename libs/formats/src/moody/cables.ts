import { difference, dot, norm } from '@seawright/numerics';
import type { ModelBuilder } from '../model-builder.ts';
import type { Block } from './block.ts';
import type { Vertices } from './vertices.ts';

export interface CableType {
  readonly mass: number;
  /** The one for drag and the ground, and that of the cylinder which displaces as much. */
  readonly diameter: number;
  readonly displacing: number;
}

const areaOf = (diameter: number): number => (Math.PI * diameter ** 2) / 4;
const diameterOf = (area: number): number => Math.sqrt((4 * area) / Math.PI);

function sizeOf(type: Block): CableType {
  const [diameter, mass, density] = [type.number('diameter'), type.number('gamma0'), type.number('rho')];
  if (mass !== undefined && density !== undefined)
    return { mass, diameter: diameter ?? diameterOf(mass / density), displacing: diameterOf(mass / density) };
  const known = diameter ?? type.missing('two of diameter, gamma0 and rho');
  return {
    mass: mass ?? (density ?? type.missing('gamma0 or rho')) * areaOf(known),
    diameter: known,
    displacing: known,
  };
}

function materialOf(type: Block, { diameter }: CableType): object {
  const material = type.block('materialModel');
  if (!material) return { EA: type.missing('materialModel') };
  const [kind = 'bilinear', E] = [material.word('type'), material.number('E')];
  const EA = material.number('EA') ?? (E && E * areaOf(diameter));
  const EI = material.number('EI') ?? (E && (E * Math.PI * diameter ** 4) / 64);
  const common = { EI, BA: material.number('xi'), compression: material.number('compressionScale') };
  if (/^(bi)?linear(cable)?$/.test(kind)) return { ...common, EA: EA ?? material.missing('EA or E') };
  if (kind === 'exponential')
    return { ...common, law: { type: kind, K: material.needed('K'), a: material.needed('a') } };
  if (kind === 'polynomial')
    return { ...common, law: { type: kind, coefficients: material.numbers('C') ?? [material.missing('C')] } };
  type.log.error(
    material.placeOf('type'),
    `The material model "${kind}" is unknown.`,
    'Use bilinear, exponential or polynomial.',
  );
  return {};
}

/** MoodyCore takes drag on its `diameter`, without π along the axis, and buoyancy from `rho`. */
export function addCableTypes(root: Block, model: ModelBuilder): CableType[] {
  return root.numbered('cableType').map(([id, type]) => {
    const size = sizeOf(type);
    const widening = size.diameter / size.displacing;
    const [Cd, CdAxial] = [
      widening * (type.number('CDn', 'CD') ?? 0),
      (widening * (type.number('CDt') ?? 0)) / Math.PI,
    ];
    const [Ca, CaAxial] = [type.number('CMn', 'CM') ?? 0, type.number('CMt') ?? 0];
    model.add(
      'lineTypes',
      id,
      { mass: size.mass, diameter: size.displacing, ...materialOf(type, size), Cd, CdAxial, Ca, CaAxial },
      type.at,
    );
    return size;
  });
}

function lengthOf(cable: Block, span: number): number {
  const start = cable.block('IC');
  const kind = start?.word('type') ?? 'catenary';
  if (!start || kind.startsWith('catenary')) return cable.needed('length');
  const strains = start.numbers('eps0') ?? (kind === 'straightline' ? undefined : [0]);
  if (!strains) return cable.number('length') ?? span;
  cable.has('length');
  const parts = start.vector(strains.length, 'parts') ?? strains.map(() => 1 / strains.length);
  if (strains.length > 1 || start.has('amplitude', 'periods')) {
    start.skip();
    cable.log.warn(
      start.at,
      `The initial shape of ${cable.label} gives only its length; analyses start from equilibrium.`,
    );
  }
  return span / (1 + dot(parts, strains));
}

const endsOf = (block: Block, vertices: Vertices): string[] => [
  vertices.use(block, 'vertex0', 'startVertex'),
  vertices.use(block, 'vertex1', 'endVertex'),
];

export function addCables(root: Block, model: ModelBuilder, vertices: Vertices): void {
  for (const [id, cable] of root.numbered('cable')) {
    const nodes = endsOf(cable, vertices);
    const span = norm(difference(vertices.positionOf(nodes[0]), vertices.positionOf(nodes[1])));
    const mesh = cable.block('mesh');
    const order = cable.number('P') ?? mesh?.number('P');
    const [start, end] = nodes.map((node) => vertices.clamps.get(node));
    const line = {
      nodes,
      type: String(cable.needed('typeNumber', 'type')),
      length: lengthOf(cable, span),
      segments: cable.number('N') ?? mesh?.number('N'),
      element: 'dg',
      dg: order && { order },
      clamped: (start ?? end) && bends(root, cable) ? { start, end } : undefined,
    };
    model.add('lines', id, line, cable.at);
  }
}

function bends(root: Block, cable: Block): boolean {
  const material = root.block(`cableType${cable.needed('typeNumber', 'type')}`)?.block('materialModel');
  return (material?.number('EI', 'E') ?? 0) > 0;
}

/** The first row holds the lengths, and the first column the speeds. Rows are told apart by their lines. */
function tableOf(component: Block, open: (block: Block, name: string) => number[][]): object | undefined {
  const [words = [], values = []] = [component.words('table'), component.numbers('table')];
  const lines = [...new Set(words.map(({ at }) => at.line))];
  const rows = component.has('file')
    ? open(component, 'file')
    : lines.map((line) => values.filter((_, i) => words[i].at.line === line));
  if (rows.length === 0) return undefined;
  if (rows.length < 3 || rows.some(({ length }) => length !== rows[0].length)) {
    component.log.error(
      component.placeOf('file', 'table'),
      `The table of ${component.label} is not three or more rows of one length.`,
      'Write each row on a line of its own.',
    );
  }
  return {
    lengths: rows[0].slice(1),
    speeds: rows.slice(1).map((row) => row[0]),
    tensions: rows.slice(1).map((row) => row.slice(1)),
  };
}

export function addComponents(
  root: Block,
  model: ModelBuilder,
  vertices: Vertices,
  open: (block: Block, name: string) => number[][],
): void {
  for (const [id, component] of root.numbered('component')) {
    component.has('type');
    const table = tableOf(component, open);
    const connector = {
      nodes: endsOf(component, vertices),
      length: component.number('restLength') ?? 0,
      force: component.number('constantForce'),
      stiffness: component.numbers('stiffness'),
      damping: component.numbers('damping'),
      table,
      compression: (component.number('allowCompression') ?? Number(table !== undefined)) !== 0,
    };
    model.add('connectors', id, connector, component.at);
  }
}
