import { InputError, type Mesh, type Model, type PreprocessOptions } from '@seawright/contracts';
import { meshModel, sectionsOf } from '@seawright/geometry';
import { difference, norm } from '@seawright/numerics';
import { strainAt, typicalStiffness } from '@seawright/structure/line/index';

/** The length that the open section needs for the line to lie straight between its nodes at a tension. */
export function straightLength(model: Model, id: string, tension: number): number {
  const line = model.lines[id];
  let [left, stretch] = [norm(difference(model.nodes[line.nodes[1]], model.nodes[line.nodes[0]])), 1];
  for (const { type, length } of sectionsOf(line)) {
    const ratio = 1 + strainAt(model.lineTypes[type], tension);
    if (length === undefined) stretch = ratio;
    else left -= ratio * length;
  }
  return left / stretch;
}

function pretensioned(model: Model, id: string): number {
  const length = straightLength(model, id, model.lines[id].pretension ?? NaN);
  if (length > 0) return length;
  const message = `No length gives line "${id}" this pretension between its nodes.`;
  throw new InputError([
    { message, remedy: 'Check the nodes, the other sections and the tension law.', path: ['model', 'lines', id] },
  ]);
}

export function meshWithLines(model: Model, { maxLength, lineSegments }: PreprocessOptions): Mesh {
  return meshModel(model, maxLength, {
    segments: lineSegments,
    openLength: (id) => pretensioned(model, id),
    stiffnessOf: typicalStiffness,
  });
}
