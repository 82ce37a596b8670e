import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { plainPairKernels, simdPairKernels } from '../pair-kernels.ts';
import { plainKernels } from './dense-kernels.ts';
import { simdKernels } from './simd-kernels.ts';
import { symmetricEigenpairs } from '../dense-eigen.ts';
import {
  analysePattern,
  ComplexLdl,
  dot,
  entryIndex,
  largestMagnitude,
  lowestEigenpairs,
  patternOf,
  seededRandom,
  SparseLdl,
  SymmetricMatrix,
} from '../index.ts';

/** Springs between nodes of `block` equations each, and `ground` on the diagonal. */
function network(nodes, edges, { block = 1, ground = 0.1, random = () => 0.5 } = {}) {
  const equations = (node) => Array.from({ length: block }, (_, i) => node * block + i);
  const cliques = edges.map((edge) => edge.flatMap(equations));
  const start = Int32Array.from([0, ...cliques.map((_, c) => 2 * block * (c + 1))]);
  const matrix = new SymmetricMatrix(patternOf(nodes * block, [{ start, members: Int32Array.from(cliques.flat()) }]));
  for (const clique of cliques) {
    const strain = clique.map((_, i) => (i < block ? 1 : -1) * (0.5 + random()));
    clique.forEach((row, i) =>
      clique.forEach((column, j) => {
        if (row >= column) matrix.values[entryIndex(matrix.pattern, row, column)] += strain[i] * strain[j];
      }),
    );
  }
  for (let i = 0; i < nodes * block; i++) matrix.values[matrix.pattern.columnStart[i]] += ground;
  return matrix;
}

function diagonalLike({ pattern }, entry) {
  const matrix = new SymmetricMatrix(pattern);
  for (let i = 0; i < pattern.size; i++) matrix.values[pattern.columnStart[i]] = entry(i);
  return matrix;
}

const factorOf = (matrix) => new SparseLdl(analysePattern(matrix.pattern)).factorise(matrix);
const chain = (nodes, from = 0) => Array.from({ length: nodes - 1 }, (_, i) => [from + i, from + i + 1]);

function cube(side) {
  const edges = [];
  for (let i = 0; i < side ** 3; i++) {
    for (const step of [1, side, side * side]) if (Math.floor(i / step) % side < side - 1) edges.push([i, i + step]);
  }
  return edges;
}

const randomNetworks = fc
  .record({ nodes: fc.integer({ min: 2, max: 30 }), block: fc.integer({ min: 1, max: 6 }), seed: fc.nat() })
  .map(({ nodes, block, seed }) => {
    const random = seededRandom(seed);
    const pick = () => Math.floor(random() * nodes);
    const edges = Array.from({ length: Math.floor(3 * nodes * random()) }, () => [pick(), pick()]);
    return network(
      nodes,
      edges.filter(([a, b]) => a !== b),
      { block, random },
    );
  });

function expectToSolve(matrix) {
  const exact = new Float64Array(matrix.pattern.size).map((_, i) => Math.sin(i + 1));
  const found = factorOf(matrix).solve(matrix.multiply(exact));
  expect(largestMagnitude(found.map((x, i) => x - exact[i]))).toBeLessThan(1e-10);
}

describe('sparse LDLᵀ', () => {
  it('solves random systems, connected or not', () =>
    fc.assert(fc.property(randomNetworks, expectToSolve), { seed: 1 }));

  it('solves a system with wide fronts', () =>
    expectToSolve(network(729, cube(9), { block: 5, random: seededRandom(3) })));

  it('counts the eigenvalues below a shift as a dense solver does', () => {
    const countsAgree = (matrix) => {
      const { size } = matrix.pattern;
      const rows = Array.from({ length: size }, (_, j) => [
        ...matrix.multiply(new Float64Array(size).fill(1, j, j + 1)),
      ]);
      const below = symmetricEigenpairs(rows).filter(({ value }) => value < 1.2345).length;
      expect(
        factorOf(
          matrix.plus(
            -1.2345,
            diagonalLike(matrix, () => 1),
          ),
        ).negativePivots,
      ).toBe(below);
    };
    fc.assert(fc.property(randomNetworks, countsAgree), { seed: 2, numRuns: 25 });
  });

  it('finds one null pivot for each part that floats', () => {
    expect(factorOf(network(12, [...chain(5), ...chain(6, 5)], { ground: 0 })).nullPivots).toHaveLength(3);
  });

  it('orders a tree without fill, and a cube with far less than its band', () => {
    const star = network(
      200,
      Array.from({ length: 199 }, (_, i) => [0, i + 1]),
    );
    expect(analysePattern(star.pattern).fill).toBe(399);
    expect(analysePattern(network(8000, cube(20)).pattern).fill).toBeLessThan((8000 * 400) / 3);
  });
});

describe('lowest eigenpairs', () => {
  const chainEigenvalue = (nodes, k) => 0.1 + 4 * Math.sin((k * Math.PI) / (2 * nodes)) ** 2;

  it('finds all seven copies of each eigenvalue of seven equal chains', () => {
    const a = network(
      280,
      [0, 1, 2, 3, 4, 5, 6].flatMap((copy) => chain(40, 40 * copy)),
    );
    const pairs = lowestEigenpairs(
      a,
      factorOf(a),
      diagonalLike(a, () => 1),
      16,
    );
    expect(pairs).toHaveLength(16);
    pairs.forEach(({ value, vector }, i) => {
      expect(value).toBeCloseTo(chainEigenvalue(40, Math.floor(i / 7)), 10);
      pairs.forEach((other, j) => expect(dot(vector, a.multiply(other.vector))).toBeCloseTo(i === j ? 1 : 0, 8));
    });
  });

  it('returns only the finite positive eigenvalues when B is singular and indefinite', () => {
    const a = network(50, [], { ground: 2 });
    const b = diagonalLike(a, (i) => [4, -8, 0, 1][i] ?? 0);
    expect(lowestEigenpairs(a, factorOf(a), b, 5).map(({ value }) => value)).toEqual([
      expect.closeTo(0.5, 12),
      expect.closeTo(2, 12),
    ]);
  });

  it('returns none when B has no positive direction', () => {
    const a = network(900, chain(900));
    expect(
      lowestEigenpairs(
        a,
        factorOf(a),
        diagonalLike(a, () => -1),
        2,
      ),
    ).toEqual([]);
  });
});

it('has a SIMD kernel that agrees with its plain twin, and writes nothing outside C', () => {
  const sizes = fc.record({
    n: fc.integer({ min: 0, max: 210 }),
    extra: fc.nat(9),
    k: fc.integer({ min: 1, max: 140 }),
  });
  const agree = ({ n, extra, k }) => {
    const [m, random] = [n + extra, seededRandom(n)];
    const [a, b, d, c] = [1, 1 + (m + 1) * k, 1 + 2 * (m + 1) * k, 1 + 2 * (m + 1) * k + k];
    const values = new Float64Array(c + (m + 2) * n + 5).map(random);
    const [plain, simd] = [plainKernels(values.length), simdKernels(values.length, m)].map(
      ({ heap, subtractProduct }) => {
        heap.set(values);
        subtractProduct(c, m + 2, a, b, m + 1, d, m, n, k);
        return heap.filter(
          (_, at) =>
            at < c || (at - c) % (m + 2) >= Math.min(n, Math.floor((at - c) / (m + 2))) || at >= c + (m + 2) * n,
        );
      },
    );
    expect(largestMagnitude(plain.map((value, i) => value - simd[i]))).toBeLessThan(1e-12);
  };
  fc.assert(fc.property(sizes, agree), { seed: 3, numRuns: 25 });
});

it.each([3, 7])('solves a complex symmetric system on a cube of side %i', (side) => {
  const [stiffness, damping] = [1, 2].map((seed) =>
    network(side ** 3, cube(side), { block: 4, random: seededRandom(seed) }),
  );
  const real = stiffness.plus(
    -2,
    diagonalLike(stiffness, () => 1),
  );
  const [x, y] = [Math.sin, Math.cos].map((f) => new Float64Array(real.pattern.size).map((_, i) => f(i)));
  const combine = (p, sign, q) => p.map((value, i) => value + sign * q[i]);
  const load = {
    real: combine(real.multiply(x), -1, damping.multiply(y)),
    imaginary: combine(real.multiply(y), 1, damping.multiply(x)),
  };
  const found = new ComplexLdl(analysePattern(real.pattern)).factorise(real, damping).solve(load);
  expect(
    Math.max(largestMagnitude(combine(found.real, -1, x)), largestMagnitude(combine(found.imaginary, -1, y))),
  ).toBeLessThan(1e-10);
});

it('has pair kernels that agree with their plain twins', () => {
  const values = new Float64Array(400).map(seededRandom(2));
  const [plain, simd] = [plainPairKernels(400), simdPairKernels(400)].map(({ heap, project, subtract }) => {
    heap.set(values);
    project(100, 40, 5, 38, 0, 50, 380);
    subtract(100, 40, 5, 38, 0, 50, 380);
    return heap;
  });
  expect(plain).not.toEqual(values);
  expect(largestMagnitude(plain.map((value, i) => value - simd[i]))).toBeLessThan(1e-12);
});

it('finds the repeated eigenvalues of a lattice large enough for restarts and SIMD substitution', () => {
  const side = 19;
  const pattern = patternOf(side ** 3, [
    {
      start: Int32Array.from({ length: cube(side).length + 1 }, (_, i) => 2 * i),
      members: Int32Array.from(cube(side).flat()),
    },
  ]);
  const identity = new SymmetricMatrix(pattern);
  const laplacian = new SymmetricMatrix(
    pattern,
    identity.values.map(() => -1),
  );
  for (const at of pattern.columnStart.subarray(0, -1)) [identity.values[at], laplacian.values[at]] = [1, 6];
  const line = [1, 2, 3, 4, 5].map((k) => 2 - 2 * Math.cos((k * Math.PI) / (side + 1)));
  const exact = line.flatMap((x) => line.flatMap((y) => line.map((z) => x + y + z))).sort((a, b) => a - b);

  const found = lowestEigenpairs(laplacian, new SparseLdl(analysePattern(pattern)).factorise(laplacian), identity, 17);
  expect(found).toHaveLength(17);
  found.forEach(({ value, vector }, i) => {
    expect(value / exact[i]).toBeCloseTo(1, 10);
    expect(largestMagnitude(laplacian.multiply(vector).map((force, k) => force - value * vector[k]))).toBeLessThan(
      1e-7,
    );
  });
});
