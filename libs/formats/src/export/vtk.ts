import { headingOf } from './table.ts';
import { escapeXml, XML_DECLARATION } from './xml.ts';

export interface PointField {
  readonly name: string;
  readonly unit: string;
  /** One or three for each point. */
  readonly values: Float64Array;
}

/** Lines through points, with results at the points. */
export interface LineFrame {
  /** The number of points of each line. */
  readonly lines: readonly number[];
  readonly points: Float64Array;
  readonly fields: readonly PointField[];
}

const VTK_LINE = 3;
const TYPES: Readonly<Record<string, string>> = { Float64Array: 'Float64', Int32Array: 'Int32', Uint8Array: 'UInt8' };

function dataArray(name: string, values: Float64Array | Int32Array | Uint8Array, components = 1): string {
  const bytes = Buffer.concat([
    new Uint8Array(Uint32Array.of(values.byteLength).buffer),
    new Uint8Array(values.buffer, values.byteOffset, values.byteLength),
  ]);
  const shape = components > 1 ? ` NumberOfComponents="${components}"` : '';
  return `<DataArray type="${TYPES[values.constructor.name]}" Name="${escapeXml(name)}"${shape} format="binary">${bytes.toString('base64')}</DataArray>\n`;
}

const vtkFile = (type: string, body: string): string =>
  `${XML_DECLARATION}<VTKFile type="${type}" version="1.0" byte_order="LittleEndian" header_type="UInt32">\n<${type}>\n${body}</${type}>\n</VTKFile>\n`;

/** An unstructured grid of two-point cells, each with the number of its line as `part`. */
export function vtuText({ lines, points, fields }: LineFrame): string {
  const [ends, parts]: number[][] = [[], []];
  let first = 0;
  lines.forEach((count, line) => {
    for (let point = first; point < first + count - 1; point++) {
      ends.push(point, point + 1);
      parts.push(line);
    }
    first += count;
  });
  const cells = [
    dataArray('connectivity', Int32Array.from(ends)),
    dataArray(
      'offsets',
      Int32Array.from(parts, (_, i) => 2 * (i + 1)),
    ),
    dataArray(
      'types',
      Uint8Array.from(parts, () => VTK_LINE),
    ),
  ];
  return vtkFile(
    'UnstructuredGrid',
    `<Piece NumberOfPoints="${first}" NumberOfCells="${parts.length}">\n` +
      `<Points>\n${dataArray('points', points, 3)}</Points>\n<Cells>\n${cells.join('')}</Cells>\n` +
      `<PointData>\n${fields.map((field) => dataArray(headingOf(field), field.values, field.values.length / first)).join('')}</PointData>\n` +
      `<CellData>\n${dataArray('part', Int32Array.from(parts))}</CellData>\n</Piece>\n`,
  );
}

/** The collection that ParaView plays. */
export const pvdText = (frames: readonly { readonly at: number; readonly file: string }[]): string =>
  vtkFile(
    'Collection',
    frames.map(({ at, file }) => `<DataSet timestep="${at}" file="${escapeXml(file)}"/>\n`).join(''),
  );
