import {
  InputError,
  NoSolutionError,
  type CaseRunner,
  type ExecOptions,
  type Located,
  type StageDefinition,
} from '@seawright/contracts';
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { ForeignError } from '../executors/compute.ts';
import type { Scope } from '../expressions/scope.ts';
import { textOf } from '../expressions/values.ts';
import { describeNode, refuse } from '../reading/scalars.ts';
import { EXIT } from '../running/summary.ts';
import { EXEC, faultInResults } from './exec.ts';
import { badReply, fromMessage, outputOf, requestMessage } from './messages.ts';

/** Another program that computes a stage's cases. */
export interface Program {
  readonly command: readonly string[];
  /** Where it starts: beside the workflow. */
  readonly folder: string;
  /** A hash of the command and of the files that it names. */
  readonly source: string;
}

/** The longest text that V8 can hold. */
const LONGEST_REPLY = 2 ** 29 - 24;
const LAST_WORDS = 600;

const hashes = new Map<string, string>();

function hashOfFile(path: string): string {
  let stats;
  try {
    stats = statSync(path);
  } catch {
    return '';
  }
  if (!stats.isFile()) return '';
  const version = `${path} ${stats.size} ${stats.mtimeMs}`;
  const hash = hashes.get(version) ?? createHash('sha256').update(readFileSync(path)).digest('hex');
  hashes.set(version, hash);
  return hash;
}

/** Throws `InputError` or `Unavailable`. */
export function programOf(source: Located, scope: Scope): Program {
  const node = scope.resolveAll(source);
  const remedy = 'List the program and its arguments: [python3, check.py]. No shell reads them.';
  if (node.kind !== 'list' || node.items.length === 0)
    refuse(node, `A command cannot be ${describeNode(node)}.`, remedy);
  const command = node.items.map((item) =>
    item.kind === 'scalar' ? textOf(item) : refuse(item, `An argument cannot be ${describeNode(item)}.`, remedy),
  );
  const folder = resolve(dirname(source.at.file));
  const named = command.map((word) => [word, hashOfFile(resolve(folder, word))]);
  return { command, folder, source: createHash('sha256').update(JSON.stringify(named)).digest('hex') };
}

/** Starts the program once for each case, with the request on its standard input. It exits as Seawright does. */
export function programRunner({ name, makes }: StageDefinition, { command, folder }: Program): CaseRunner<unknown> {
  const who = `the program "${command.join(' ')}"`;
  return (request) => {
    const own = name === EXEC ? (request.options as ExecOptions) : undefined;
    const input = requestMessage(name, request, own?.artefacts);
    const timeout = own?.timeout && 1000 * own.timeout;
    const ran = spawnSync(command[0], command.slice(1), {
      cwd: folder,
      input,
      encoding: 'utf8',
      maxBuffer: LONGEST_REPLY,
      timeout,
    });
    const { code } = (ran.error ?? {}) as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'EACCES')
      throw new InputError([
        { message: `"${command[0]}" cannot be started (${code}).`, remedy: 'Install it, or give its path.' },
      ]);
    if (code === 'ETIMEDOUT') throw new ForeignError(`After ${own?.timeout} s, ${who} was stopped.`);
    const ended =
      `There is no reply from ${who}, which ended with ${ran.signal ?? `status ${ran.status}`}. ${(ran.stderr ?? '').trim().slice(-LAST_WORDS)}`.trim();
    if (ran.status === EXIT.badInput) throw new InputError([{ message: ended }]);
    if (ran.status === EXIT.noSolution) throw new NoSolutionError({ message: ended });
    const failed = ran.status === EXIT.checkFailed;
    if (ran.status !== EXIT.passed && !(failed && ran.stdout.trim())) throw new ForeignError(ended);
    let reply: unknown;
    try {
      reply = fromMessage(ran.stdout);
    } catch (error) {
      throw failed ? new ForeignError(ended) : badReply(who, `it is not JSON (${(error as Error).message})`);
    }
    const output = outputOf(reply, who, makes, (results) => own && faultInResults(own.results, results));
    if (failed && output.failures?.length === 0)
      throw new ForeignError(ended.replace('no reply', 'no failed check in the reply'));
    return output;
  };
}
