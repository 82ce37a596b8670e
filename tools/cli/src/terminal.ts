import { describeProblem, type Problem, type StageSummary } from '@seawright/seawright';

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
