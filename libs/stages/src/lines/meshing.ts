import { InputError, type Line, type Mesh, type Model, type PreprocessOptions } from '@seawright/contracts';
import { meshModel, sectionsOf } from '@seawright/geometry';
import { difference, norm } from '@seawright/numerics';
import { strainAt, typicalStiffness } from '@seawright/structure/line/index';
import { idsOf } from '../analysis/load-cases.ts';
import { tensionedLines } from './target-tensions.ts';

/** The length that the open section needs for the line to lie straight between its nodes at a tension. */
function straightLength(model: Model, line: Line, tension: number): number {
  let [left, stretch] = [norm(difference(model.nodes[line.nodes[1]], model.nodes[line.nodes[0]])), 1];
  for (const { type, length } of sectionsOf(line)) {
    const ratio = 1 + strainAt(model.lineTypes[type], tension);
    if (length === undefined) stretch = ratio;
    else left -= ratio * length;
  }
  return left / stretch;
}

/** A line with a target tension starts its search from this length, or from a tenth of its other sections. */
function openLength(model: Model, id: string): number {
  const line = model.lines[id];
  const length = straightLength(model, line, line.pretension ?? line.tension?.value ?? NaN);
  const others = line.tension ? sectionsOf(line).reduce((sum, section) => sum + (section.length ?? 0), 0) : 0;
  if (length > 0 || others > 0) return length > 0 ? length : others / 10;
  const message = `No length gives line "${id}" this tension between its nodes.`;
  throw new InputError([
    { message, remedy: 'Check the nodes, the other sections and the tension law.', path: ['model', 'lines', id] },
  ]);
}

/** Lengths are those of the intact system, whichever lines are `broken`. */
export function meshWithLines(model: Model, { maxLength, lineSegments, broken = [] }: PreprocessOptions): Mesh {
  const meshOf = (each: Model, segments?: number): Mesh =>
    meshModel(each, maxLength, { segments, openLength: (id) => openLength(each, id), stiffnessOf: typicalStiffness });
  const intact = meshOf(model, lineSegments);
  if (idsOf(broken).length === 0 && !Object.values(model.lines).some(({ tension }) => tension)) return intact;
  const lines = Object.entries(tensionedLines(model, intact, meshOf)).filter(([id]) => !idsOf(broken).includes(id));
  return meshOf({ ...model, lines: Object.fromEntries(lines) });
}
