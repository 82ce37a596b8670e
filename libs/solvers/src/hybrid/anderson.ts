import { addScaled, dot } from '@seawright/numerics';
import { solveInPlace } from '@seawright/numerics/small-matrices';

const DEEPEST = 10;
/** Numbers that the remembered passes may hold. */
const MOST_VALUES = 6e7;
/** Keeps passes that are nearly alike from cancelling each other. */
const REGULARISATION = 1e-10;

type History = readonly Float64Array[];

const product = (a: History, b: History): number => a.reduce((sum, values, i) => sum + dot(values, b[i]), 0);

/**
 * Mixes the last passes so that their changes cancel as far as they can (Anderson, 1965). It tames the resonances at
 * which drag, or the added mass of members that the surface passes, outweighs the damping of the left side.
 */
export class AndersonMixing {
  private readonly passes: { loads: History; change: History; products: number[] }[] = [];

  /** Overwrites the loads that a pass has given with the mixture. `change` is what it did to the motion. False on the first. */
  mix(loads: History, change: History): boolean {
    const { passes } = this;
    const depth = Math.max(2, Math.min(DEEPEST, Math.floor(MOST_VALUES / (2 * loads.length * loads[0].length))));
    if (passes.length === depth) {
      passes.shift();
      for (const { products } of passes) products.shift();
    }
    passes.push({
      loads: loads.map((load) => load.slice()),
      change,
      products: [...passes.map((pass) => product(pass.change, change)), product(change, change)],
    });
    const count = passes.length;
    const matrix = new Float64Array(count * count).map((_, at) => {
      const [i, j] = [Math.floor(at / count), at % count];
      return passes[Math.max(i, j)].products[Math.min(i, j)] * (i === j ? 1 + REGULARISATION : 1);
    });
    const shares = new Float64Array(count).fill(1);
    solveInPlace(matrix, count, shares, 1);
    const total = shares.reduce((a, b) => a + b);
    if (count === 1 || !shares.every((share) => Number.isFinite(share / total))) return false;
    loads.forEach((load, i) => {
      load.fill(0);
      passes.forEach((pass, k) => addScaled(load, shares[k] / total, pass.loads[i]));
    });
    return true;
  }
}
