import { expect, it } from 'vitest';
import { readLoggedStress } from './logged-stress.ts';
import { readScatterGrid } from './scatter-grid.ts';

const file = (text) => ({ path: 'given.csv', text });
function problemOf(read) {
  try {
    return read();
  } catch ({ findings: [{ line, message }] }) {
    return `${line}: ${message}`;
  }
}

it('reads a printed scatter diagram with classes, gaps and totals', () => {
  const grid = readScatterGrid(file('North site\nHs/Tz;4-5;5,5;Sum\n0-1;10;2,5;12,5\n1,5;;3;3\nTotal;10;5,5;15,5\n'));
  expect(grid).toEqual({
    Hs: [0.5, 1.5],
    periods: [4.5, 5.5],
    counts: [
      [10, 2.5],
      [0, 3],
    ],
  });
  expect(problemOf(() => readScatterGrid(file('4,5\n1,10,2\n')))).toBe('2: "2" is no count under a period.');
  expect(problemOf(() => readScatterGrid(file('Hs,4,5\n<1,10,2\n')))).toBe('2: "<1" is no height.');
  expect(problemOf(() => readScatterGrid(file('Hs;4;5\n1;1.200;2\n')))).toBe('2: "1.200" is no count.');
});

it('reads one column of a log, in its unit', () => {
  const log = 'Time [min];SG1 [MPa];SG2 [ksi]\n0;1,5;x\n\n2;-3;y\n';
  expect(readLoggedStress(file(log), 'SG1')).toEqual({ stress: Float64Array.of(1.5e6, -3e6), duration: 120 });
  expect(problemOf(() => readLoggedStress(file(log), 'SG2'))).toBe('2: "x" is no plain number.');
  expect(problemOf(() => readLoggedStress(file('time,a\n0,1\n1,2,5\n'), 'a'))).toBe(
    '3: This row has 3 cells, and the header 2.',
  );
  expect(problemOf(() => readLoggedStress(file('time,a\n0,1\n0,2\n'), 'a'))).toBe('3: The times do not rise here.');
});
