import { inputSchemas, locate } from '@seawright/contracts';
import { denseTangent, differencedTangent, netForce } from '@seawright/contracts/testing';
import { cross, dot, largestMagnitude } from '@seawright/numerics';
import { expect, it } from 'vitest';
import { Scope } from '../../libs/workflow/src/expressions/scope.ts';
import { readAgainst } from '../../libs/workflow/src/reading/schema-reader.ts';

/** A model as stages get it, with its defaults filled in. */
export function readModel(model) {
  const at = { file: 'test', line: 1, column: 1 };
  const scope = new Scope({ functions: new Map(), parameters: new Map() });
  const { value, problems } = readAgainst(inputSchemas.model, locate(model, at), scope, [], at);
  expect(problems).toEqual([]);
  return value;
}

function rigidMotion(positions, count, shift, turn) {
  const motion = new Float64Array(count);
  for (let node = 0; node < positions.length / 3; node++) {
    const swing = cross(turn, positions.subarray(3 * node));
    motion.set([...shift.map((value, i) => value + swing[i]), ...turn], 6 * node);
  }
  return motion;
}

/** The tests that every contribution must pass. With the nodes' `positions`, those for a linear element too. */
export function itKeepsTheInvariants(contribution, state, positions) {
  it.each(['mass', 'damping', 'stiffness'])(
    'have a %s tangent that is the differenced force, and symmetric if they say so',
    (part) => {
      const weights = { mass: 0, damping: 0, stiffness: 0, [part]: 1 };
      const [tangent, differenced] = [
        denseTangent(contribution, state, weights),
        differencedTangent(contribution, state, weights, 1e-5),
      ];
      const allowed = 1e-6 * largestMagnitude(differenced.flat());
      const furthestFrom = (other) =>
        largestMagnitude(tangent.flatMap((row, i) => row.map((entry, j) => entry - other(i, j))));
      expect(furthestFrom((i, j) => differenced[i][j])).toBeLessThanOrEqual(allowed);
      if (contribution.tangent.symmetric) expect(furthestFrom((i, j) => tangent[j][i])).toBeLessThanOrEqual(allowed);
    },
  );

  if (!positions) return;
  it('give no force in rigid motion, and forces in balance otherwise', () => {
    const rigid = rigidMotion(positions, state.displacement.length, [0.1, -0.2, 0.3], [0.02, 0.01, -0.03]);
    expect(largestMagnitude(netForce(contribution, { time: 0, displacement: rigid }))).toBeLessThan(1e-7);
    expect(Math.abs(dot(rigid, netForce(contribution, { time: 0, displacement: state.displacement })))).toBeLessThan(
      1e-7,
    );
  });
}
