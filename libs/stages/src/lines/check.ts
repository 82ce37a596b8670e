import {
  rounded,
  type DraftModel,
  type Finding,
  type Line,
  type LineType,
  type Path,
  type Seabed,
} from '@seawright/contracts';
import { sectionsOf } from '@seawright/geometry';
import { ascends, norm } from '@seawright/numerics';
import { seabedShapeOf } from '@seawright/soil/seabed-shape';

/** The key to point at, the message after the entry's name, and the remedy. */
type Fault = readonly [key: string | undefined, message: string, remedy: string];

/** An anchor may lie under the bed by this share of the depth, as figures are rounded. */
const ROUNDED_DEPTH = 1e-3;

function* typeFaults(type: LineType, { environment }: DraftModel): Generator<Fault> {
  const { law, EA, viscoelastic, BA } = type;
  if ('law' in type === 'EA' in type) yield [undefined, 'needs either "EA" or "law".', 'Give one of the two.'];
  if (environment?.water && !('diameter' in type))
    yield [
      undefined,
      'has no diameter, which buoyancy, drag and the seabed act on.',
      'Give that of a cylinder of the same volume.',
    ];
  else if ('CdWind' in type && !('diameter' in type))
    yield ['CdWind', 'has no diameter for the wind to act on.', 'Give one.'];
  if (law?.type === 'table' && Array.isArray(law.points)) {
    const points = law.points.filter(({ strain, tension }, i) => i > 0 || strain !== 0 || tension !== 0);
    const rises =
      ascends([0, ...points.map(({ strain }) => strain)]) && ascends([0, ...points.map(({ tension }) => tension)]);
    if (!rises || points.length === 0)
      yield ['law', 'has a table whose strain and tension do not both rise from zero.', 'Put its rows in order.'];
  }
  if (law?.type === 'polynomial' && !((law.coefficients.find((c) => c !== 0) ?? 0) > 0))
    yield ['law', 'has a tension that does not rise with its first strain.', 'Check the signs of the coefficients.'];
  if (viscoelastic && !(EA !== undefined && viscoelastic.EA > EA))
    yield ['viscoelastic', 'is not stiffer under quick loading than at rest.', 'Give it an EA, and a larger one here.'];
  if (viscoelastic && BA === 0 && viscoelastic.BA === 0)
    yield ['viscoelastic', 'is viscoelastic without any damping.', 'Give it BA.'];
}

function* lengthFaults(line: Line): Generator<Fault> {
  if ('sections' in line === 'type' in line)
    return yield [undefined, 'needs either "type" or "sections".', 'Give one of the two.'];
  if ('sections' in line && 'length' in line)
    return yield ['length', 'has both sections and a length.', 'Give each section its own.'];
  const open = ('sections' in line ? (line.sections ?? []) : [line]).filter((part) => !('length' in part)).length;
  const targets = ['pretension', 'tension'].filter((key) => key in line);
  if (open > 1) yield ['sections', `has ${open} sections without a length.`, 'Only one can follow from a tension.'];
  else if (open > targets.length) yield [undefined, 'has no length.', 'Give it "length", "pretension" or "tension".'];
  else if (open < targets.length)
    yield [
      targets[0],
      'has more than one of length, pretension and tension.',
      'Keep one, as each follows from the others.',
    ];
}

function* elementFaults(line: Line, { lineTypes, environment }: DraftModel): Generator<Fault> {
  const { element, clamped } = line;
  const types = sectionsOf(line).flatMap(({ type }) => lineTypes?.[type] ?? []);
  const bends = types.some(({ EI }) => EI > 0);
  if (line.dg && element !== 'dg')
    yield ['dg', 'has settings for dg elements, but has none.', 'Remove this, or set element: dg.'];
  if (line.integration && element !== 'curved')
    yield ['integration', 'has no curved elements to integrate.', 'Remove this, or set element: curved.'];
  if (clamped && types.length > 0 && !bends)
    yield ['clamped', 'is clamped, but has no bending stiffness.', 'Give its type EI, or remove this.'];
  if ([clamped?.start, clamped?.end].some((direction) => direction && norm(direction) === 0))
    yield ['clamped', 'is clamped in no direction.', 'Give a vector along the line.'];
  if (element !== 'catenary') return;
  const other = 'Use straight or curved elements.';
  if (bends || types.some(({ law, compression }) => law !== undefined || compression > 0))
    yield ['element', 'is a catenary, which has a constant EA and takes no bending or compression.', other];
  if (environment?.seabed?.grid ?? environment?.seabed?.slope?.angle)
    yield ['element', 'is a catenary, which needs a level seabed.', other];
}

function* lineFaults(line: Line, model: DraftModel): Generator<Fault> {
  const { environment, nodes, supports = {} } = model;
  yield* lengthFaults(line);
  yield* elementFaults(line, model);
  if (line.nodes[0] === line.nodes[1])
    yield ['nodes', `starts and ends at node "${line.nodes[0]}".`, 'Give it two nodes.'];
  const bed = environment && [...gridFaults(environment.seabed)].length === 0 ? seabedShapeOf(environment) : undefined;
  for (const id of line.nodes) {
    const position = nodes?.[id];
    if (!bed || !position || !(id in supports)) continue;
    const level = bed.levelAt(position[0], position[1]);
    if (level - position[2] <= ROUNDED_DEPTH * bed.depth) continue;
    yield [
      'nodes',
      `is held at node "${id}", ${rounded(level - position[2], 3)} m below the seabed, which is at z = ${rounded(level)} m there.`,
      'Raise the node, or check the water depth.',
    ];
  }
}

function* gridFaults(seabed: Seabed | undefined): Generator<Fault> {
  const grid = seabed?.grid;
  if (!grid) return;
  if (seabed.slope) yield ['slope', 'has both a slope and a grid.', 'Keep one.'];
  if (!ascends(grid.x) || !ascends(grid.y))
    yield ['grid', 'has a grid whose x or y do not ascend.', 'Put them in order.'];
  if (grid.depths.length !== grid.y.length || grid.depths.some((row) => row.length !== grid.x.length))
    yield [
      'grid',
      `needs ${grid.y.length} rows of ${grid.x.length} depths.`,
      'Give one row for each y, with a depth for each x.',
    ];
}

const findingsOf = (name: string, path: Path, faults: Iterable<Fault>): Finding[] =>
  [...faults].map(([key, message, remedy]) => ({
    message: `${name} ${message}`,
    remedy,
    path: key ? [...path, key] : path,
  }));

function checkLineLoads({ loadCases = {}, lines }: DraftModel): Finding[] {
  return Object.entries(loadCases).flatMap(([name, loads = []]) =>
    loads.flatMap((load, i) => {
      if (!('line' in load) || lines?.[load.line]?.element !== 'catenary') return [];
      const message = `Line "${load.line}" is a catenary, which takes no load but its weight.`;
      return { message, remedy: 'Give it straight or curved elements.', path: ['model', 'loadCases', name, i] };
    }),
  );
}

/** What is wrong with lines and the seabed beyond what their schema can say. */
export function checkLines(model: DraftModel): Finding[] {
  const { lineTypes = {}, lines = {}, environment } = model;
  const dry: Fault[] =
    environment?.seabed && !('water' in environment)
      ? [[undefined, 'has no depth, as there is no water.', 'Add water: { depth: … }.']]
      : [];
  return [
    ...findingsOf('The seabed', ['model', 'environment', 'seabed'], [...dry, ...gridFaults(environment?.seabed)]),
    ...Object.entries(lineTypes).flatMap(([id, type]) =>
      findingsOf(`Line type "${id}"`, ['model', 'lineTypes', id], type ? typeFaults(type, model) : []),
    ),
    ...Object.entries(lines).flatMap(([id, line]) =>
      findingsOf(`Line "${id}"`, ['model', 'lines', id], line ? lineFaults(line, model) : []),
    ),
    ...checkLineLoads(model),
  ];
}
