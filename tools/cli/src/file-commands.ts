import { openRun } from '@seawright/seawright';
import { withPublicErrors } from '@seawright/seawright/errors';
import { copyExample, listExamples } from '@seawright/seawright/examples';
import { exportRun, type ExportOptions } from '@seawright/seawright/export-run';
import { viewModel } from '@seawright/seawright/view-model';
import { join, parse } from 'node:path';
import { columns, unitsFrom, type UnitFlags } from './other-commands.ts';
import { print, sayProblems } from './terminal.ts';
import { conclude, overridesOf, type WorkflowFlags } from './workflow-commands.ts';

const FIRST_EXAMPLE = 'oc4-jacket';

export function exportCommand(
  folder: string,
  { out = join(folder, 'export'), ...flags }: Omit<ExportOptions, 'out'> & { readonly out?: string },
): number {
  const { superseded, summary } = openRun(folder);
  if (superseded)
    sayProblems('warning', [
      { message: `A later run into "${folder}" failed; these results are from the last one that finished.` },
    ]);
  const unfinished = Object.entries(summary.stages).filter(([, { cases }]) =>
    cases.some(({ status }) => status === 'failed' || status === 'blocked'),
  );
  sayProblems(
    'warning',
    unfinished.map(([id]) => ({ message: `Stage "${id}" has cases that did not finish, which are not exported.` })),
  );
  const { written, leftOut } = withPublicErrors(() => exportRun(folder, { ...flags, out }));
  for (const path of written) print(path);
  if (leftOut.length > 0)
    sayProblems('warning', [
      { message: `Left out for their size: ${leftOut.join(', ')}.`, remedy: 'Name one with --select.' },
    ]);
  return 0;
}

export function initCommand(
  name = FIRST_EXAMPLE,
  { out = name, list }: { readonly out?: string; readonly list?: boolean },
): number {
  if (list) print(columns(listExamples()));
  else
    print(
      `Copied. Run it with: seawright run ${withPublicErrors(() => copyExample(name, out))}\n"seawright init --list" shows the other examples.`,
    );
  return 0;
}

export async function viewCommand(file: string, flags: WorkflowFlags & UnitFlags): Promise<number> {
  const { out = join('results', `${parse(file).name}-model`), allowCode } = flags;
  const summary = await viewModel(file, { out, allowCode, set: overridesOf(flags), units: unitsFrom(flags) });
  conclude(summary, flags.json);
  if (summary.status === 0 && !flags.json) print(`Open in a browser: ${summary.report}`);
  return summary.status;
}
