import {
  DIRECTIONS,
  type Direction,
  type DraftModel,
  type Drive,
  type Finding,
  type Path,
  type State,
} from '@seawright/contracts';
import type { Signal } from '../motion/signals.ts';
import type { Loading } from './loading.ts';

export interface DofSignal {
  readonly dof: number;
  readonly signal: Signal;
}

/** Only a direction that a support holds can be moved. */
export function checkHeld(
  { supports }: DraftModel,
  nodes: readonly string[],
  moves: Partial<Record<Direction, unknown>>,
  path: Path,
): Finding[] {
  const directions = DIRECTIONS.filter((direction) => direction in moves);
  if (directions.length === 0)
    return [{ message: 'This moves nothing.', remedy: `Give one of ${DIRECTIONS.join(', ')}.`, path }];
  return directions.flatMap((direction) => {
    const loose = nodes.find((node) => {
      if (!supports || (node in supports && !supports[node])) return false;
      const support = supports[node] ?? {};
      return !(typeof support === 'string'
        ? support === 'fixed' || direction.startsWith('u')
        : support[direction] === 'fixed');
    });
    if (loose === undefined) return [];
    return {
      message: `Node "${loose}" is not held in ${direction}, so it cannot be moved that way.`,
      remedy: `Support it with ${direction}: fixed.`,
      path: [...path, direction],
    };
  });
}

/** Supports that are settled by the loads, displaced by earlier motions, and swung about there by new ones. */
export class SupportDrive implements Drive {
  readonly dofs: readonly number[];
  private readonly entries: readonly { settled: number; centre: number; swings: readonly Signal[] }[];

  /** `released` are supports that were displaced before, and go back unless something moves them now. */
  constructor(
    { settlements }: Loading,
    moved: State['moved'],
    swings: readonly DofSignal[] = [],
    private readonly startTime = 0,
    released: readonly number[] = [],
  ) {
    this.dofs = [
      ...new Set([...[settlements, moved, swings].flatMap((each) => each.map(({ dof }) => dof)), ...released]),
    ];
    this.entries = this.dofs.map((dof) => {
      const own = swings.filter((swing) => swing.dof === dof).map(({ signal }) => signal);
      const total = (values: readonly { dof: number; value: number }[]): number =>
        values.reduce((sum, each) => sum + (each.dof === dof ? each.value : 0), 0);
      // A support that swings on keeps its centre; one that stops, or is towed, goes on from where it is.
      const centre = total(
        own.some(({ travels }) => !travels) ? moved.map((each) => ({ dof: each.dof, value: each.centre })) : moved,
      );
      return { settled: total(settlements), centre, swings: own };
    });
  }

  displacement(index: number, time: number): number {
    return this.entries[index].settled + this.entries[index].centre + this.swing(index, time, 0);
  }

  velocity(index: number, time: number): number {
    return this.swing(index, time, 1);
  }

  acceleration(index: number, time: number): number {
    return this.swing(index, time, 2);
  }

  movedAt(time: number): State['moved'] {
    return this.entries.map(({ centre, swings }, i) => {
      const travelled = swings.reduce(
        (sum, signal) => sum + (signal.travels ? signal.at(time - this.startTime)[0] : 0),
        0,
      );
      return { dof: this.dofs[i], value: centre + this.swing(i, time, 0), centre: centre + travelled };
    });
  }

  private swing(index: number, time: number, derivative: number): number {
    let sum = 0;
    for (const swing of this.entries[index].swings) sum += swing.at(time - this.startTime)[derivative];
    return sum;
  }
}
