import {
  describeStages,
  importModel,
  openRun,
  SeawrightError,
  type ImportOptions,
  type StageOption,
} from '@seawright/seawright';
import { writeFileSync } from 'node:fs';
import { print, sayProblems } from './terminal.ts';

export interface UnitFlags {
  readonly length?: string;
  readonly force?: string;
}

export interface ImportFlags extends UnitFlags {
  readonly out?: string;
  readonly format?: string;
  readonly prefix?: string;
}

export function getCommand(folder: string, expression: string): number {
  const saved = openRun(folder);
  if (saved.superseded)
    sayProblems('warning', [
      { message: `A later run into "${folder}" failed; this value is from the last one that finished.` },
    ]);
  print(JSON.stringify(saved.get(expression)));
  return 0;
}

export function unitsFrom({ length, force }: UnitFlags): ImportOptions['units'] {
  if ((length === undefined) !== (force === undefined)) {
    throw new SeawrightError([
      { message: 'Only one of the units is given.', remedy: 'Give both --length and --force.' },
    ]);
  }
  return length && force ? { length, force } : undefined;
}

export function importCommand(file: string, { out, format, prefix, ...flags }: ImportFlags): number {
  const { yaml, warnings } = importModel(file, { format, prefix, units: unitsFrom(flags) });
  sayProblems('warning', warnings);
  try {
    if (out === undefined) print(yaml.trimEnd());
    else writeFileSync(out, yaml, { flag: 'wx' });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code !== 'EEXIST' && code !== 'ENOENT') throw error;
    throw new SeawrightError([
      {
        message: `"${out}" ${code === 'EEXIST' ? 'exists already' : 'is in no existing folder'}.`,
        remedy: 'Choose another path.',
      },
    ]);
  }
  return 0;
}

export function columns(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([name]) => name.length));
  return rows.map(([name, text]) => `  ${name.padEnd(width)}  ${text}`).join('\n');
}

function describeOption({ description, unit, choices, required, default: preset }: StageOption): string {
  const notes = [
    unit,
    choices?.join(' | '),
    required && 'required',
    preset !== undefined && `default ${JSON.stringify(preset)}`,
  ].filter(Boolean);
  return notes.length > 0 ? `${description} [${notes.join('; ')}]` : description;
}

export function stagesCommand(name: string | undefined, { json }: { readonly json?: boolean }): number {
  const all = describeStages();
  const stage = all.find((each) => each.name === name);
  if (name !== undefined && !stage) {
    throw new SeawrightError([
      {
        message: `There is no kind of stage "${name}".`,
        remedy: `Choose from: ${all.map((each) => each.name).join(', ')}.`,
      },
    ]);
  }
  if (json) {
    print(JSON.stringify(stage ?? all));
  } else if (stage) {
    const options = columns(stage.options.map((option) => [option.name, describeOption(option)]));
    print(
      `${stage.name}: ${stage.description}\n\nOptions:\n${options}\n\nResults:\n${columns(Object.entries(stage.results))}`,
    );
  } else {
    print(
      `${columns(all.map((each) => [each.name, each.description]))}\n\n"seawright stages NAME" lists a stage's options and results.`,
    );
  }
  return 0;
}
