import {
  InputError,
  locatedMap,
  problemAt,
  type Located,
  type LocatedList,
  type LocatedMap,
} from '@seawright/contracts';
import type { Scope } from '../expressions/scope.ts';
import { describeNode, refuse } from '../reading/scalars.ts';

export const MOST_CASES = 1_000_000;

export function refuseTooMany(node: Located, cases: number): void {
  if (cases > MOST_CASES)
    refuse(node, `The matrix makes ${cases} cases; a stage may have ${MOST_CASES}.`, 'Split the study.');
}

/** Rows that are made when they are asked for. */
export interface Rows<Row = LocatedMap> {
  readonly length: number;
  at(index: number): Row | undefined;
}

/** Every combination, the last key varying fastest. */
function combinations(matrix: LocatedMap): Rows {
  const lists = [...matrix.entries].map(([name, values]) => {
    if (values.kind === 'list' && values.items.length > 0) return values.items.map((value) => [name, value] as const);
    return refuse(
      values,
      `"${name}" in a matrix must list its values, not be ${describeNode(values)}.`,
      `Write ${name}: [first, second].`,
    );
  });
  const countOf = (some: typeof lists): number => some.reduce((count, list) => count * list.length, 1);
  refuseTooMany(matrix, countOf(lists));
  const strides = lists.map((_, i) => countOf(lists.slice(i + 1)));
  return {
    length: lists.length === 0 ? 0 : countOf(lists),
    at: (index) =>
      locatedMap(
        lists.map((list, i) => list[Math.floor(index / strides[i]) % list.length]),
        matrix.at,
      ),
  };
}

function listedRows({ items }: LocatedList): LocatedMap[] {
  const faults = items.filter(({ kind }) => kind !== 'map');
  if (faults.length === 0) return items as LocatedMap[];
  throw new InputError(
    faults.map((row) =>
      problemAt(row.at, `A row of a matrix must be a mapping, not ${describeNode(row)}.`, 'Write { name: value }.'),
    ),
  );
}

/** The values of each case that a `matrix` makes. Throws `InputError` or `Unavailable`. */
export function expandMatrix(source: Located, scope: Scope): Rows {
  let matrix = scope.resolveAll(source);
  if (matrix.kind === 'scalar') {
    if (typeof matrix.value !== 'string')
      refuse(
        matrix,
        `A matrix cannot be ${describeNode(matrix)}.`,
        'Give a mapping of lists, a list of rows or the path of a table.',
      );
    matrix = scope.resolveAll(scope.files.tableNamedBy(matrix));
  }
  const rows = matrix.kind === 'map' ? combinations(matrix) : listedRows(matrix as LocatedList);
  if (rows.length === 0) refuse(source, 'The matrix has no cases.', 'Give it values, or skip the stage with "if".');
  return rows;
}
