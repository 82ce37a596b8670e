import { lerp, seededRandom } from '@seawright/numerics';
import type { Design, DesignProblem, SearchEnd } from './problem.ts';
import { isNoWorse, violationOf } from './ranking.ts';

export interface EvolutionSettings {
  readonly population: number;
  /** F, the weight of the difference of two members. */
  readonly weight: number;
  /** CR, the chance that a coordinate comes from the donor. */
  readonly crossover: number;
  readonly seed: number;
  /** It ends when the members' objectives, or else their violations, agree to this share. */
  readonly tolerance: number;
  readonly mostIterations: number;
}

function hasGathered(members: readonly (Design | undefined)[], best: Design, tolerance: number): boolean {
  const agree = (a: number, b: number): boolean => Math.abs(a - b) <= tolerance * Math.abs(b);
  const least = violationOf(best);
  return members.every(
    (member) => member && agree(violationOf(member), least) && (least > 0 || agree(member.objective, best.objective)),
  );
}

/** DE/rand/1/bin of Storn and Price (1997). The start is one member of the first generation. */
export function minimiseByEvolution(problem: DesignProblem, start: Design, settings: EvolutionSettings): SearchEnd {
  const { lower, upper } = problem;
  const { population, weight, crossover } = settings;
  const random = seededRandom(settings.seed);
  const pick = (count: number): number => Math.floor(random() * count);
  const points = Array.from({ length: population }, (_, i) =>
    i === 0 ? start.x : lower.map((low, k) => lerp(low, upper[k], random())),
  );
  const members = points.map((x, i) => (i === 0 ? start : problem.evaluate(x)));
  let best = members.reduce<Design>(
    (leader, member) => (member && !isNoWorse(leader, member) ? member : leader),
    start,
  );

  function trialFor(target: number): number[] {
    const chosen = new Set([target]);
    while (chosen.size < 4) chosen.add(pick(population));
    const [own, a, b, c] = [...chosen].map((index) => points[index]);
    const forced = pick(own.length);
    return own.map((value, k) =>
      k === forced || random() < crossover
        ? Math.min(upper[k], Math.max(lower[k], a[k] + weight * (b[k] - c[k])))
        : value,
    );
  }

  for (let generation = 0; generation < settings.mostIterations; generation++) {
    for (const [i, x] of points.map((_, target) => trialFor(target)).entries()) {
      const [trial, member] = [problem.evaluate(x), members[i]];
      if (!trial || (member && !isNoWorse(trial, member))) continue;
      [points[i], members[i]] = [x, trial];
      if (!isNoWorse(best, trial)) best = trial;
    }
    problem.onIteration(best);
    if (hasGathered(members, best, settings.tolerance)) return { design: best, converged: true };
  }
  return { design: best, converged: false };
}
