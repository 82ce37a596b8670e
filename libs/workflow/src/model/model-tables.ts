import {
  InputError,
  inputSchemas,
  locatedMap,
  problemAt,
  suggest,
  type JsonSchema,
  type Located,
  type LocatedMap,
  type LocatedScalar,
  type Problem,
} from '@seawright/contracts';
import type { Scope } from '../expressions/scope.ts';
import { isExpression, textOf } from '../expressions/values.ts';
import { nameAmong } from '../reading/tables.ts';
import { columnsFor, type Target } from './table-columns.ts';

const PARTS = new Map(Object.entries(inputSchemas.model.properties ?? {}));
const ID = 'id';

type Filled = readonly [target: Target, cell: LocatedScalar];

const isEmpty = (cell: Located): boolean => cell.kind === 'scalar' && cell.value === null;

/** The value that the cells of a row make from a depth of their paths on. */
function nested(cells: readonly Filled[], depth: number, problems: Problem[]): Located {
  const [[first, cell]] = cells;
  const whole = cells.find(([{ path }]) => path.length === depth);
  if (whole && cells.length > 1)
    problems.push(problemAt(whole[1].at, 'This value is also given by another column.', 'Empty one of the cells.'));
  if (whole) return whole[1];
  const under = (step: string | number): Filled[] => cells.filter(([{ path }]) => path[depth] === step);
  if (typeof first.path[depth] === 'string') {
    const keys = new Set(cells.map(([{ path }]) => String(path[depth])));
    return locatedMap(
      [...keys].map((key) => [
        key,
        nested(
          cells.filter(([{ path }]) => String(path[depth]) === key),
          depth + 1,
          problems,
        ),
      ]),
      cell.at,
    );
  }
  const items = Array.from({ length: first.length ?? 0 }, (_, i): Located[] =>
    under(i).length > 0
      ? [nested(under(i), depth + 1, problems)]
      : first.partial
        ? [{ kind: 'scalar', value: 0, at: cell.at }]
        : [],
  );
  return { kind: 'list', items: items.flat(), at: cell.at };
}

/** An empty cell leaves its key out, unless that would quietly make a number zero. */
function wouldBeZero({ path, schema, length }: Target, filled: readonly Filled[]): boolean {
  const list = path.slice(0, -1).join('.');
  return (
    schema.default === 0 ||
    (length !== undefined && filled.some(([other]) => other.length && other.path.slice(0, -1).join('.') === list))
  );
}

/** Each row as an id and an entry. `idNames` are what the column of ids may be called; with none, there is no such column. */
function readRows(
  node: LocatedScalar,
  entry: JsonSchema,
  idNames: readonly string[],
  scope: Scope,
): (readonly [string, Located])[] {
  const table = scope.files.tableNamedBy(node, true);
  const rows = table.items as readonly LocatedMap[];
  const [columns, problems]: [Map<string, Target>, Problem[]] = [columnsFor(entry), []];
  const header = [...rows[0].entries.keys()];
  const idColumn = idNames.map((name) => nameAmong(name, header)).find((name) => name !== undefined);
  if (idNames.length > 0 && idColumn === undefined)
    problems.push(problemAt(table.at, `The table has no column "${idNames[0]}".`, 'Add it, with the id of each row.'));
  const targets = header.flatMap((column) => {
    const target = columns.get(nameAmong(column, [...columns.keys()]) ?? '');
    if (column === idColumn) return [];
    if (!target)
      problems.push(
        problemAt(
          rows[0].entries.get(column)?.keyAt ?? table.at,
          `Unknown column "${column}".`,
          suggest(column, [...idNames, ...columns.keys()]),
        ),
      );
    return target ? [[column, target] as const] : [];
  });
  if (problems.length > 0) throw new InputError(problems);

  const entries = rows.flatMap(({ entries: cells, at }) => {
    const all = targets.map(([column, target]): Filled => [target, cells.get(column) as LocatedScalar]);
    const filled = all.filter(([, cell]) => !isEmpty(cell));
    const id = cells.get(idColumn ?? '') as LocatedScalar | undefined;
    all.forEach(([target, cell], i) => {
      if (isEmpty(cell) && wouldBeZero(target, filled))
        problems.push(
          problemAt(
            cell.at,
            `This row has no value for "${targets[i][0]}".`,
            'Fill it in; an empty cell is not taken as zero.',
          ),
        );
    });
    if (filled.length > 0 && !(id && isEmpty(id)))
      return [[id ? textOf(id) : '', { ...nested(filled, 0, problems), at, keyAt: at }] as const];
    problems.push(
      problemAt(at, `This row has ${filled.length > 0 ? 'no id' : 'only an id'}.`, 'Fill it in, or remove it.'),
    );
    return [];
  });
  if (problems.length > 0) throw new InputError(problems);
  return entries;
}

function byId(rows: readonly (readonly [string, Located])[], { at }: Located): LocatedMap {
  const entries = new Map<string, Located>();
  const repeated = rows.flatMap(([id, entry]) => {
    const earlier = entries.get(id);
    entries.set(id, earlier ?? entry);
    return earlier
      ? problemAt(entry.at, `Duplicate id "${id}": it is also on line ${earlier.at.line}.`, 'Rename or remove one.')
      : [];
  });
  if (repeated.length > 0) throw new InputError(repeated);
  return { kind: 'map', entries, at };
}

/** Rows that share an id make one list, as the loads of a load case do. */
function listsById(rows: readonly (readonly [string, Located])[], { at }: Located): LocatedMap {
  const lists = new Map<string, Located[]>();
  for (const [id, entry] of rows)
    lists
      .set(id, lists.get(id) ?? [])
      .get(id)
      ?.push(entry);
  return locatedMap(
    [...lists].map(([id, items]) => [id, { kind: 'list', items, at: items[0].at }]),
    at,
  );
}

/** An expression names a table only if it is known now, and gives text. */
function pathIn(node: Located, scope: Scope): LocatedScalar | undefined {
  let resolved = node;
  try {
    if (isExpression(node)) resolved = scope.resolve(node);
  } catch {
    return undefined;
  }
  return resolved.kind === 'scalar' && typeof resolved.value === 'string' ? resolved : undefined;
}

function expandPart(name: string, node: Located, scope: Scope): Located {
  const part = PARTS.get(name);
  const entry = part?.additionalProperties;
  if (!entry) return node;
  const item = (entry.items?.anyOf ?? entry.items?.properties) ? entry.items : undefined;
  const path = pathIn(node, scope);
  const idNames = item
    ? ['case', ID, 'name']
    : part['x-keys-refer']
      ? ['node', ID]
      : [ID, name.replace(/s$/, ''), 'name'];
  if (path)
    return { ...(item ? listsById : byId)(readRows(path, item ?? entry, idNames, scope), node), keyAt: node.keyAt };
  if (!item || node.kind !== 'map') return node;
  const lists = [...node.entries].map(([id, list]): [string, Located] => {
    const own = pathIn(list, scope);
    return [
      id,
      own
        ? { kind: 'list', items: readRows(own, item, [], scope).map(([, row]) => row), at: list.at, keyAt: list.keyAt }
        : list,
    ];
  });
  return { ...node, entries: new Map(lists) };
}

/** A piece of a model with the tables that it names read in: `nodes: nodes.csv`. Throws `InputError`. */
export function withTables(piece: LocatedMap, scope: Scope): LocatedMap {
  const problems: Problem[] = [];
  const parts = [...piece.entries].map(([name, node]): [string, Located] => {
    try {
      return [name, expandPart(name, node, scope)];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems.push(...error.findings);
      return [name, node];
    }
  });
  if (problems.length > 0) throw new InputError(problems);
  return { ...piece, entries: new Map(parts) };
}
