import { InputError, type SourceFile } from '@seawright/contracts';
import { numberIn, wordsOf, type DeckLog, type Word } from '../deck-text.ts';
import type { ModelBuilder } from '../model-builder.ts';
import { partsOf, type MoorDynDeck } from './deck.ts';

const COEFFICIENTS = { 1: ['Ca', 'CaAxial', 'Cd', 'CdAxial'], 2: ['EI', 'Cd', 'Ca', 'CdAxial', 'CaAxial'] };
const FIRST_COEFFICIENT = 5;

/** The rows of two numbers in a file, after whatever heads it. */
export function numberRows(file: SourceFile, name: Word, log: DeckLog): number[][] {
  try {
    const { path, text } = file.open(name.text);
    const rows = text.split('\n').map((line, i) => wordsOf(line, path, i + 1));
    return rows
      .filter((row) => numberIn(row.at(0)) !== undefined)
      .map((row) => row.flatMap((word) => numberIn(word) ?? []));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    log.error(
      name.at,
      `"${name.text}" is neither a number nor a file that can be read.`,
      'Write a number like 1.5 or 2.1e11.',
    );
    return [];
  }
}

function axialLaw([name, , , stiffness, damping]: readonly Word[], file: SourceFile, log: DeckLog): object {
  const [BA, quickBA = 0] = partsOf(damping, 'BA', log);
  if (!stiffness.text.includes('|') && numberIn(stiffness) === undefined) {
    const points = numberRows(file, stiffness, log).map(([strain, tension]) => ({ strain, tension }));
    return { law: { type: 'table', points }, BA };
  }
  const [EA, quickEA, byLoad] = partsOf(stiffness, 'EA', log) as (number | undefined)[];
  if (byLoad !== undefined) {
    const message = `Line type "${name.text}" has a dynamic stiffness that grows with its mean load, which is not carried over.`;
    log.warn(stiffness.at, message, 'Its static EA is used. Give it `viscoelastic` for the load that you expect.');
  }
  return {
    EA,
    BA,
    viscoelastic: quickEA === undefined || byLoad !== undefined ? undefined : { EA: quickEA, BA: quickBA },
  };
}

/** Returns the names of the types that have bending stiffness. */
export function importLineTypes(deck: MoorDynDeck, file: SourceFile, model: ModelBuilder, log: DeckLog): Set<string> {
  const columns = COEFFICIENTS[deck.version];
  const misleading = deck.version === 2 ? deck.headings('lineTypes').at(FIRST_COEFFICIENT + 1) : undefined;
  if (misleading && /^Ca/i.test(misleading.text)) {
    const message =
      'The headings put added mass before drag, but the columns are read as MoorDyn 2 reads them: Cd, Ca, CdAx, CaAx.';
    log.warn(misleading.at, message, 'Check their order.');
  }
  const stiff = new Set<string>();
  for (const row of deck.rows('lineTypes', FIRST_COEFFICIENT + columns.length)) {
    const coefficients = Object.fromEntries(
      columns.map((key, i) => [key, log.located(row[FIRST_COEFFICIENT + i], key)]),
    );
    const [diameter, mass] = [log.located(row[1], 'The diameter'), log.located(row[2], 'The mass per metre')];
    model.add('lineTypes', row[0].text, { mass, diameter, ...axialLaw(row, file, log), ...coefficients }, row[0].at);
    if (deck.version === 2 && numberIn(row[FIRST_COEFFICIENT]) !== 0) stiff.add(row[0].text);
    const extra = row.at(FIRST_COEFFICIENT + columns.length);
    if (extra && numberIn(extra))
      log.warn(
        extra.at,
        `The further columns of line type "${row[0].text}" (vortex-induced vibration) are not carried over.`,
      );
  }
  return stiff;
}
