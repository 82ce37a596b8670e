import { InputError, problemAt, suggest, type JsonSchema, type Located, type LocatedList } from '@seawright/contracts';

/** The known name that a header means: the same, or else the only one that differs in letter case alone. */
export function nameAmong(name: string, known: readonly string[]): string | undefined {
  const alike = known.filter((key) => key.toLowerCase() === name.toLowerCase());
  return known.includes(name) ? name : alike.length === 1 ? alike[0] : undefined;
}

/** The rows of a table under the keys of their schema. A faulty header is reported once, not on every row. */
export function rowsFor(table: LocatedList, { properties, required = [] }: JsonSchema): LocatedList {
  const [first] = table.items;
  if (!properties || first.kind !== 'map') return table;
  const known = Object.keys(properties);
  const keys = new Map([...first.entries.keys()].map((column) => [column, nameAmong(column, known)]));
  const found = [...keys.values()];
  const problems = [...first.entries].flatMap(([column, { keyAt, at }], i) => {
    if (found[i] === undefined) return problemAt(keyAt ?? at, `Unknown column "${column}".`, suggest(column, known));
    const repeated = found.indexOf(found[i]) < i;
    return repeated ? problemAt(keyAt ?? at, `There are two columns "${found[i]}".`, 'Remove one.') : [];
  });
  for (const key of problems.length === 0 ? required : []) {
    const { default: preset, description = 'it is required.' } = properties[key];
    if (preset === undefined && !found.includes(key))
      problems.push(problemAt(table.at, `The table has no column "${key}".`, `Add it: ${description}`));
  }
  if (problems.length > 0) throw new InputError(problems);
  const renamed = (row: Located): Located =>
    row.kind === 'map'
      ? { ...row, entries: new Map([...row.entries].map(([column, cell]) => [keys.get(column) ?? column, cell])) }
      : row;
  return { ...table, items: table.items.map(renamed) };
}
