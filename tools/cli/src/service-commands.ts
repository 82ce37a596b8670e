import { answerRequest, startWorker, surveyCache, type WorkerOptions } from '@seawright/seawright/services';
import { text } from 'node:stream/consumers';
import { collectLessOften } from './heap.ts';
import { columns } from './other-commands.ts';
import { print, say, sayProblems } from './terminal.ts';

export async function stageCommand(name: string): Promise<number> {
  const reply = answerRequest(name, await text(process.stdin));
  sayProblems('error', reply.errors);
  if (reply.text !== undefined) print(reply.text);
  return reply.status;
}

/** The first signal lets the jobs under way end. A second stops it at once, and they go to another worker. */
export async function workerCommand(flags: WorkerOptions): Promise<number> {
  const signals = ['SIGINT', 'SIGTERM'] as const;
  const stop = await startWorker(flags, say);
  collectLessOften();
  await new Promise((resolve) => signals.forEach((signal) => process.once(signal, resolve)));
  for (const signal of signals) process.removeAllListeners(signal);
  say('Stopping after the jobs under way.');
  await stop();
  return 0;
}

export function cacheCommand(
  folder: string,
  { prune = false, json }: { readonly prune?: boolean; readonly json?: boolean },
): number {
  const usage = surveyCache(folder, prune);
  const rows = [...Object.entries(usage.stages), [prune ? '(removed)' : '(unused)', usage.unused] as const];
  print(
    json
      ? JSON.stringify(usage)
      : columns(rows.map(([id, { files, bytes }]) => [id, `${files} files, ${(bytes / 1e6).toFixed(2)} MB`])),
  );
  return 0;
}
