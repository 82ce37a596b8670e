import type { CaseTask, Tasks } from './executor.ts';

const MOST_PER_CHUNK = 200;

/**
 * Hands tasks on in chunks, with as many under way as there are `lanes`. `send` gives the seconds of computing that a
 * chunk took, which size the next. Only the chunks under way are held as messages, however many tasks there are.
 */
export async function sendInChunks(
  tasks: Tasks,
  lanes: () => number,
  secondsPerChunk: number,
  send: (chunk: readonly CaseTask[]) => Promise<number | undefined>,
): Promise<void> {
  let [next, size, underWay] = [0, 1, 0];
  await new Promise<void>((resolve, reject) => {
    function fill(): void {
      while (next < tasks.length && underWay < lanes()) {
        const chunk = tasks.slice(next, next + Math.min(size, Math.ceil((tasks.length - next) / lanes())));
        next += chunk.length;
        underWay++;
        send(chunk)
          .then((seconds) => {
            if (seconds)
              size = Math.max(1, Math.min(MOST_PER_CHUNK, Math.floor((secondsPerChunk * chunk.length) / seconds)));
            underWay--;
            fill();
          })
          .catch((error: Error) => {
            next = tasks.length;
            reject(error);
          });
      }
      if (underWay === 0) resolve();
    }
    fill();
  });
}
