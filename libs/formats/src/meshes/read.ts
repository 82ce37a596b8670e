import type { Place } from '@seawright/contracts';
import type { Vector } from '@seawright/contracts/hulls';
import type { NamedFile } from '@seawright/contracts/schemas/table';
import { numberIn } from '../deck-text.ts';
import { leadingNumbers, linesOf, numberOf, refuseAt, startOf, type NumericLine } from '../numeric-lines.ts';

/** A panel as its file has it: three or four corners, anticlockwise from the water. */
export interface FilePanel {
  readonly corners: readonly Vector[];
  readonly at: Place;
}

export interface PanelFile {
  readonly format: 'stl' | 'gdf' | 'nemoh';
  /** With the mirror images that the file implies. */
  readonly panels: readonly FilePanel[];
  /** GRAV of a GDF file, which gives its unit of length away. */
  readonly gravity?: { readonly value: number; readonly at: Place };
}

const inThrees = (numbers: readonly number[]): Vector[] =>
  Array.from({ length: numbers.length / 3 }, (_, i) => numbers.slice(3 * i, 3 * i + 3));

function unfolded(panels: readonly FilePanel[], axis: number, flag: number, { at }: NumericLine): readonly FilePanel[] {
  if (flag !== 0 && flag !== 1) refuseAt(at, `A symmetry flag is ${flag}.`, 'It must be 0 or 1.');
  const image = ({ corners, at: place }: FilePanel): FilePanel => ({
    corners: corners.map((corner) => corner.with(axis, -corner[axis])).reverse(),
    at: place,
  });
  return flag === 1 ? [...panels, ...panels.map(image)] : panels;
}

function readStl(lines: readonly NumericLine[]): FilePanel[] {
  const words = lines.flatMap((line) => line.words);
  const panels: { corners: Vector[]; at: Place }[] = [];
  words.forEach(({ text, at }, i) => {
    if (text.toLowerCase() === 'facet') panels.push({ corners: [], at });
    if (text.toLowerCase() === 'vertex')
      panels.at(-1)?.corners.push(leadingNumbers({ at, text, words: words.slice(i + 1, i + 4) }, ['x', 'y', 'z']));
  });
  const odd = panels.find(({ corners }) => corners.length !== 3);
  if (odd) refuseAt(odd.at, `This facet has ${odd.corners.length} vertices.`, 'It needs three.');
  const last = lines[lines.length - 1];
  if (!/endsolid/i.test(last.text)) refuseAt(last.at, 'The file ends without "endsolid".', 'It may be cut short.');
  return panels;
}

/** WAMIT manual, section 6.1: a title, ULEN and GRAV, ISX and ISY, the number of panels, then their corners in free format. */
function readGdf(lines: readonly NumericLine[]): readonly FilePanel[] {
  const [, symmetry, counted, ...rest] = lines;
  const [[inX, inY], [count]] = [
    leadingNumbers(symmetry, ['ISX', 'ISY']),
    leadingNumbers(counted, ['the number of panels']),
  ];
  const words = rest.flatMap((line) => line.words);
  if (words.length !== 12 * count)
    refuseAt(
      counted.at,
      `${count} panels need ${12 * count} numbers, and the file has ${words.length}.`,
      'Only low-order GDF files can be read.',
    );
  const panels = Array.from({ length: count }, (_, p) => ({
    corners: inThrees(words.slice(12 * p, 12 * p + 12).map(numberOf)),
    at: words[12 * p].at,
  }));
  return unfolded(unfolded(panels, 0, inX, symmetry), 1, inY, symmetry);
}

function panelsOf(lines: readonly NumericLine[], nodes: ReadonlyMap<number, Vector>): FilePanel[] {
  return lines.map((line) => ({
    corners: leadingNumbers(line, ['node 1', 'node 2', 'node 3', 'node 4']).map(
      (id) => nodes.get(id) ?? refuseAt(line.at, `There is no node ${id}.`, 'Check the list above.'),
    ),
    at: line.at,
  }));
}

/** The solver's mesh: "2" and a symmetry flag, numbered nodes, panels, and a line of zeros after each list. */
function readNemoh(lines: readonly NumericLine[]): readonly FilePanel[] {
  const [endOfNodes, endOfPanels] = lines.flatMap(({ words }, i) => (i > 0 && numberIn(words[0]) === 0 ? i : []));
  if (endOfPanels === undefined)
    refuseAt(
      lines[lines.length - 1].at,
      'The nodes and the panels must each end with a line of zeros.',
      'The file may be cut short.',
    );
  const nodes = new Map(
    lines
      .slice(1, endOfNodes)
      .map((line) => leadingNumbers(line, ['number', 'x', 'y', 'z']))
      .map(([id, ...position]) => [id, position]),
  );
  return unfolded(panelsOf(lines.slice(endOfNodes + 1, endOfPanels), nodes), 1, numberOf(lines[0].words[1]), lines[0]);
}

/** The input of Nemoh's mesher: the numbers of nodes and of panels, then both. */
function readNemohOutline([first, second, ...rest]: readonly NumericLine[]): FilePanel[] {
  const [nodes, panels] = [first, second].map(({ words }) => numberOf(words[0]));
  if (rest.length !== nodes + panels)
    refuseAt(
      first.at,
      `${nodes} nodes and ${panels} panels need as many lines, and the file has ${rest.length}.`,
      'Check the counts.',
    );
  return panelsOf(
    rest.slice(nodes),
    new Map(rest.slice(0, nodes).map((line, i) => [i + 1, leadingNumbers(line, ['x', 'y', 'z'])])),
  );
}

/** How many numbers a line starts with. */
function numeric(line: NumericLine | undefined): number {
  const other = line?.words.findIndex((word) => numberIn(word) === undefined) ?? 0;
  return other < 0 ? (line?.words.length ?? 0) : other;
}

/** Throws `InputError` with the place of the first fault. */
export function readPanelFile(file: NamedFile): PanelFile {
  const lines = linesOf(file);
  const untitled = lines.filter(({ at }) => at.line > 1);
  const found = ((): PanelFile | undefined => {
    if (/^\s*solid/i.test(file.text) && /\bfacet\b/i.test(file.text)) return { format: 'stl', panels: readStl(lines) };
    if (numeric(lines[0]) >= 2 && numberIn(lines[0].words[0]) === 2 && numeric(lines[1]) === 4)
      return { format: 'nemoh', panels: readNemoh(lines) };
    if (numeric(lines[0]) === 1 && numeric(lines[1]) === 1 && numeric(lines[2]) === 3)
      return { format: 'nemoh', panels: readNemohOutline(lines) };
    if (numeric(untitled[0]) >= 2 && numeric(untitled[1]) >= 2 && numeric(untitled[2]) >= 1)
      return {
        format: 'gdf',
        panels: readGdf(untitled),
        gravity: { value: numberOf(untitled[0].words[1]), at: untitled[0].words[1].at },
      };
    return undefined;
  })();
  if (!found) refuseAt(startOf(file), 'This is not an STL, GDF or Nemoh mesh.', 'A binary STL file may be cut short.');
  return found.panels.length > 0 ? found : refuseAt(startOf(file), 'The mesh has no panels.', 'Check the file.');
}
