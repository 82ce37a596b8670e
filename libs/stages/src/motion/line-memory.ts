// Carries the past of lines and of everything else between the whole assembly, in whose form it is stored, and its core.
import type { Contribution, History } from '@seawright/contracts';
import type { LinePart } from '@seawright/structure/line/index';
import type { Assembly } from '../analysis/assembly.ts';
import { linesIn, type LineLoading } from '../lines/line-loading.ts';

function historiesBeside({ system, loading }: Assembly, stepped: readonly Contribution[]): History[] {
  const lines = linesIn(loading);
  const apart = [...stepped, ...(lines?.loads ?? [])];
  return system.contributions.flatMap((each) => (apart.includes(each) ? [] : (each.history ?? [])));
}

const partsOf = (lines: LineLoading | undefined): readonly LinePart[] => lines?.site.structure.lineElements.parts ?? [];

/** The parts of the same line and section in two loadings. */
function pairsOf(from: LineLoading | undefined, to: LineLoading | undefined): [LinePart, LinePart][] {
  const byLine = (lines: LineLoading | undefined, id: string): LinePart[] =>
    partsOf(lines).filter(({ line }) => line.id === id);
  const ids = new Set(partsOf(to).map(({ line }) => line.id));
  return [...ids].flatMap((id) => byLine(from, id).map((part, s): [LinePart, LinePart] => [part, byLine(to, id)[s]]));
}

/** Copies all that both assemblies remember. `stepped` are the contributions that only one of them has. */
export function copyPast(from: Assembly, to: Assembly, stepped: readonly Contribution[], time: number): void {
  const sources = historiesBeside(from, stepped);
  historiesBeside(to, stepped).forEach((history, i) => history.restore(sources[i].save()));
  const [source, target] = [linesIn(from.loading), linesIn(to.loading)];
  if (!source || !target) return;
  for (const [one, other] of pairsOf(source, target)) {
    target.tensions.recall(other, source.tensions.memoryOf(one), time);
    const sticks = source.contact?.sticksOf(one.firstStation, one.stations);
    if (sticks) target.contact?.stick(target.site.structure.lineElements.stations, other.firstStation, sticks, time);
  }
}
