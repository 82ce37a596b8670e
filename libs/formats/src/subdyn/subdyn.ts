import { InputError, type DeckReader, type ImportedModel, type SourceFile } from '@seawright/contracts';
import { DeckLog, numberIn } from '../deck-text.ts';
import { ModelBuilder } from '../model-builder.ts';
import { SubDynDeck } from './deck.ts';
import { importMembers, type Joint, type Joints } from './members.ts';
import { importSections } from './sections.ts';
import { importSupports } from './supports.ts';

const REQUIRED = ['FEMMod', 'NDiv', 'NJoints', 'NReact', 'NInterf', 'NMembers', 'NCmass'];
const RIGID_JOINT = 1;
const SPHERICAL_JOINT = 4;
const JOINT_STIFFNESS_COLUMN = 8;
const MASS_COLUMNS = ['JMass', 'JMXX', 'JMYY', 'JMZZ', 'JMXY', 'JMXZ', 'JMYZ', 'MCGX', 'MCGY', 'MCGZ'];
/** Before OpenFAST 2.6 a mass has no products of inertia and no offset. */
const OLD_MASS_COLUMNS = 4;

function importJoints(deck: SubDynDeck, model: ModelBuilder, log: DeckLog): Joints {
  const joints = new Map<string, Joint>();
  for (const { headings, rows } of deck.tables('NJoints', 4)) {
    for (const row of rows) {
      const id = log.id(row[0], 'JointID').value;
      const position = ['JointXss', 'JointYss', 'JointZss'].map((name, i) => log.number(row[i + 1], name));
      model.add('nodes', id, position, row[0].at);
      const type = row.at(4);
      const spherical = numberIn(type) === SPHERICAL_JOINT && !numberIn(row.at(JOINT_STIFFNESS_COLUMN));
      joints.set(id, { position, spherical });
      if (!type || numberIn(type) === undefined) continue;
      if (!/JointType/i.test(headings)) {
        log.error(
          type.at,
          `Joint ${id} has more values than the table has columns.`,
          'Write decimals with a point, not a comma.',
        );
      } else if (numberIn(type) !== RIGID_JOINT && !spherical) {
        log.warn(
          type.at,
          `Joint ${id} is hinged (type ${type.text}), but is imported as rigid.`,
          'Release the members that meet there.',
        );
      }
    }
  }
  return joints;
}

function importMasses(deck: SubDynDeck, model: ModelBuilder, log: DeckLog): void {
  for (const row of deck.rows('NCmass', 1 + OLD_MASS_COLUMNS)) {
    const given = row.slice(1).findIndex((word) => numberIn(word) === undefined);
    const count = given < 0 ? row.length - 1 : given;
    if (count !== OLD_MASS_COLUMNS && count < MASS_COLUMNS.length) {
      log.error(
        row[0].at,
        `This concentrated mass has ${count} numbers after its joint.`,
        `Give ${OLD_MASS_COLUMNS} or ${MASS_COLUMNS.length}.`,
      );
      continue;
    }
    const [mass, ...rest] = MASS_COLUMNS.slice(0, count).map((name, i) => log.located(row[i + 1], name));
    const offset = rest.length > 6 ? rest.slice(6) : undefined;
    model.add('masses', log.id(row[0], 'CMJointID').value, { mass, inertia: rest.slice(0, 6), offset }, row[0].at);
  }
}

function read(file: SourceFile): ImportedModel {
  const log = new DeckLog();
  const [deck, model] = [new SubDynDeck(file, log), new ModelBuilder(log)];
  const top = { file: file.path, line: 1, column: 1 };
  for (const keyword of REQUIRED) {
    const value = deck.value(keyword);
    if (value) log.number(value, keyword);
    else log.error(top, `The SubDyn deck has no ${keyword} line.`, 'Check that the file is whole.');
  }

  const sectionIds = importSections(deck, model, log);
  importMembers(deck, importJoints(deck, model, log), sectionIds, model, log);
  const soilUnused = importSupports(deck, file, model, log);
  const tied = deck.rows('NInterf', 1).map((row) => log.id(row[0], 'IJointID'));
  if (tied.length > 0) model.add('groups', 'interface', tied, tied[0].at);
  importMasses(deck, model, log);
  if (log.errors.length > 0) throw new InputError(log.errors);

  const leftOut = [
    tied.length > 0 &&
      'the tie of the interface joints to the transition piece (they are left free; "rigidLinks: { tp: interface }" ties them)',
    soilUnused && 'the soil files of joints that are locked in all six directions',
    deck.rowUnder(/rigid.body position/i)?.some((word) => numberIn(word)) && 'the initial rigid-body position',
    'the settings for reduction, damping, time stepping and output',
  ].filter(Boolean);
  log.warn(top, `Not carried over from this SubDyn deck: ${leftOut.join('; ')}.`);
  return { model: model.build(top), warnings: log.warnings };
}

export const subDyn: DeckReader = {
  format: 'subdyn',
  needsUnits: false,
  recognises: ({ text }) =>
    /^[ \t]*\S+[ \t,]+(NJoints|FEMMod)\b/im.test(text) && /^[ \t]*\S+[ \t,]+(NDiv|NReact)\b/im.test(text),
  read,
};
