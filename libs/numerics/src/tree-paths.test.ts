import { expect, it } from 'vitest';
import { analysePattern, entryIndex, patternOf, seededRandom, SparseLdl, SymmetricMatrix } from './index.ts';
import { TreePaths } from './tree-paths.ts';

// The larger is factorised in the memory of a SIMD kernel.
it.each([6, 70])('substitutes on the paths of a grid of side %i as on the whole', (side) => {
  const [size, random] = [side * side, seededRandom(3)];
  const edges = Array.from({ length: size }, (_, i) =>
    [i + 1, i + side].filter((j) => j < size).map((j) => [i, j]),
  ).flat();
  const start = Int32Array.from({ length: edges.length + 1 }, (_, i) => 2 * i);
  const matrix = new SymmetricMatrix(patternOf(size, [{ start, members: Int32Array.from(edges.flat()) }]));
  for (const [i, j] of edges) matrix.values[entryIndex(matrix.pattern, j, i)] = -random();
  for (let i = 0; i < size; i++) matrix.values[matrix.pattern.columnStart[i]] = 4;
  const factor = new SparseLdl(analysePattern(matrix.pattern)).factorise(matrix);
  const paths = new TreePaths(factor);

  const [load, whole, onPaths] = [0, 1, 2].map(() => new Float64Array(size));
  for (const equation of [3, size - 8]) load[equation] = onPaths[paths.placeOf[equation]] = equation;
  const fronts = paths.frontsFrom([paths.placeOf[3]], paths.frontsFrom([paths.placeOf[size - 8]]));
  paths.forward(fronts, onPaths);
  factor.substitution.forward(load, whole);
  expect(Math.max(...whole.map((value, i) => Math.abs(value - onPaths[i])))).toBeLessThan(1e-10);
  expect(fronts.length).toBeLessThan(factor.symbolic.fronts);
});
