import { describeProblem, type Problem, type ProgressEvent, type StageSummary } from '@seawright/seawright';
import { SingleBar } from 'cli-progress';

/** Without a terminal, a long stage says this often that it is still at work. */
const QUIET_MILLISECONDS = 10_000;
const BAR_STEPS = 1000;
const REDRAW_MILLISECONDS = 100;

export const say = (text: string): void => void process.stderr.write(`${text}\n`);
export const print = (text: string): void => void process.stdout.write(`${text}\n`);

export function sayProblems(label: 'error' | 'warning', problems: readonly Problem[]): void {
  for (const problem of problems) say(describeProblem({ ...problem, message: `${label}: ${problem.message}` }));
}

export function describeStage(id: string, { use, status, cases, seconds, headline }: StageSummary): string {
  const count = (wanted: string): number => cases.filter((each) => each.status === wanted).length;
  const statuses = [...new Set(cases.map((each) => each.status))];
  const tally = cases.length > 1 ? statuses.map((each) => `${count(each)} ${each}`).join(', ') : status;
  const time = seconds !== undefined && count('ran') > 0 ? ` in ${seconds.toFixed(2)} s` : '';
  return `${id} (${use}): ${tally}${time}${headline ? `; ${headline}` : ''}`;
}

/** A bar on a terminal, and plain lines anywhere else. */
export function progressDisplay(): (event: ProgressEvent) => void {
  let bar: SingleBar | undefined;
  let lastShown = performance.now();
  return (event) => {
    const now = performance.now();
    if (event.type === 'finished') {
      bar?.stop();
      bar = undefined;
      lastShown = now;
      return say(describeStage(event.stage, event.summary));
    }
    if (now - lastShown < (process.stderr.isTTY ? REDRAW_MILLISECONDS : QUIET_MILLISECONDS)) return;
    lastShown = now;
    const { stage, done, total } = event;
    if (!process.stderr.isTTY) return say(`${stage}: ${Math.floor((100 * done) / total)}%`);
    if (!bar) {
      // The solver holds the thread, so the bar must draw itself on each update and leave signals alone.
      const format = '{stage} [{bar}] {percentage}%, {cases}';
      bar = new SingleBar({
        format,
        stream: process.stderr,
        clearOnComplete: true,
        synchronousUpdate: true,
        gracefulExit: false,
        linewrap: true,
      });
      bar.start(BAR_STEPS, 0, { stage, cases: '' });
    }
    bar.update(Math.floor((BAR_STEPS * done) / total), { cases: `${Math.floor(done)} of ${total} cases` });
  };
}
