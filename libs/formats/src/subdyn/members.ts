import { numberIn, type DeckLog, type Word } from '../deck-text.ts';
import type { ModelBuilder } from '../model-builder.ts';
import type { SubDynDeck } from './deck.ts';
import type { SectionFamily, SectionIds } from './sections.ts';

export interface Joint {
  readonly position: readonly number[];
  readonly spherical: boolean;
}

export type Joints = ReadonlyMap<string, Joint>;

const TYPES = new Map<string, SectionFamily>([
  ['1', 'circular'],
  ['1c', 'circular'],
  ['1r', 'rectangular'],
  ['2', 'cable'],
  ['3', 'rigid'],
  ['4', 'arbitrary'],
]);
const SPRING = '5';
/** SubDyn's cables are linear, and carry compression too. */
const UNBENDING: Readonly<Partial<Record<SectionFamily, string>>> = { cable: 'truss', rigid: 'rigid' };
const SPHERICAL = { rx: 'free', ry: 'free', rz: 'free' };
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
      const family = TYPES.get(type);
      if (!family) {
        if (type === SPRING)
          log.warn(
            row[0].at,
            `Member ${id} is a spring, which is not carried over.`,
            'Add a sprung release that stands for it.',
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
      if (family === 'arbitrary' && !hasSpin && last && (numberIn(last) ?? 0) > 0) {
        log.warn(last.at, `The cosine matrix of member ${id} is not carried over.`, 'Give the member a roll.');
      }
      if (UNBENDING[family]) {
        model.add('members', id, { nodes, section, theory: UNBENDING[family] }, row[0].at);
        continue;
      }
      const [start, finish] = nodes.map(({ value }) => (joints.get(value)?.spherical ? SPHERICAL : undefined));
      const releases = (start ?? finish) && { start, end: finish };
      const spin = hasSpin && last ? log.number(last, 'MSpin') : 0;
      const roll =
        family === 'circular'
          ? spin
          : rollOf(
              spin,
              nodes.map(({ value }) => joints.get(value)?.position),
            );
      const endSection = end.value === section.value ? undefined : end;
      model.add(
        'members',
        id,
        { nodes, section, endSection, theory, segments, roll: roll || undefined, releases },
        row[0].at,
      );
    }
  }
}
