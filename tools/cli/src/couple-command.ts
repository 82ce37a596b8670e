import { couple, DivergenceError, SeawrightError, type CoupledMoorings } from '@seawright/seawright';
import { createInterface } from 'node:readline';
import { print, sayProblems } from './terminal.ts';

const [BAD_INPUT, NO_SOLUTION] = [2, 3];

/** The keys of each command, besides those of `initialise`, which are the library's options. */
const KEYS: Readonly<Record<string, readonly string[]>> = {
  step: ['positions', 'velocities', 'from', 'to'],
  points: [],
  flow: ['velocities', 'accelerations'],
};

/** The library checks the values. */
interface Request {
  readonly command: string;
  readonly positions: number[];
  readonly velocities: number[];
  readonly accelerations?: number[];
  readonly from: number;
  readonly to: number;
}

function refuse(message: string, remedy: string): never {
  throw new SeawrightError([{ message, remedy }]);
}

function requestIn(line: string): Request {
  const remedy = `Send an object on one line, whose "command" is initialise, ${Object.keys(KEYS).join(', ')}.`;
  let request: Request | null;
  try {
    request = JSON.parse(line) as Request | null;
  } catch {
    return refuse('This line is not JSON.', remedy);
  }
  if (request?.command === 'initialise') return request;
  if (!request || !Object.hasOwn(KEYS, request.command)) return refuse('This line has no known command.', remedy);
  const known = ['command', ...KEYS[request.command]];
  const unknown = Object.keys(request).find((key) => !known.includes(key));
  return unknown === undefined ? request : refuse(`Unknown key "${unknown}".`, `It takes ${known.join(', ')}.`);
}

/** Answers each line of standard input with one of standard output. The exit status is that of the worst error. */
export async function coupleCommand(model: string): Promise<number> {
  let moorings: CoupledMoorings | undefined;
  const answer = ({ command, ...given }: Request): object => {
    if (command === 'initialise') {
      moorings = couple(model, given);
      sayProblems('warning', moorings.warnings);
      return { nodes: moorings.nodes, bodies: moorings.bodies, forces: moorings.forces() };
    }
    if (!moorings) return refuse('The moorings are not initialised.', 'Send {"command": "initialise"} first.');
    if (command === 'step') return { forces: moorings.step(given.positions, given.from, given.to, given.velocities) };
    if (command === 'points') return { points: moorings.points() };
    moorings.setFlow(given.velocities, given.accelerations);
    return {};
  };

  let worst = 0;
  for await (const line of createInterface({ input: process.stdin })) {
    try {
      if (line.trim()) print(JSON.stringify(answer(requestIn(line))));
    } catch (error) {
      if (!(error instanceof SeawrightError)) throw error;
      const status = error instanceof DivergenceError ? NO_SOLUTION : BAD_INPUT;
      worst = Math.max(worst, status);
      print(JSON.stringify({ error: error.message, status }));
    }
  }
  return worst;
}
