import { expect, it } from 'vitest';
import { seededRandom } from '../random.ts';
import { SparseLu } from './lu.ts';
import { patternOf, SymmetricMatrix } from './pattern.ts';
import { analysePattern } from './symbolic.ts';

it('solves an unsymmetric sparse system', () => {
  const [size, cliques, random] = [90, 70, seededRandom(3)];
  const start = Int32Array.from({ length: cliques + 1 }, (_, c) => 4 * c);
  const pattern = patternOf(size, [
    { start, members: Int32Array.from({ length: 4 * cliques }, () => size * random()) },
  ]);
  const [below, above] = [new SymmetricMatrix(pattern), new SymmetricMatrix(pattern)];
  const x = Float64Array.from({ length: size }, random);
  const b = new Float64Array(size);
  for (let column = 0; column < size; column++) {
    for (let p = pattern.columnStart[column]; p < pattern.columnStart[column + 1]; p++) {
      const row = pattern.rows[p];
      [below.values[p], above.values[p]] = row === column ? [8, 8] : [random() - 0.5, random() - 0.5];
      b[row] += below.values[p] * x[column];
      if (row !== column) b[column] += above.values[p] * x[row];
    }
  }
  const solved = new SparseLu(analysePattern(pattern)).factorise(below, above).solve(b);
  x.forEach((value, i) => expect(solved[i]).toBeCloseTo(value, 12));
});
