import { SeawrightError, version } from '@seawright/seawright';
import { EXPORT_FORMATS } from '@seawright/seawright/export-run';
import { Command, CommanderError, Option } from 'commander';
import { exportCommand, initCommand, viewCommand } from './file-commands.ts';
import { coupleCommand } from './couple-command.ts';
import { diffCommand } from './diff-command.ts';
import { getCommand, importCommand, stagesCommand } from './other-commands.ts';
import { cacheCommand, stageCommand, workerCommand } from './service-commands.ts';
import { print } from './terminal.ts';
import { conclude, planCommand, runCommand, validateCommand } from './workflow-commands.ts';

export { computeJob } from '@seawright/seawright/thread';

const BAD_INPUT = 2;
const FAULT = 4;

function exitingWith<Args extends unknown[]>(command: (...args: Args) => number | Promise<number>) {
  return async (...args: Args): Promise<void> => void (process.exitCode = await command(...args));
}

const collect = (value: string, earlier: string[]): string[] => [...earlier, value];

/** Commander repeats a misspelt option, which may hold a queue's URL. */
const withoutPasswords = (text: string): string => text.replace(/\/\/\S*@/g, '//');

function program(): Command {
  const root = new Command('seawright')
    .description('Analysis and design checks of offshore structures, from one YAML workflow.')
    .version(version.split('+')[0])
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(withoutPasswords(text)) })
    .addHelpText('after', '\nExit status: 0 passed, 1 a check failed, 2 bad input, 3 no solution, 4 a fault.');
  const workflowCommand = (name: string, description: string): Command =>
    root
      .command(`${name} <file>`)
      .description(description)
      .option('--set <NAME=VALUE>', 'override a parameter; may be repeated', collect, [])
      .option('--allow-code', "load the workflow's plugins and start its programs")
      .option('--json', 'print the summary as one JSON object');
  const out = ['--out <dir>', "the run folder (default: results/<the file's base name>)"] as const;
  const length = ['--length <unit>', "the deck's unit of length, if its format leaves that open"] as const;
  const force = ['--force <unit>', 'its unit of force'] as const;
  const jobs = ['--jobs <n>', 'threads to compute on (default: one for each core)', Number] as const;

  workflowCommand('run', 'run a workflow, redoing only what changed')
    .option(...out)
    .option('--no-cache', 'recompute everything')
    .option(...jobs)
    .option('--queue <url>', 'have the cases computed by the workers of this Redis')
    .action(exitingWith(runCommand));
  workflowCommand('validate', 'report every input error').action(exitingWith(validateCommand));
  workflowCommand('plan', 'show what would run and what is cached')
    .option(...out)
    .action(exitingWith(planCommand));
  root
    .command('get <dir> <expression>')
    .description('print a value from a finished run as JSON')
    .allowUnknownOption()
    .action(exitingWith(getCommand));
  root
    .command('diff <before> <after>')
    .description('compare two run folders: what changed, and which utilisations rose')
    .option('--max-rise <share>', 'exit 1 if a utilisation rose by more, or a check no longer passes', Number)
    .option('--json', 'print every change as JSON')
    .action(exitingWith(diffCommand));
  root
    .command('import <file>')
    .description("convert another program's deck to a model file")
    .option('--out <file>', 'write it here instead of printing it')
    .option('--format <name>', 'the format, if it is not detected')
    .option('--prefix <text>', 'put this before every id')
    .option(...length)
    .option(...force)
    .action(exitingWith(importCommand));
  root
    .command('export <dir>')
    .description('write the results of a run as tables, or for ParaView')
    .addOption(new Option('--format <name>', 'the format').choices(EXPORT_FORMATS).default('csv'))
    .option('--select <path>', 'a stage, or results under it such as storm.reactions; may be repeated', collect, [])
    .option('--out <dir>', 'the folder to write into (default: <dir>/export)')
    .action(exitingWith(exportCommand));
  root
    .command('init [example]')
    .description('copy an example to start from')
    .option('--out <dir>', "the folder to copy it into (default: the example's name)")
    .option('--list', 'list the examples')
    .action(exitingWith(initCommand));
  workflowCommand('view', 'show a model, a deck or the model of a workflow in 3D, without analysing it')
    .option('--out <dir>', "the folder for the page (default: results/<the file's base name>-model)")
    .option(...length)
    .option(...force)
    .action(exitingWith(viewCommand));
  root
    .command('stages [name]')
    .description("list the stages, or one's options and results")
    .option('--json', 'print them as JSON')
    .action(exitingWith(stagesCommand));
  root
    .command('stage <name>')
    .description('run one stage on a JSON request from standard input')
    .action(exitingWith(stageCommand));
  root
    .command('couple <model>')
    .description('let another solver move the moorings of a model, by JSON lines on standard input and output')
    .action(exitingWith(coupleCommand));
  root
    .command('worker')
    .description('compute cases from a queue until stopped')
    .requiredOption('--queue <url>', 'the Redis to serve')
    .option(...jobs)
    .option('--plugin <name>', 'a plugin to load, which runs its code; may be repeated', collect, [])
    .action(exitingWith(workerCommand));
  root
    .command('cache <dir>')
    .description("show what a run folder's cache holds")
    .option('--prune', 'remove what its last run does not use')
    .option('--json', 'print it as JSON')
    .action(exitingWith(cacheCommand));
  return root;
}

function statusAfter(error: unknown, json: boolean): number {
  const nothing = { outputs: {}, stages: {}, warnings: [] };
  if (error instanceof CommanderError) {
    // Commander has printed its message already.
    if (error.exitCode !== 0 && json)
      print(JSON.stringify({ status: BAD_INPUT, ...nothing, errors: [{ message: withoutPasswords(error.message) }] }));
    return error.exitCode === 0 ? 0 : BAD_INPUT;
  }
  if (error instanceof SeawrightError) return conclude({ status: BAD_INPUT, ...nothing, errors: error.problems }, json);
  return conclude(
    { status: FAULT, ...nothing, errors: [{ message: error instanceof Error ? error.message : String(error) }] },
    json,
  );
}

export async function main(): Promise<void> {
  // A reader that stops early, such as `head`, is no fault.
  process.stdout.on(
    'error',
    (error: NodeJS.ErrnoException) => void (error.code === 'EPIPE' || (process.exitCode = FAULT)),
  );
  try {
    await program().parseAsync();
  } catch (error) {
    process.exitCode = statusAfter(error, process.argv.includes('--json'));
  }
}
