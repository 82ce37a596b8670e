import type { SourceFile } from '@seawright/contracts';
import { numberIn, type DeckLog, type Word } from '../deck-text.ts';
import type { ModelBuilder } from '../model-builder.ts';
import type { MoorDynDeck } from './deck.ts';
import { numberRows } from './line-types.ts';

const NAMES = {
  gravity: ['g', 'gravity'],
  density: ['wtrdnsty', 'rho', 'rhow'],
  depth: ['wtrdpth', 'depth', 'waterdepth'],
  stiffness: ['kbot', 'kb'],
  damping: ['cbot', 'cb'],
  friction: ['frictioncoefficient', 'mu_kt'],
  floor: ['seafloorfile'],
};
/** Options that change the physics, unless they are 0. */
const PHYSICAL = /^(WaveKin|WaterKin|Currents?|mu_kA|mc|cv|FricDamp|StatDynFricScale)$/i;

/** MoorDyn-F's file: the two counts, a line of x, then a y and its depths on each line. */
function bathymetry(
  file: SourceFile,
  name: Word,
  log: DeckLog,
): { x: number[]; y: number[]; depths: number[][] } | undefined {
  const [[columns] = [], [count] = [], x = [], ...rows] = numberRows(file, name, log);
  if (x.length === columns && rows.length === count && rows.every((row) => row.length === columns + 1)) {
    return { x, y: rows.map(([y]) => y), depths: rows.map((row) => row.slice(1)) };
  }
  log.error(
    name.at,
    `"${name.text}" is not a grid of depths.`,
    'Give nGridX, nGridY, a line of x, then y and its depths on each line.',
  );
  return undefined;
}

/** MoorDyn-C's file: both counts, a line of x, a line of y, then x, y and z on each line. */
function seafloor(file: SourceFile, name: Word, log: DeckLog): ReturnType<typeof bathymetry> {
  const [, x = [], y = [], ...points] = numberRows(file, name, log);
  const depths = y.map(() => x.map(() => NaN));
  for (const [atX, atY, z] of points)
    if (x.includes(atX) && y.includes(atY)) depths[y.indexOf(atY)][x.indexOf(atX)] = -z;
  if (depths.length > 0 && depths.flat().every(Number.isFinite)) return { x, y, depths };
  log.error(name.at, `"${name.text}" does not give a level at every point of its grid.`, 'Complete it.');
  return undefined;
}

/** Imports the environment, and returns the names of the options that it leaves out. */
export function importOptions(
  deck: MoorDynDeck,
  file: SourceFile,
  deepest: number,
  model: ModelBuilder,
  log: DeckLog,
): string[] {
  const given: Partial<Record<keyof typeof NAMES, Word>> = {};
  const leftOut: string[] = [];
  for (const [value, name] of deck.options.filter((row) => row.length > 1)) {
    const key = (Object.keys(NAMES) as (keyof typeof NAMES)[]).find((each) =>
      NAMES[each].includes(name.text.toLowerCase()),
    );
    if (key) given[key] = value;
    else if (PHYSICAL.test(name.text) && numberIn(value) !== 0) {
      log.warn(
        value.at,
        `The option ${name.text} is not carried over.`,
        'Give waves, current and friction under environment.',
      );
    } else leftOut.push(name.text);
  }
  const number = (key: keyof typeof NAMES): unknown => given[key] && log.located(given[key], `The option for ${key}`);
  const gridded = given.depth && numberIn(given.depth) === undefined ? given.depth : undefined;
  const grid = gridded ? bathymetry(file, gridded, log) : given.floor && seafloor(file, given.floor, log);
  const depth = grid ? Math.max(...grid.depths.flat()) : (number('depth') ?? deepest);
  if (!grid && !given.depth) {
    const remedy = 'Add the option WtrDpth, or set environment.water.depth.';
    if (deepest > 0)
      log.warn(
        deck.top,
        `The deck gives no water depth, so that of its deepest point, ${deepest} m, is taken.`,
        remedy,
      );
    else log.error(deck.top, 'The deck gives no water depth, and has no point under water to take it from.', remedy);
  }
  const at = given.depth?.at ?? deck.top;
  if (given.gravity) model.add('environment', 'gravity', number('gravity'), given.gravity.at);
  model.add('environment', 'water', { depth, density: number('density') }, at);
  model.add(
    'environment',
    'seabed',
    { stiffness: number('stiffness'), damping: number('damping'), friction: number('friction'), grid },
    at,
  );
  return leftOut;
}
