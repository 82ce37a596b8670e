import { DIRECTIONS, InputError, type SourceFile } from '@seawright/contracts';
import { numberIn, wordsOf, type DeckLog, type Word } from '../deck-text.ts';
import type { ModelBuilder } from '../model-builder.ts';
import type { SubDynDeck } from './deck.ts';

const SOIL_DIRECTIONS = ['x', 'y', 'z', 'tx', 'ty', 'tz'];
const SOIL_TERM = /^([KM])(t?[xyz])(t?[xyz])$/i;

/** The pile-head stiffness of a soil file: a value and a name such as Kxty on each line. */
function soilStiffness({ path, text }: SourceFile, log: DeckLog): number[][] {
  const matrix = SOIL_DIRECTIONS.map(() => SOIL_DIRECTIONS.map(() => 0));
  text.split('\n').forEach((line, i) => {
    const [value, name] = wordsOf(line.replace(/[!#%].*/, ''), path, i + 1);
    if (!value) return;
    const [, kind, ...directions] = SOIL_TERM.exec(name?.text ?? '') ?? [];
    if (!kind)
      return log.error(
        value.at,
        'This line of the soil file names no term.',
        'Write a value, then a name such as Kxx or Kxty.',
      );
    const [row, column] = directions.map((direction) => SOIL_DIRECTIONS.indexOf(direction.toLowerCase()));
    const entry = log.number(value, name.text);
    if (kind.toUpperCase() === 'K') matrix[row][column] = matrix[column][row] = entry;
    else if (entry !== 0)
      log.warn(value.at, `The soil's mass ${name.text} is not carried over.`, 'Add it under masses.');
  });
  return matrix;
}

function readSoil(file: SourceFile, name: Word, log: DeckLog): number[][] | undefined {
  try {
    return soilStiffness(file.open(name.text), log);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    for (const { message, remedy = '' } of error.findings) log.error(name.at, message, remedy);
    return undefined;
  }
}

/** Returns whether a soil file was named where it has no effect. */
export function importSupports(deck: SubDynDeck, file: SourceFile, model: ModelBuilder, log: DeckLog): boolean {
  let soilUnused = false;
  const rows = deck.rows('NReact', 1);
  for (const row of rows) {
    const flags = row.slice(1, 1 + DIRECTIONS.length);
    if (flags.length % DIRECTIONS.length !== 0 || flags.some((flag) => numberIn(flag) !== 0 && numberIn(flag) !== 1)) {
      log.error(
        row[0].at,
        'A reaction joint needs six flags.',
        'Give 1 for each locked direction and 0 for each free one.',
      );
      continue;
    }
    const locked = DIRECTIONS.filter((_, i) => numberIn(flags.at(i)) !== 0);
    const soil = row.at(1 + DIRECTIONS.length);
    const clamped = locked.length === DIRECTIONS.length;
    soilUnused ||= clamped && Boolean(soil?.text);
    const stiffness = !clamped && soil?.text ? readSoil(file, soil, log) : undefined;
    const support = clamped
      ? 'fixed'
      : { ...Object.fromEntries(locked.map((direction) => [direction, 'fixed'])), stiffness };
    model.add('supports', log.id(row[0], 'RJointID').value, support, row[0].at);
  }
  if (rows.length > 0)
    model.add(
      'groups',
      'base',
      rows.map((row) => log.id(row[0], 'RJointID')),
      rows[0][0].at,
    );
  return soilUnused;
}
