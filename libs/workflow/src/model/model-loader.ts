import {
  childOf,
  FORMAT_VERSION,
  InputError,
  inputSchemas,
  locatedMap,
  problemAt,
  suggest,
  type DeckReader,
  type Import,
  type Located,
  type LocatedMap,
  type LocatedScalar,
  type Place,
  type SourceFile,
} from '@seawright/contracts';
import { resolve } from 'node:path';
import { besideFile, fileOf } from '../documents/files.ts';
import type { OpenFiles } from '../documents/open-files.ts';
import { withPrefix } from '../documents/prefix.ts';
import { parseYaml } from '../documents/yaml.ts';
import { Unavailable, type Scope } from '../expressions/scope.ts';
import { textOf } from '../expressions/values.ts';
import type { ProblemList } from '../problem-list.ts';
import { describeNode, refuse } from '../reading/scalars.ts';
import { readWhole } from '../reading/schema-reader.ts';
import type { Toolkit } from '../toolkit.ts';
import { generateModel } from './generate.ts';
import { applyImportChanges } from './import-changes.ts';
import { merge } from './merge.ts';
import { withTables } from './model-tables.ts';

const OWN_FORMAT = 'seawright';

interface Layer {
  readonly tree: Located;
  /** A deck, an explicit import or a generated piece, whose ids must not clash with another's. */
  readonly imported: boolean;
}

export function checkVersion(version: Located | undefined): void {
  if (!version || (version.kind === 'scalar' && textOf(version) === String(FORMAT_VERSION))) return;
  refuse(
    version,
    `This file has format version ${describeNode(version)}, but this Seawright reads ${FORMAT_VERSION}.`,
    'Upgrade Seawright, or correct the version.',
  );
}

/** Turns what stands under `model` into one tree. Its methods throw `InputError` or `Unavailable`. */
export class ModelLoader {
  constructor(
    private readonly files: OpenFiles,
    private readonly generators: Toolkit['generators'],
    private readonly errors: ProblemList,
    private readonly warnings: ProblemList,
    private readonly parsed = new Map<string, { tree: Located; isDeck: boolean }>(),
  ) {}

  /** The same loader, for a rerun whose faults are not the workflow's. */
  reportingTo(errors: ProblemList): ModelLoader {
    return new ModelLoader(this.files, this.generators, errors, this.warnings, this.parsed);
  }

  /** `source` is a path, a mapping, an import, a generator, or a list of them. */
  mergeOver(base: LocatedMap, source: Located, scope: Scope, parents: readonly string[] = []): LocatedMap {
    return this.mergeLayers(base, this.layers(source, scope, parents), scope);
  }

  private mergeLayers(base: LocatedMap, layers: readonly Layer[], scope: Scope): LocatedMap {
    this.refuseClashes(layers.filter(({ imported }) => imported));
    const merged = layers.reduce<Located>(
      (below, { tree }) => merge(below, tree, scope, (error) => this.errors.add(...error.findings)),
      base,
    );
    return merged.kind === 'map' ? merged : base;
  }

  private layers(unresolved: Located, scope: Scope, parents: readonly string[]): Layer[] {
    const source = scope.resolve(unresolved);
    if (source.kind === 'list') {
      // Every entry is tried, so that two broken files are both reported.
      const each = source.items.map((item) => this.errors.catching(item.at, () => this.layers(item, scope, parents)));
      if (each.includes(undefined)) throw new Unavailable();
      return each.flatMap((layers) => layers ?? []);
    }
    if (source.kind === 'scalar') {
      if (typeof source.value !== 'string')
        refuse(source, `A model cannot be ${describeNode(source)}.`, 'Give a path, a mapping or a list of them.');
      return this.fileLayers({ import: source.value }, source, scope, parents);
    }
    if (source.entries.has('generate'))
      return [{ tree: generateModel(source, this.generators, scope), imported: true }];
    if (!source.entries.has('import')) {
      checkVersion(source.entries.get(OWN_FORMAT));
      const piece = { ...source, entries: new Map([...source.entries].filter(([key]) => key !== OWN_FORMAT)) };
      return [{ tree: withTables(piece, scope), imported: false }];
    }
    const entry = readWhole(inputSchemas.import, source, scope) as Import;
    const named = { ...scope.resolve(source.entries.get('import') as Located), at: source.at } as LocatedScalar;
    const tree = this.mergeLayers(locatedMap([], source.at), this.fileLayers(entry, named, scope, parents), scope);
    return [{ tree: applyImportChanges(tree, inputSchemas.model, entry, scope), imported: true }];
  }

  private fileLayers(entry: Import, named: LocatedScalar, scope: Scope, parents: readonly string[]): Layer[] {
    const { at } = named;
    const path = besideFile(fileOf(named), entry.import);
    if (parents.includes(resolve(path)))
      throw new InputError([problemAt(at, `The model file "${path}" includes itself.`, 'Break the cycle.')]);
    const key = JSON.stringify([path, entry.format, entry.units]);
    const read = this.parsed.get(key) ?? this.errors.catching(at, () => this.readFile(this.files.open(path), entry));
    if (!read) throw new Unavailable();
    this.parsed.set(key, read);
    return read.isDeck
      ? [{ tree: read.tree, imported: true }]
      : this.layers(withPrefix(read.tree, at.prefix), scope, [...parents, resolve(path)]);
  }

  private readerFor(file: SourceFile, { format, units }: Import): DeckReader | undefined {
    const { decks } = this.files.readers;
    const reader = decks.find((deck) => (format === undefined ? deck.recognises(file) : deck.format === format));
    if (format !== undefined && format !== OWN_FORMAT && !reader) {
      throw new InputError([
        {
          message: `There is no format "${format}".`,
          remedy: suggest(format, [OWN_FORMAT, ...decks.map((deck) => deck.format)]),
        },
      ]);
    }
    if (units && !reader?.needsUnits) {
      throw new InputError([
        { message: `A ${reader?.format ?? OWN_FORMAT} file fixes its own units.`, remedy: 'Remove "units".' },
      ]);
    }
    if (!units && reader?.needsUnits) {
      const remedy = `State them: { import: …, units: { length: mm, force: N } }, or --length and --force on the command line.`;
      throw new InputError([{ message: `A ${reader.format} deck does not say what its units are.`, remedy }]);
    }
    return reader;
  }

  private readFile(file: SourceFile, entry: Import): { tree: Located; isDeck: boolean } {
    const reader = this.readerFor(file, entry);
    if (reader) {
      const { model, warnings } = reader.read(file, entry.units);
      this.warnings.add(...warnings);
      return { tree: model, isDeck: true };
    }
    const formats = [OWN_FORMAT, ...this.files.readers.decks.map(({ format }) => format)].join(', ');
    const unknown = new InputError([
      { message: `The format of "${file.path}" is not recognised.`, remedy: `Seawright reads: ${formats}.` },
    ]);
    const mayBeOurs =
      entry.format === OWN_FORMAT ||
      /\.(ya?ml|json)$/i.test(file.path) ||
      /^(\s*#.*\n|\s*\n|---\n)*\s*([[{]|(- )?\w+:)/.test(file.text.slice(0, 2000));
    if (!mayBeOurs) throw unknown;
    const tree = parseYaml(file, this.errors);
    if (tree.kind === 'scalar') throw unknown;
    return { tree, isDeck: false };
  }

  private refuseClashes(imports: readonly Layer[]): void {
    for (const [part, { additionalProperties: isById }] of Object.entries(inputSchemas.model.properties ?? {})) {
      const owners = new Map<string, Place>();
      for (const { tree } of isById ? imports : []) {
        const node = childOf(tree, part);
        const places =
          node?.kind === 'map' ? [...node.entries].map(([id, entry]) => [id, entry.keyAt ?? entry.at] as const) : [];
        const clashes = places.filter(([id]) => owners.has(id));
        const [first] = clashes;
        const other = clashes.length > 0 ? owners.get(first[0]) : undefined;
        if (other) {
          const more = clashes.length > 1 ? `, as are ${clashes.length - 1} more of its ${part}` : '';
          const message = `The id "${first[0]}" under ${part} is also defined by the import at ${other.file}:${other.line}${more}.`;
          this.errors.at(first[1], message, 'Give one import a "prefix".');
        }
        for (const [id, place] of places) owners.set(id, place);
      }
    }
  }
}
