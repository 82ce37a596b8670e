import { numberIn, type DeckLog, type Word } from '../deck-text.ts';
import type { ModelBuilder } from '../model-builder.ts';
import type { SubDynDeck } from './deck.ts';
import type { SectionFamily, SectionIds } from './sections.ts';

export type Joints = ReadonlyMap<string, readonly number[]>;

const BEAM_TYPES = new Map<string, SectionFamily>([
  ['1', 'circular'],
  ['1c', 'circular'],
  ['4', 'arbitrary'],
]);
const OTHER_TYPES = new Map([
  ['1r', 'rectangular beam'],
  ['2', 'cable'],
  ['3', 'rigid link'],
  ['5', 'spring'],
]);
const THEORIES = new Map([
  [1, 'euler'],
  [3, 'timoshenko'],
]);

/** SubDyn measures the spin of a vertical member from global X, where `roll` starts from Y. */
function rollOf(spin: number, [start, end]: readonly (readonly number[] | undefined)[]): number {
  const vertical = start && end && start[0] === end[0] && start[1] === end[1];
  return vertical ? spin + 90 : spin;
}

function theoryOf(word: Word | undefined, log: DeckLog): string | undefined {
  const theory = word && THEORIES.get(log.number(word, 'FEMMod'));
  if (word && !theory)
    log.error(word.at, `FEMMod ${word.text} is not an element that SubDyn has.`, 'Use 1 (Euler) or 3 (Timoshenko).');
  return theory;
}

export function importMembers(
  deck: SubDynDeck,
  joints: Joints,
  sectionIds: SectionIds,
  model: ModelBuilder,
  log: DeckLog,
): void {
  const theory = theoryOf(deck.value('FEMMod'), log);
  const divisions = deck.value('NDiv');
  const segments = divisions && log.located(divisions, 'NDiv');
  for (const { headings, rows } of deck.tables('NMembers', 5)) {
    // Before OpenFAST 2.6 there is no type column, and before 4.1 the last column is a cosine matrix, not a spin.
    const [hasType, hasSpin] = [/MType/i.test(headings), /MSpin/i.test(headings)];
    for (const row of rows) {
      const id = log.id(row[0], 'MemberID').value;
      const type = hasType ? (row.at(5)?.text.toLowerCase() ?? '') : '1';
      const family = BEAM_TYPES.get(type);
      if (!family) {
        const kind = OTHER_TYPES.get(type);
        if (kind)
          log.warn(
            row[0].at,
            `Member ${id} is a ${kind}, which is not carried over.`,
            'Add what stands for it to the model.',
          );
        else log.error(row[0].at, `Member ${id} has the unknown type "${type}".`, 'Use 1c, 1r, 2, 3, 4 or 5.');
        continue;
      }
      const nodes = [log.id(row[1], 'MJointID1'), log.id(row[2], 'MJointID2')];
      const [section, end] = [log.id(row[3], 'MPropSetID1'), log.id(row[4], 'MPropSetID2')].map((set) => ({
        ...set,
        value: sectionIds(family, set.value),
      }));
      const last = row.at(6);
      if (family !== 'circular' && !hasSpin && last && (numberIn(last) ?? 0) > 0) {
        log.warn(last.at, `The cosine matrix of member ${id} is not carried over.`, 'Give the member a roll.');
      }
      const spin = hasSpin && last ? log.number(last, 'MSpin') : 0;
      const roll =
        family === 'circular'
          ? spin
          : rollOf(
              spin,
              nodes.map(({ value }) => joints.get(value)),
            );
      const endSection = end.value === section.value ? undefined : end;
      model.add('members', id, { nodes, section, endSection, theory, segments, roll: roll || undefined }, row[0].at);
    }
  }
}
