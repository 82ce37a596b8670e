import { rounded, type DraftModel, type DrillString, type Finding, type Well } from '@seawright/contracts';
import { surveyDirection } from '@seawright/geometry/well-path';
import { dot } from '@seawright/numerics';

/** Depths that differ by less than this, in m, are the same. */
export const SAME_DEPTH = 1e-6;
/** Stations whose directions are this nearly opposite lie on no one arc. */
const REVERSED = -0.999;

export const lengthOf = ({ components }: DrillString): number =>
  components.reduce((sum, { length }) => sum + length, 0);

function checkWell(id: string, { survey, hole }: Well): Finding[] {
  const findings: Finding[] = [];
  const fault = (message: string, remedy: string, ...path: (string | number)[]): void =>
    void findings.push({ message, remedy, path: ['model', 'wells', id, ...path] });
  survey.forEach((station, i) => {
    const before = survey.at(i - 1) ?? station;
    if (i === 0 && station.depth > 0)
      fault(
        `The survey of well "${id}" starts at ${station.depth} m.`,
        'Add a station at depth 0.',
        'survey',
        0,
        'depth',
      );
    if (i === 0) return;
    if (station.depth <= before.depth)
      fault(
        `The survey depths of well "${id}" are out of order: ${rounded(station.depth, 7)} m follows ${rounded(before.depth, 7)} m.`,
        'List the stations from the top down, each once.',
        'survey',
        i,
        'depth',
      );
    else if (dot(surveyDirection(station), surveyDirection(before)) < REVERSED)
      fault(`Well "${id}" turns right round before ${station.depth} m.`, 'Add a station between.', 'survey', i);
  });
  hole.forEach(({ bottom }, i) => {
    if (i > 0 && bottom <= hole[i - 1].bottom)
      fault(`The hole sections of well "${id}" are out of order.`, 'List them from the top down.', 'hole', i, 'bottom');
  });
  return findings;
}

function checkString(id: string, { components }: DrillString, { sections, materials }: DraftModel): Finding[] {
  return components.flatMap((component, i): Finding[] => {
    const [section, path] = [sections?.[component.section], ['model', 'drillStrings', id, 'components', i]];
    const fault = (text: string, remedy: string): Finding[] => [
      { message: `Section "${component.section}" of string "${id}" ${text}.`, remedy, path },
    ];
    if (!section) return [];
    if (section.type !== 'tube' || section.coating || section.contents)
      return fault('is not a bare tube', 'Make it one; "mass" allows for what it carries.');
    if (materials?.[section.material]?.density === 0) return fault('has no weight', 'Give its material a density.');
    return (component.contactDiameter ?? section.D) < section.D
      ? fault('is wider than its contactDiameter', 'Check both.')
      : [];
  });
}

export const checkDrilling = (model: DraftModel): Finding[] => [
  ...Object.entries(model.wells ?? {}).flatMap(([id, well]) => (well ? checkWell(id, well) : [])),
  ...Object.entries(model.drillStrings ?? {}).flatMap(([id, string]) => (string ? checkString(id, string, model) : [])),
];

/** Whether a string reaches a depth, and fits its well down to there. */
export function checkReach(
  options: { readonly string: string; readonly bitDepth?: number },
  { drillStrings, wells, sections }: DraftModel,
): Finding[] {
  const string = drillStrings?.[options.string];
  const well = string && wells?.[string.well];
  if (!well || checkWell(string.well, well).length > 0) return [];
  const { bitDepth = lengthOf(string) } = options;
  const path = ['options', 'bitDepth' in options ? 'bitDepth' : 'string'];
  const limits = {
    [`string "${options.string}"`]: lengthOf(string),
    [`the survey of well "${string.well}"`]: well.survey[well.survey.length - 1].depth,
    [`the hole of well "${string.well}"`]: well.hole[well.hole.length - 1].bottom,
  };
  const findings: Finding[] = Object.entries(limits)
    .filter(([, limit]) => bitDepth > limit + SAME_DEPTH)
    .map(([name, limit]) => ({
      message: `The bit is at ${rounded(bitDepth, 7)} m, but ${name} ends at ${rounded(limit, 7)} m.`,
      remedy: 'Extend it, or give a smaller bitDepth.',
      path,
    }));
  let bottom = bitDepth;
  string.components.forEach(({ section: name, length, contactDiameter }, i) => {
    const section = sections?.[name];
    const width = contactDiameter ?? (section?.type === 'tube' ? section.D : 0);
    const tight = well.hole.find(
      (each, h) =>
        each.diameter <= width &&
        each.bottom > bottom - length + SAME_DEPTH &&
        (well.hole[h - 1]?.bottom ?? 0) < bottom - SAME_DEPTH,
    );
    if (tight) {
      const message = `Section "${name}" of string "${options.string}" is ${rounded(width)} m wide, in a hole of ${rounded(tight.diameter)} m.`;
      findings.push({
        message,
        remedy: 'Leave it some clearance.',
        path: ['model', 'drillStrings', options.string, 'components', i],
      });
    }
    bottom -= length;
  });
  return findings;
}
