import {
  isChannel,
  isGroup,
  isList,
  sameAxes,
  unitOfResult,
  type Axis,
  type Channel,
  type Result,
  type ResultGroup,
} from '@seawright/contracts';
import { Table, type Value } from './table.ts';

/** What says which rows these are: the case, its values, and ids. */
export type Key = readonly [name: string, value: Value];

type Entry = readonly [name: string, result: Result];

const isPlain = (result: Result): result is Value => typeof result !== 'object' || result === null;
const isRow = (result: Result): boolean => isList(result) && result.every(isPlain);
const entriesOf = (group: ResultGroup): Entry[] => [...group.keys()].map((key) => [key, group.get(key) ?? null]);
const singular = (name: string): string => name.replace(/ies$/, 'y').replace(/(?<=ss)es$|(?<!s)s$/, '');
const axisNames = (result: Result): string => (isChannel(result) ? result.axes.map(({ name }) => name).join('-') : '');

/** A list of numbers runs over its index, and a list of texts is one text. */
function asLeaf(result: Result): Value | Channel | undefined {
  if (isPlain(result) || isChannel(result)) return result;
  if (!isList(result) || !result.every(isPlain)) return undefined;
  if (!result.some((entry) => typeof entry === 'number')) return result.join('; ');
  const index = { name: 'index', unit: '', values: Float64Array.from(result.keys()) };
  return {
    kind: 'channel',
    unit: '',
    axes: [index],
    values: Float64Array.from(result, (entry) => Number(entry ?? NaN)),
  };
}

/** Groups of like things by id make rows, where others, such as a member's start, end and along, make tables. */
function areById(entries: readonly Entry[], depth: number): boolean {
  const groups = entries.map(([, result]) => result).filter((result) => result !== null);
  if (depth === 0 || groups.length === 0 || !groups.every(isGroup)) return false;
  const shape = (group: ResultGroup, keys = [...group.keys()]): string =>
    `${keys.join()} ${axisNames(group.get(keys[0]) ?? null)}`;
  return depth === 1 || new Set(groups.map((group) => shape(group))).size === 1;
}

/** Turns the results of a stage's cases into tables, named by the paths that lead to them. */
export class Flattener {
  readonly tables = new Map<string, Table>();

  /** `wanted` says whether anything at or under a path is asked for, and `grown` hears of every block of cells. */
  constructor(
    private readonly wanted: (path: string, leaves: boolean) => boolean,
    private readonly grown: (table: Table, cells: number) => void,
  ) {}

  add(result: Result, path: string, keys: readonly Key[], depth = 0): void {
    const own = singular(path.slice(path.lastIndexOf('.') + 1));
    if (!this.wanted(path, false)) return;
    if (isList(result)) {
      const index = result.every(isRow)
        ? 'row'
        : result.every(isPlain) && keys.at(-1)?.[0] === 'row'
          ? 'column'
          : `${own} index`;
      return result.forEach((entry, i) => this.add(entry, path, [...keys, [index, i]], depth + 1));
    }
    if (!isGroup(result)) return this.addLeaves([['value', result]], path, keys, () => unitOfResult(path));
    const entries = entriesOf(result);
    if (areById(entries, depth))
      return entries.forEach(([id, entry]) => entry && this.add(entry, path, [...keys, [own, id]], depth + 1));
    this.addLeaves(entries, path, keys, (name) => result.unitOf?.(name) ?? unitOfResult(`${path}.${name}`));
    for (const [name, entry] of entries)
      if (asLeaf(entry) === undefined) this.add(entry, `${path}.${name}`, keys, depth + 1);
  }

  private addLeaves(
    entries: readonly Entry[],
    path: string,
    keys: readonly Key[],
    unitOf: (name: string) => string,
  ): void {
    const blocks: { axes: readonly Axis[]; leaves: [string, Value | Channel][] }[] = [];
    for (const [name, entry] of this.wanted(path, true) ? entries : []) {
      const leaf = asLeaf(entry);
      // An axis is a column of every table that runs over it.
      if (leaf === undefined || (isChannel(leaf) && axisNames(leaf) === name)) continue;
      const axes = isChannel(leaf) ? leaf.axes.filter((axis) => axis.name !== '') : [];
      const block = blocks.find((each) => sameAxes(each.axes, axes)) ?? blocks[blocks.push({ axes, leaves: [] }) - 1];
      block.leaves.push([name, leaf]);
    }
    for (const { axes, leaves } of blocks) {
      const name =
        axes.length > 0 && blocks.length > 1
          ? `${path}.${axes.some((axis) => axis.name === 'index') ? leaves[0][0] : `by-${axisNames(leaves[0][1])}`}`
          : path;
      const table = this.tables.get(name) ?? new Table(name);
      this.tables.set(name, table);
      const count = axes.reduce((rows, { values }) => rows * values.length, 1);
      this.grown(table, count * (keys.length + axes.length + leaves.length));
      fillBlock(table, count, keys, axes, leaves, unitOf);
    }
  }
}

function fillBlock(
  table: Table,
  count: number,
  keys: readonly Key[],
  axes: readonly Axis[],
  leaves: readonly (readonly [string, Value | Channel])[],
  unitOf: (name: string) => string,
): void {
  const taken = new Set<string>();
  const fill = (name: string, unit: string, valueAt: (row: number) => Value): void => {
    if (taken.has(name)) return fill(`${name}'`, unit, valueAt);
    taken.add(name);
    table.fill(name, unit, count, valueAt);
  };
  for (const [name, value] of keys) fill(name, '', () => value);
  let step = count;
  for (const { name, unit, values } of axes) {
    const stride = (step /= values.length);
    fill(name, unit, (row) => values[Math.floor(row / stride) % values.length]);
  }
  for (const [name, leaf] of leaves) {
    const unit = (isChannel(leaf) && leaf.unit) || unitOf(name);
    const finite = (values: Float64Array) => (row: number) => (Number.isNaN(values[row]) ? null : values[row]);
    if (!isChannel(leaf)) fill(name, typeof leaf === 'number' ? unit : '', () => leaf);
    else if (!leaf.imaginary) fill(name, unit, finite(leaf.values));
    else
      for (const [part, values] of [
        ['real', leaf.values],
        ['imaginary', leaf.imaginary],
      ] as const)
        fill(`${name}.${part}`, unit, finite(values));
  }
  table.rows += count;
}
