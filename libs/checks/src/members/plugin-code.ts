import { fromPlugin, type PluginChoice } from '@seawright/contracts';
import { explainRatios, named, type Explanation } from '../explanation.ts';
import type { MemberCode, MemberRules } from './member-code.ts';

/** A plugin's formulae, which are searched along each member and through every sample as the built-in ones are. */
export function pluginCode(choice: PluginChoice): MemberCode {
  const { name, edition, assumptions, validity, check } = fromPlugin('designCodes', choice);
  const rules: MemberRules = {
    validity,
    covers: () => true,
    check(tube, pressure) {
      function judge(forces: Float64Array, at: number): ReturnType<typeof check> {
        const [N, Vy, Vz, T, My, Mz] = forces.subarray(at);
        return check(tube, { N, Vy, Vz, T, My, Mz, pressure });
      }
      function explain(forces: Float64Array, at: number): Explanation {
        const { ratios, values } = judge(forces, at);
        const [[N, Vy, Vz, T, My, Mz], { D, t, E, fy }] = [forces.subarray(at), tube];
        return explainRatios(
          Object.entries(ratios).map(([formula, value]) => ({ name: formula, expression: formula, value })),
          [
            ...named('N', { N, Vy, Vz }),
            ...named('N m', { T, My, Mz }),
            ...named('m', { D, t }),
            ...named('Pa', { E, fy, p: pressure }),
            ...named('', values),
          ],
        );
      }
      return {
        unstable: false,
        utilisation: (forces, at) => Math.max(...Object.values(judge(forces, at).ratios)),
        explain,
      };
    },
  };
  return { name, edition, constants: {}, assumptions, plugin: choice.name, rules: () => rules };
}
