import type { ProgressEvent } from '@seawright/seawright';
import { SingleBar } from 'cli-progress';
import { describeStage, say } from './terminal.ts';

/** Without a terminal, a long stage says this often that it is still at work. */
const QUIET_MILLISECONDS = 10_000;
const BAR_STEPS = 1000;
const REDRAW_MILLISECONDS = 100;

interface Progress {
  readonly done: number;
  readonly total: number;
  /** When it began to compute, and how many cases the cache had given by then. */
  readonly start: { readonly time: number; readonly done: number };
}

function describeTime(seconds: number): string {
  if (seconds < 100) return `${Math.ceil(seconds)} s`;
  return seconds < 6000 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

/** Of all the stages under way. */
function describeProgress(stages: readonly Progress[], now: number): { share: number; text: string } {
  const sum = (of: (stage: Progress) => number): number => stages.reduce((total, stage) => total + of(stage), 0);
  const share = sum(({ done }) => done) / sum(({ total }) => total);
  const moving = stages.filter(({ done, start }) => done > start.done);
  const left = moving.map(
    ({ done, total, start }) => ((now - start.time) / 1000 / (done - start.done)) * (total - done),
  );
  const time = left.length > 0 ? `, ${describeTime(Math.max(...left))} left` : '';
  return {
    share,
    text: `${Math.floor(100 * share)}%, ${sum(({ done }) => Math.floor(done))} of ${sum(({ total }) => total)} cases${time}`,
  };
}

function startBar(): SingleBar {
  // The solver holds the thread, so the bar must draw itself on each update and leave signals alone.
  const bar = new SingleBar({
    format: '{stages} [{bar}] {text}',
    barsize: 20,
    stream: process.stderr,
    clearOnComplete: true,
    synchronousUpdate: true,
    gracefulExit: false,
    linewrap: true,
  });
  bar.start(BAR_STEPS, 0, { stages: '', text: '' });
  return bar;
}

/** A bar on a terminal, and plain lines anywhere else. `end` takes the bar away. */
export function progressDisplay(): { show(event: ProgressEvent): void; end(): void } {
  const underWay = new Map<string, Progress>();
  let bar: SingleBar | undefined;
  let lastShown = performance.now();
  function end(): void {
    bar?.stop();
    bar = undefined;
  }
  function show(event: ProgressEvent): void {
    const now = performance.now();
    if (event.type === 'finished') {
      end();
      underWay.delete(event.stage);
      lastShown = now;
      return say(describeStage(event.stage, event.summary));
    }
    const { stage, done, total } = event;
    underWay.set(stage, { done, total, start: underWay.get(stage)?.start ?? { time: now, done } });
    if (now - lastShown < (process.stderr.isTTY ? REDRAW_MILLISECONDS : QUIET_MILLISECONDS)) return;
    lastShown = now;
    const stages = [...underWay.keys()].join(', ');
    const { share, text } = describeProgress([...underWay.values()], now);
    if (!process.stderr.isTTY) return say(`${stages}: ${text}`);
    bar ??= startBar();
    bar.update(Math.min(BAR_STEPS - 1, Math.floor(BAR_STEPS * share)), { stages, text });
  }
  return { show, end };
}
