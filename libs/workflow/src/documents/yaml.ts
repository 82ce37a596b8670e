import { InputError, locatedMap, problemAt, type Located, type Place, type SourceFile } from '@seawright/contracts';
import {
  isAlias,
  isMap,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  type Alias,
  type Node,
  type Scalar,
  type YAMLError,
  type YAMLMap,
} from 'yaml';
import type { ProblemList } from '../problem-list.ts';

const MOST_DEPTH = 100;
/** Values that aliases may stand for in all, which stops a small file from unfolding without end. */
const MOST_ALIASED = 5_000_000;
const MERGE_KEY = '<<';

function remedyFor({ code }: YAMLError, line: string): string {
  if (code === 'TAB_AS_INDENT') return 'Indent with spaces.';
  if (code === 'MULTIPLE_DOCS') return 'Keep one document in a file.';
  if (/[:,[{-]\s*=/.test(line))
    return 'Put an expression in quotes if it holds ": ", or stands inside { } or [ ] and holds a bracket or a comma.';
  return 'Check the indentation, brackets and quotes here.';
}

class Converter {
  private readonly anchors = new Map<string, { value: Located; size: number }>();
  private values = 0;
  private aliased = 0;

  constructor(
    private readonly place: (offset: number) => Place,
    private readonly problems: ProblemList,
  ) {}

  /** Undefined, with a problem, where there is no usable value. */
  convert(node: Node, depth: number): Located | undefined {
    const at = this.place(node.range?.[0] ?? 0);
    if (depth > MOST_DEPTH)
      throw new InputError([problemAt(at, `The file nests deeper than ${MOST_DEPTH} levels.`, 'Flatten it.')]);
    if (isAlias(node)) return this.alias(node, at);
    const before = this.values++;
    let value: Located | undefined;
    if (isMap(node)) value = this.mapping(node, at, depth);
    else if (isSeq(node))
      value = { kind: 'list', items: node.items.flatMap((item) => this.item(item, at, depth) ?? []), at };
    else value = this.scalar(node, at);
    if (value && node.anchor) this.anchors.set(node.anchor, { value, size: this.values - before });
    return value;
  }

  private item(item: unknown, at: Place, depth: number): Located | undefined {
    if (isScalar(item) || isMap(item) || isSeq(item) || isAlias(item)) return this.convert(item, depth + 1);
    this.problems.at(at, 'A value is missing here.', 'Give it one; write null to remove an earlier value.');
    return undefined;
  }

  private alias({ source }: Alias, at: Place): Located | undefined {
    const anchor = this.anchors.get(source);
    if (!anchor)
      this.problems.at(
        at,
        `No anchor &${source} is complete before this alias.`,
        'Define it above; put text that starts with * in quotes.',
      );
    this.values += anchor?.size ?? 0;
    this.aliased += anchor?.size ?? 0;
    if (this.aliased > MOST_ALIASED)
      throw new InputError([
        problemAt(at, `Aliases stand for more than ${MOST_ALIASED} values.`, 'Nest fewer of them.'),
      ]);
    return anchor?.value;
  }

  private scalar({ value, source }: Scalar, at: Place): Located | undefined {
    if (value === null && source === '') return this.item(undefined, at, 0);
    if (typeof value === 'number' && !Number.isFinite(value)) {
      this.problems.at(at, `${source} is not a finite number.`, 'Give a finite one.');
      return undefined;
    }
    if (typeof value === 'number' || typeof value === 'boolean') return { kind: 'scalar', value, text: source, at };
    return { kind: 'scalar', value: value === null ? null : String(value), at };
  }

  private mapping(node: YAMLMap, at: Place, depth: number): Located {
    const entries = new Map<string, Located>();
    const inherited: (readonly [string, Located])[] = [];
    for (const { key, value: raw } of node.items) {
      if (!isScalar(key)) {
        this.problems.at(at, 'A key here is not a plain name.', 'Put it in quotes.');
        continue;
      }
      const [name, keyAt] = [key.source ?? String(key.value), this.place(key.range?.[0] ?? 0)];
      if (raw === null) {
        this.problems.at(
          keyAt,
          `"${name}" has no value.`,
          'Write "key: value", with a space after the colon, and decimals with a point.',
        );
        continue;
      }
      const value = this.item(raw, keyAt, depth);
      const earlier = entries.get(name)?.keyAt;
      if (earlier)
        this.problems.at(
          keyAt,
          `Duplicate key "${name}": it is also on line ${earlier.line}.`,
          'Rename or remove one.',
        );
      else if (value && name === MERGE_KEY) inherited.push(...this.merged(value));
      else if (value) entries.set(name, { ...value, keyAt });
    }
    for (const [name, value] of inherited) if (!entries.has(name)) entries.set(name, value);
    return { kind: 'map', entries, at };
  }

  private merged(value: Located): (readonly [string, Located])[] {
    if (value.kind === 'list') return value.items.flatMap((item) => this.merged(item));
    if (value.kind === 'scalar')
      this.problems.at(value.at, `"${MERGE_KEY}" takes a mapping.`, 'Give it an alias of one.');
    return value.kind === 'map' ? [...value.entries] : [];
  }
}

/** Reads YAML or JSON. Faults that leave the rest readable go to `problems`; broken syntax throws `InputError`. */
export function parseYaml({ path, text }: Pick<SourceFile, 'path' | 'text'>, problems: ProblemList): Located {
  const lineCounter = new LineCounter();
  const place = (offset: number): Place => {
    const { line, col } = lineCounter.linePos(offset);
    return { file: path, line: Math.max(1, line), column: col };
  };
  // The library's own test for duplicate keys is quadratic, and tells 1 from "1".
  const document = parseDocument(text, {
    lineCounter,
    uniqueKeys: false,
    prettyErrors: false,
    schema: 'core',
    merge: false,
  });
  const faults = [...document.errors, ...document.warnings.filter(({ code }) => code === 'TAG_RESOLVE_FAILED')];
  if (faults.length > 0) {
    const lines = text.split('\n');
    const firstOfLine = new Map(faults.toReversed().map((fault) => [place(fault.pos[0]).line, fault]));
    throw new InputError(
      [...firstOfLine].map(([line, fault]) =>
        problemAt(
          place(fault.pos[0]),
          `This is not valid YAML: ${fault.message}.`,
          remedyFor(fault, lines[line - 1] ?? ''),
        ),
      ),
    );
  }
  return (
    (document.contents && new Converter(place, problems).convert(document.contents, 0)) ?? locatedMap([], place(0))
  );
}
