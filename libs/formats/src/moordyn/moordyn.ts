import { InputError, listed, type DeckReader, type ImportedModel, type SourceFile } from '@seawright/contracts';
import { DeckLog, type Word } from '../deck-text.ts';
import { ModelBuilder } from '../model-builder.ts';
import { COUPLED, DeckBodies, FIXED, FREE } from './bodies.ts';
import { MoorDynDeck } from './deck.ts';
import { importLineTypes } from './line-types.ts';
import { importOptions } from './options.ts';

const TURBINE = /^t(?:urbine)?(\d+)$/i;
const ROD_END = /^R(?:od)?(\d+)([AB])$/i;
const POINT_ID = /^(?:P(?:oint)?|C(?:on)?)?(\d+)$/i;
const LINE_COLUMNS = { 1: { length: 2, segments: 3, ends: 4 }, 2: { ends: 2, length: 4, segments: 5 } };

/** Returns the depth of the deepest point. */
function importPoints(deck: MoorDynDeck, bodies: DeckBodies, model: ModelBuilder, log: DeckLog): number {
  const forceColumns = deck.version === 1 ? 3 : 0;
  const groups = new Map([['coupled', bodies.coupled]]);
  const loads: object[] = [];
  let deepest = -Infinity;
  for (const row of deck.rows('points', 9 + forceColumns)) {
    const [id, at, attachment] = [log.id(row[0], 'The point ID').value, row[0].at, row[1]];
    const values = row.slice(2, 9 + forceColumns).map((word) => log.number(word, 'A value of the point'));
    const [[mass, volume], force, [CdA, Ca]] = [values.slice(3, 5), values.slice(5, -2), values.slice(-2)];
    const onBody = /^body\d/i.test(attachment.text);
    const position = onBody ? bodies.carry(attachment, id, values.slice(0, 3)) : values.slice(0, 3);
    const turbine = TURBINE.exec(attachment.text)?.[1];
    const coupled = turbine !== undefined || COUPLED.test(attachment.text);
    deepest = Math.max(deepest, -position[2]);
    model.add('nodes', id, position, at);
    if (coupled || FIXED.test(attachment.text)) model.add('supports', id, 'pinned', at);
    else if (!onBody && !FREE.test(attachment.text)) {
      log.error(
        attachment.at,
        `"${attachment.text}" is no attachment.`,
        'Use Fixed, Free, Coupled, BodyN or TurbineN.',
      );
    }
    if (coupled) bodies.coupled.push(id);
    if (turbine) groups.set(`turbine${turbine}`, [...(groups.get(`turbine${turbine}`) ?? []), id]);
    if (mass !== 0 || volume !== 0 || CdA !== 0) model.add('masses', id, { mass, volume, CdA, Ca }, at);
    if (force.some((component) => component !== 0)) loads.push({ node: id, force });
  }
  for (const [name, nodes] of groups) if (nodes.length > 0) model.add('groups', name, nodes, deck.top);
  if (groups.size > 1) {
    const message = `The deck does not say where its platforms stand, so all are at the origin: ${listed([...groups.keys()].slice(1))}.`;
    log.warn(deck.top, message, 'Move each of these groups into place with "motions", or set their nodes.');
  }
  if (loads.length > 0) {
    model.add('loadCases', 'points', loads, deck.top);
    log.warn(
      deck.top,
      'The forces on points are taken in newtons, as MoorDyn takes them whatever the heading says. They are the load case "points".',
    );
  }
  return deepest;
}

function importLines(
  deck: MoorDynDeck,
  stiffTypes: ReadonlySet<string>,
  bodies: DeckBodies,
  model: ModelBuilder,
  log: DeckLog,
): void {
  const columns = LINE_COLUMNS[deck.version];
  const nodeOf = ({ text, at }: Word): object => {
    const rod = ROD_END.exec(text);
    return {
      kind: 'scalar',
      value: rod ? `R${rod[1]}${rod[2].toUpperCase()}` : (POINT_ID.exec(text)?.[1] ?? text),
      at,
    };
  };
  for (const row of deck.rows('lines', 6)) {
    const ends = row.slice(columns.ends, columns.ends + 2);
    // A stiff line goes on in the direction of a rod that it is attached to.
    const [start, end] = ends.map(({ text }, i) => {
      const rod = stiffTypes.has(row[1].text) ? ROD_END.exec(text) : null;
      return rod
        ? bodies.rodAxes.get(`R${rod[1]}`)?.map((x) => ((rod[2].toUpperCase() === 'B') === (i === 0) ? x : -x))
        : undefined;
    });
    const line = {
      nodes: ends.map(nodeOf),
      type: { kind: 'scalar', value: row[1].text, at: row[1].at },
      length: log.located(row[columns.length], 'The unstretched length'),
      segments: log.located(row[columns.segments], 'The number of segments'),
      clamped: (start ?? end) && { start, end },
    };
    model.add('lines', log.id(row[0], 'The line ID').value, line, row[0].at);
  }
}

function read(file: SourceFile): ImportedModel {
  const log = new DeckLog();
  const [deck, model] = [new MoorDynDeck(file, log), new ModelBuilder(log)];
  if (!deck.has('lines'))
    log.error(deck.top, 'The MoorDyn deck has no table of lines.', 'Check that the file is whole.');
  const stiffTypes = importLineTypes(deck, file, model, log);
  const bodies = new DeckBodies(deck, model, log);
  const deepest = importPoints(deck, bodies, model, log);
  importLines(deck, stiffTypes, bodies, model, log);
  bodies.finish();
  const options = importOptions(deck, file, deepest, model, log);
  if (log.errors.length > 0) throw new InputError(log.errors);

  for (const { text, at } of deck.unknown) log.warn(at, `The table ${text} is not carried over.`);
  const settings = options.length > 0 ? `the solver settings ${options.join(', ')}; ` : '';
  log.warn(deck.top, `Not carried over from this MoorDyn ${deck.version} deck: ${settings}the choice of outputs.`);
  return { model: model.build(deck.top), warnings: log.warnings };
}

export const moorDyn: DeckReader = {
  format: 'moordyn',
  needsUnits: false,
  recognises: ({ text }) => /^\s*---+\s*LINE (TYPES|DICTIONARY)/im.test(text),
  read,
};
