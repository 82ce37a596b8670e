import { InputError, type DeckReader, type SourceFile } from '@seawright/contracts';
import { DeckLog, wordsOf } from '../deck-text.ts';
import { ModelBuilder } from '../model-builder.ts';
import { Block, inherit } from './block.ts';
import { addBoundaries, addRigidBodies } from './bodies.ts';
import { addCables, addCableTypes, addComponents } from './cables.ts';
import { addEnvironment, levelsOf } from './environment.ts';
import { addHydroBodies } from './hydro-bodies.ts';
import { parseMoody } from './syntax.ts';
import { Vertices } from './vertices.ts';

function canOpen(file: SourceFile, path: string): boolean {
  try {
    file.open(path);
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** The rows of numbers in the file that an entry names. */
function rowsIn(file: SourceFile, block: Block, name: string): number[][] {
  const named = block.words(name)?.at(0)?.text ?? '';
  if (!canOpen(file, named)) {
    block.log.error(block.placeOf(name), `"${named}" cannot be read.`, 'Put it beside the deck, or correct the path.');
    return [];
  }
  const { path, text } = file.open(named);
  const rows = text.split('\n').map((line, i) => wordsOf(line.replaceAll(';', ' '), path, i + 1));
  return rows
    .filter(({ length }) => length > 0)
    .map((words) => words.map((word) => block.log.number(word, 'This entry')));
}

/** Returns the time at which it ends. */
function noteSimulation(root: Block): number | undefined {
  const time = (root.block('simulation') ?? root).block('time');
  time?.skip();
  const [start = 0, end] = [time?.number('start'), time?.number('end')];
  if (time && end !== undefined)
    root.log.warn(
      time.at,
      'The times of the simulation belong to a stage, not to the model.',
      `Give the dynamic stage duration: ${end - start}`,
    );
  return end;
}

/** MoodyCore 3 and Moody 2, as text or as JSON. */
export const moody: DeckReader = {
  format: 'moody',
  needsUnits: false,
  recognises: ({ text }) => /^[^%#\n]*\bvertexLocations["']?\s*[=:]/im.test(text),
  read(file) {
    const log = new DeckLog();
    const entries = parseMoody(file);
    const sources = inherit(entries, log);
    const root = new Block('', { file: file.path, line: 1, column: 1 }, entries, log);
    const open = (block: Block, name: string): number[][] => rowsIn(file, block, name);
    const [model, vertices] = [new ModelBuilder(log), new Vertices(root)];
    const environment = root.block('environment') ?? root;
    const levels = levelsOf(environment, vertices.positions);
    const setting = { model, vertices, ...levels };

    addBoundaries(root, setting, noteSimulation(root));
    addRigidBodies(root, setting);
    addHydroBodies(root, setting, (path) => canOpen(file, path));
    const types = addCableTypes(root, model);
    addCables(root, model, vertices);
    addComponents(root, model, vertices, open);
    addEnvironment(environment, model, levels, types, open);
    vertices.addNodes(model, levels.waterLevel);
    if (root.numbered('cable', 'component', 'rigidBody', 'rb', 'hydroBody').length === 0)
      root.missing('cable, component or body');
    for (const key of sources) root.has(key);
    for (const { name, at } of root.unread()) log.warn(at, `${name} is not carried over.`);
    if (log.errors.length > 0) throw new InputError(log.errors);
    return { model: model.build(root.at), warnings: log.warnings };
  },
};
