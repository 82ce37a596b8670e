import {
  DIRECTIONS,
  DOFS_PER_NODE,
  rounded,
  type Contribution,
  type DraftModel,
  type DynamicOptions,
  type Finding,
  type Harmonic,
  type Held,
  type Model,
  type Path,
  type Steady,
  type SupportMotion,
  type TimedForce,
} from '@seawright/contracts';
import { difference } from '@seawright/numerics';
import { FORCE_NAMES } from '@seawright/post';
import { checkOrder } from '../analysis/excitation.ts';
import type { Structure } from '../analysis/structure.ts';
import { checkHeld, type DofSignal } from '../analysis/support-motions.ts';
import { swungBy } from './rigid-motion.ts';
import {
  harmonicSignal,
  heldSignal,
  linearSignal,
  smoothSignal,
  steadySignal,
  windowed,
  type Signal,
} from './signals.ts';
import { nodesOf } from './start.ts';

/** A table may end this share of the duration early, which is rounding. */
const ROUNDING = 1e-9;

type Prescribed = SupportMotion | TimedForce;
type Formula = Harmonic | Steady | Held;
type Row = Readonly<Partial<Record<string, number>>> & { readonly time: number };

const formulaOf = (entry: Prescribed, name: string): Formula | undefined =>
  (entry as Readonly<Record<string, Formula | undefined>>)[name];
const rowsOf = ({ table = [] }: Prescribed): readonly Row[] => table;
const hasColumn = (entry: Prescribed, name: string): boolean => rowsOf(entry).some((row) => row[name] !== undefined);
const namesIn = (entry: Prescribed, names: readonly string[]): string[] =>
  names.filter((name) => formulaOf(entry, name) ?? hasColumn(entry, name));

function checkTable(entry: Prescribed, names: readonly string[], duration: number, path: Path): Finding[] {
  const rows = rowsOf(entry);
  if (rows.length === 0) {
    const stray = {
      message: 'This "ramp" is that of a "table", and there is none.',
      remedy: 'Give each direction its own ramp.',
      path: [...path, 'ramp'],
    };
    return entry.ramp === undefined ? [] : [stray];
  }
  const at = (row: number): Path => [...path, 'table', row];
  const disorder = checkOrder(rows, [...path, 'table']);
  if (disorder.length > 0) return disorder;
  const findings = names.flatMap((name): Finding[] => {
    const gap = hasColumn(entry, name) ? rows.findIndex((row) => row[name] === undefined) : -1;
    return gap < 0
      ? []
      : [{ message: `This row has no ${name}, which others have.`, remedy: 'Give it a value.', path: at(gap) }];
  });
  const [first, last] = [rows[0].time, rows[rows.length - 1].time];
  if (first > ROUNDING * duration) {
    findings.push({
      message: `The table starts at ${rounded(first, 6)} s, after the stage does.`,
      remedy: 'Add a row for time 0.',
      path: [...at(0), 'time'],
    });
  }
  if (last < duration * (1 - ROUNDING)) {
    const message = `The table ends at ${rounded(last, 6)} s, but ${(entry.from ?? entry.until) ? 'it is needed for' : 'the stage lasts'} ${duration} s.`;
    findings.push({
      message,
      remedy: 'Lengthen the table, or shorten the duration.',
      path: [...at(rows.length - 1), 'time'],
    });
  }
  return findings;
}

function checkWindow(entry: Prescribed, names: readonly string[], duration: number, path: Path): Finding[] {
  const { from = 0, until = Infinity, fade } = entry;
  const fault = (key: string, message: string, remedy: string): Finding[] => [
    { message, remedy, path: [...path, key] },
  ];
  if (from >= Math.min(until, duration))
    return fault('from', `This sets in at ${from} s, when it or the stage has ended.`, 'Make "from" earlier.');
  if (fade === undefined) return [];
  if (until === Infinity) return fault('fade', 'A fade leads up to "until", and there is none.', 'Give "until".');
  const longest = Math.max(fade, ...names.map((name) => formulaOf(entry, name)?.ramp ?? 0));
  return longest > until - from
    ? fault('fade', `A ramp or fade of ${longest} s does not fit between "from" and "until".`, 'Shorten it.')
    : [];
}

function checkEntry(entry: Prescribed, names: readonly string[], duration: number, path: Path): Finding[] {
  if ((entry.nodes === undefined) === (entry.body === undefined))
    return [{ message: 'This needs either "nodes" or "body".', remedy: 'Give one of the two.', path }];
  if (namesIn(entry, names).length === 0)
    return [
      {
        message: 'This prescribes nothing.',
        remedy: `Give one of ${names.join(', ')}, or a table with such a column.`,
        path,
      },
    ];
  const ofWindow = checkWindow(entry, names, duration, path);
  return ofWindow.length > 0
    ? ofWindow
    : checkTable(entry, names, Math.min(duration, entry.until ?? duration) - (entry.from ?? 0), path);
}

function checkMovable(motion: SupportMotion, model: DraftModel, path: Path): Finding[] {
  const names = namesIn(motion, DIRECTIONS);
  const { nodes = [], body, about } = motion;
  if (body !== undefined) {
    if (about)
      return [{ message: 'A body moves about its origin.', remedy: 'Leave out "about".', path: [...path, 'about'] }];
    const free = model.bodies?.[body]?.free.find((direction) => names.includes(direction));
    const message = `Body "${body}" is free in ${free}, so it cannot be moved that way.`;
    return free ? [{ message, remedy: `Leave ${free} out of its "free".`, path: [...path, free] }] : [];
  }
  const moved = about && names.some((name) => name.startsWith('r')) ? DIRECTIONS.slice(0, 3) : names;
  const ids = (typeof nodes === 'string' ? (model.groups?.[nodes] ?? []) : nodes).filter(
    (node) => !model.nodes || node in model.nodes,
  );
  return checkHeld(model, ids, Object.fromEntries(moved.map((name) => [name, true])), path);
}

export function checkPrescribed({ motions = [], forces = [], duration }: DynamicOptions, model: DraftModel): Finding[] {
  const ofMotions = motions.flatMap((motion, i) => {
    const path = ['options', 'motions', i];
    const findings = checkEntry(motion, DIRECTIONS, duration, path);
    return findings.length > 0 ? findings : checkMovable(motion, model, path);
  });
  return [
    ...ofMotions,
    ...forces.flatMap((force, i) => checkEntry(force, FORCE_NAMES, duration, ['options', 'forces', i])),
  ];
}

/** For each of the six directions, the signals that add up to it. */
function signalsOf(entry: Prescribed, names: readonly string[], fromTable: typeof smoothSignal): Signal[][] {
  const rows = rowsOf(entry);
  const times = rows.map(({ time }) => time);
  return names.map((name) => {
    const formula = formulaOf(entry, name);
    const given =
      formula &&
      ('period' in formula
        ? harmonicSignal(formula)
        : 'velocity' in formula
          ? steadySignal(formula)
          : heldSignal(formula));
    return [
      given ?? [],
      hasColumn(entry, name)
        ? fromTable(
            times,
            rows.map((row) => row[name] ?? NaN),
            entry.ramp,
          )
        : [],
    ]
      .flat()
      .map((signal) => windowed(signal, entry));
  });
}

const onNode = (node: number, signals: readonly (readonly Signal[])[]): DofSignal[] =>
  signals.flatMap((parts, direction) => parts.map((signal) => ({ dof: DOFS_PER_NODE * node + direction, signal })));

export function motionSignals(structure: Structure, model: Model, motions: readonly SupportMotion[] = []): DofSignal[] {
  const { positions, supports } = structure.mesh;
  return motions.flatMap((motion) => {
    const signals = signalsOf(motion, DIRECTIONS, smoothSignal);
    const { about } = motion;
    const rotations = signals.slice(3);
    return nodesOf(structure, model, motion).flatMap((node) => {
      if (!about || rotations.flat().length === 0) return onNode(node, signals);
      const held = supports.find((support) => support.node === node)?.held ?? [];
      const swung = swungBy(rotations, difference(positions.subarray(3 * node, 3 * node + 3), about));
      return onNode(
        node,
        signals.map((parts, k) => (k < 3 ? [...parts, swung[k]] : held[k] ? parts : [])),
      );
    });
  });
}

export function forceSignals(structure: Structure, model: Model, forces: readonly TimedForce[] = []): DofSignal[] {
  return forces.flatMap((force) => {
    const signals = signalsOf(force, FORCE_NAMES, linearSignal);
    return nodesOf(structure, model, force).flatMap((node) => onNode(node, signals));
  });
}

export function timedForces(signals: readonly DofSignal[], startTime: number): Contribution {
  return {
    addForces({ time }, { applied }) {
      for (const { dof, signal } of signals) applied[dof] += signal.at(time - startTime)[0];
    },
  };
}
