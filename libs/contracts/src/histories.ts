import type { History } from './contribution.ts';

/** Several histories as one. What it saves starts with the length of each. */
export function joinedHistory(candidates: readonly (History | undefined)[]): History | undefined {
  const histories = candidates.filter((history) => history !== undefined);
  if (histories.length <= 1) return histories.at(0);
  return {
    commit: () => histories.forEach((history) => history.commit()),
    revert: () => histories.forEach((history) => history.revert()),
    save() {
      const parts = histories.map((history) => history.save());
      return Float64Array.from([...parts.map(({ length }) => length), ...parts.flatMap((part) => Array.from(part))]);
    },
    restore(saved) {
      let at = histories.length;
      histories.forEach((history, i) => history.restore(saved.subarray(at, (at += saved[i]))));
    },
  };
}
