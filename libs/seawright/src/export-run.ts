import { InputError, suggest, type FinishedCase, type Json } from '@seawright/contracts';
import {
  csvParts,
  Flattener,
  parquetBytes,
  pvdText,
  vtuText,
  workbookBytes,
  type Key,
  type Table,
} from '@seawright/formats/export/index';
import { seriesOf } from '@seawright/stages/export/frames';
import { fileNameOf, RunFolder, type FinishedStage } from '@seawright/workflow';
import { closeSync, mkdirSync, openSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { toolkit } from './toolkit.ts';

export const EXPORT_FORMATS = ['csv', 'xlsx', 'parquet', 'vtk'] as const;

export interface ExportOptions {
  readonly format: (typeof EXPORT_FORMATS)[number];
  /** The folder to write into. */
  readonly out: string;
  /** Stages, or paths under them such as `storm.reactions`. All if empty. */
  readonly select: readonly string[];
}

/** The tables of a stage are held in memory. */
const MOST_CELLS = 100_000_000;

type Write = (name: string, parts: Iterable<string | Uint8Array>) => void;

const isUnder = (path: string, prefix: string): boolean => path === prefix || path.startsWith(`${prefix}.`);

function keysOf({ index, values }: FinishedCase): Key[] {
  const plain = (value: Json): Key[1] => (typeof value === 'object' && value !== null ? JSON.stringify(value) : value);
  return index === undefined
    ? []
    : [['case', index], ...Object.entries(values).map(([name, value]): Key => [`case.${name}`, plain(value)])];
}

/** Over an axis without a name, the numbers of a single state keep their units. */
function withUnits(finished: FinishedCase): FinishedCase {
  const find: FinishedCase['find'] = (kind) => {
    const found = finished.find(kind);
    return found && kind === 'response' && !('axis' in found && found.axis)
      ? { ...found, axis: { name: '', unit: '', values: Float64Array.of(0) } }
      : found;
  };
  const { stage, index, values, kinds } = finished;
  return { stage, index, values, kinds, find, identity: (kind) => finished.identity(kind) };
}

function tablesOf({ id, definition, cases }: FinishedStage, select: readonly string[], leftOut: Set<string>): Table[] {
  let [cells, sampled] = [0, false];
  const wanted = (path: string, leaves: boolean): boolean => {
    if (select.length > 0 && !select.some((prefix) => isUnder(path, prefix) || (!leaves && isUnder(prefix, path))))
      return false;
    const bulky = sampled && path === `${id}.members.along` && !select.includes(path);
    if (bulky) leftOut.add(path);
    return !bulky;
  };
  const flattener = new Flattener(wanted, (table, more) => {
    if ((cells += more) <= MOST_CELLS) return;
    throw new InputError([
      {
        message: `With ${table.name}, the tables of "${id}" have more than ${MOST_CELLS} cells.`,
        remedy: 'Export them in parts, with --select.',
      },
    ]);
  });
  for (const finished of cases) {
    const view = definition.view(withUnits(finished));
    sampled =
      !definition.makes.includes('envelope') &&
      (!definition.makes.includes('response') || finished.find('response')?.axis !== undefined);
    flattener.add(view, id, keysOf(finished));
  }
  return [...flattener.tables.values()];
}

function writeSeries({ id, definition, cases }: FinishedStage, write: Write): void {
  for (const finished of cases) {
    const series = seriesOf(finished, definition.makes, definition.view(finished));
    if (!series || series.at.length === 0) continue;
    const name = fileNameOf(id) + (finished.index === undefined ? '' : `.case-${finished.index}`);
    const frames = series.at.map((at, i) => ({ at, file: `${name}/${i}.vtu` }));
    frames.forEach(({ file }, i) => write(file, [vtuText(series.frame(i))]));
    write(`${name}.pvd`, [pvdText(frames)]);
  }
}

function writeFile(path: string, parts: Iterable<string | Uint8Array>): void {
  mkdirSync(dirname(path), { recursive: true });
  const descriptor = openSync(`${path}.partial`, 'w');
  try {
    for (const part of parts) writeFileSync(descriptor, part);
  } finally {
    closeSync(descriptor);
  }
  renameSync(`${path}.partial`, path);
}

export interface Exported {
  /** The files to open. */
  readonly written: readonly string[];
  /** Tables along members in every sample, which are written only if they are selected by name. */
  readonly leftOut: readonly string[];
}

/** Throws `InputError`. */
export function exportRun(folder: string, { format, out, select }: ExportOptions): Exported {
  const leftOut = new Set<string>();
  const all = new RunFolder(folder, toolkit).stages.filter(({ cases }) => cases.length > 0);
  const ids = all.map(({ id }) => id);
  const stages = all.filter(({ id }) => select.length === 0 || select.some((path) => isUnder(path, id)));
  const refuseUnless = (known: (path: string) => boolean, names: readonly string[]): void => {
    const unknown = select.filter((path) => !known(path));
    if (unknown.length > 0)
      throw new InputError(
        unknown.map((path) => ({
          message: `The run has no results "${path}" to export as ${format}.`,
          remedy: suggest(path, names),
        })),
      );
  };
  refuseUnless((path) => ids.some((id) => (format === 'vtk' ? path === id : isUnder(path, id))), ids);

  const [written, sheets, names]: [string[], Table[], string[]] = [[], [], []];
  const write: Write = (name, parts) => {
    writeFile(join(out, name), parts);
    if (!name.endsWith('.vtu')) written.push(join(out, name));
  };
  for (const stage of stages) {
    if (format === 'vtk') writeSeries(stage, write);
    for (const table of format === 'vtk' ? [] : tablesOf(stage, select, leftOut)) {
      const name = `${fileNameOf(stage.id)}${table.name.slice(stage.id.length).split('.').map(fileNameOf).join('.')}.${format}`;
      names.push(table.name);
      if (format === 'xlsx') sheets.push(table);
      else write(name, format === 'csv' ? csvParts(table) : [parquetBytes(table)]);
    }
  }
  if (format !== 'vtk')
    refuseUnless(
      (path) => names.some((name) => isUnder(name, path)),
      stages.flatMap(({ id, definition }) => Object.keys(definition.results).map((key) => `${id}.${key}`)),
    );
  if (sheets.length > 0) write('results.xlsx', [workbookBytes(sheets)]);
  if (written.length === 0)
    throw new InputError([
      {
        message: `The run has nothing to export as ${format}.`,
        remedy: 'VTK shows the members and lines of an analysis.',
      },
    ]);
  return { written, leftOut: [...leftOut] };
}
