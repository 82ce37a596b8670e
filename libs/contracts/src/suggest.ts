const MOST_LISTED = 16;

/** Edits (insert, delete, replace, swap of neighbours) that turn one word into the other. */
function editDistance(a: string, b: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const current = [i];
    for (let j = 1; j <= b.length; j++) {
      const replace = previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      current[j] = Math.min(previous[j] + 1, current[j - 1] + 1, replace);
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      if (swapped) current[j] = Math.min(current[j], twoBack[j - 2] + 1);
    }
    [twoBack, previous] = [previous, current];
  }
  return previous[b.length];
}

function nearest(word: string, choices: readonly string[]): string | undefined {
  let best: string | undefined;
  let limit = Math.max(2, Math.ceil(word.length / 3) + 1);
  for (const choice of choices) {
    if (Math.abs(choice.length - word.length) >= limit) continue;
    const distance = editDistance(word.toLowerCase(), choice.toLowerCase());
    if (distance < limit && distance < word.length) [best, limit] = [choice, distance];
  }
  return best;
}

/** The first few names, for a message. */
export function listed(names: readonly string[]): string {
  const more = names.length - MOST_LISTED;
  return names.slice(0, MOST_LISTED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

/** The remedy for an unknown name: the nearest known one, or else the choices. */
export function suggest(word: string, known: Iterable<string>): string {
  const choices = [...known];
  const near = nearest(word, choices);
  if (near !== undefined) return `Did you mean "${near}"?`;
  return choices.length > 0 ? `Choose from: ${listed(choices)}.` : 'None is defined: define it first.';
}
