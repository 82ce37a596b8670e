import type { Crack } from '@seawright/contracts';
import { GAUSS_POINTS, GAUSS_WEIGHTS } from '@seawright/numerics';
import { joined, type Segment } from './sn-curves.ts';

const MPA = 1e6;
/** In the logarithm of the depth, over which the growth rate is nearly exponential. */
const STRIPS = 12;

/**
 * Paris's law (Paris and Erdogan, 1963) as steps in depth, each with the S-N curve for growing through it. The life is
 * the sum of the steps' lives. The first step has no length: a crack that does not grow as it is found never starts.
 */
export function growthSteps({ initial, final, Y, laws, threshold }: Crack): { share: number; segments: Segment[] }[] {
  const span = Math.log(final / initial);
  const stepAt = (position: number, share: number): { share: number; segments: Segment[] } => {
    const depth = initial * Math.exp(span * position);
    const intensityPerRange = (Y * Math.sqrt(Math.PI * depth)) / MPA;
    const lines = laws.map(({ C, m }) => ({ slope: m, intercept: (span * depth) / (C * intensityPerRange ** m) }));
    return { share, segments: joined(lines, threshold / intensityPerRange) };
  };
  const strips = Array.from({ length: STRIPS }, (_, strip) =>
    Array.from(GAUSS_POINTS, (s, g) => stepAt((strip + s) / STRIPS, GAUSS_WEIGHTS[g] / STRIPS)),
  );
  return [stepAt(0, 0), ...strips.flat()];
}
