import { listed, rounded, type DraftModel, type Finding, type PushoverOptions } from '@seawright/contracts';
import { DEEPEST_DENT } from './struts.ts';

export type MemberOptions = Pick<
  PushoverOptions,
  'remove' | 'elastic' | 'columnCurve' | 'fracture' | 'hardening' | 'dents'
> &
  Partial<Pick<PushoverOptions, 'plasticity' | 'lateralLoads'>>;

export const staysElastic = ({ elastic }: MemberOptions, id: string): boolean =>
  elastic === 'all' || elastic.includes(id);

function checkDents(
  options: MemberOptions,
  { members, sections }: DraftModel,
  isRigid: (id: string) => boolean,
): Finding[] {
  return Object.entries(options.dents ?? {}).flatMap(([id, depth]) => {
    const refuse = (why: string, remedy: string): Finding[] => [
      { message: `Member "${id}" cannot take this dent, as ${why}.`, remedy, path: ['options', 'dents', id] },
    ];
    if (members && !(id in members)) return refuse('there is no such member', 'Check its id.');
    const member = members?.[id];
    const section = member && sections?.[member.section];
    if (!section || options.remove.includes(id)) return [];
    if (section.type !== 'tube') return refuse('it is not a tube', 'Give it a weaker section instead.');
    if (isRigid(id) || staysElastic(options, id) || member.foundation || options.columnCurve === 'none')
      return refuse(
        'a dent lowers the buckling strength, and it does not buckle',
        'Let it buckle, or leave the dent out.',
      );
    return depth > DEEPEST_DENT * section.t
      ? refuse(`the formulas end at a depth of ${rounded(DEEPEST_DENT * section.t)} m`, 'List it under "remove".')
      : [];
  });
}

/** What the members lack in order to yield. */
export function checkMembers(options: MemberOptions, model: DraftModel): Finding[] {
  const { members, sections, materials, bodies } = model;
  const carried = new Set(Object.values(bodies ?? {}).flatMap((body) => body?.members ?? []));
  const isRigid = (id: string): boolean => carried.has(id) || members?.[id]?.theory === 'rigid';
  const lacking = new Map<string, { finding: Finding; ids: string[] }>();
  const note = (id: string, message: string, remedy: string, path: string[]): void => {
    const entry = lacking.get(message) ?? { finding: { message, remedy, path }, ids: [] };
    entry.ids.push(id);
    lacking.set(message, entry);
  };
  for (const [id, member] of Object.entries(members ?? {})) {
    const section = member && sections?.[member.section];
    if (!section || isRigid(id) || staysElastic(options, id) || options.remove.includes(id)) continue;
    const material = materials?.[section.material];
    if (material && material.fy === undefined)
      note(id, `Material "${section.material}" has no yield stress fy`, 'Give it one', [
        'model',
        'materials',
        section.material,
      ]);
    if (section.type !== 'general' || member.theory === 'truss') continue;
    const path = ['model', 'sections', member.section];
    if (options.plasticity === 'fibres')
      note(id, `Section "${member.section}" has no shape to cut into fibres`, 'Give it a type with a shape', path);
    else if ((section.Iy > 0 && !section.Wy) || (section.Iz > 0 && !section.Wz))
      note(id, `Section "${member.section}" lacks Wy or Wz`, 'Give both, or a type with a shape', path);
  }
  return [
    ...[...lacking.values()].map(({ finding: { message, remedy, path }, ids }) => ({
      message: `${message}, so these members cannot yield: ${listed(ids)}.`,
      remedy: `${remedy}, or list them under "elastic".`,
      path,
    })),
    ...checkDents(options, model, isRigid),
    ...(options.lateralLoads !== undefined && options.columnCurve === 'none'
      ? [
          {
            message: 'Without a column curve there is no strut for lateral loads to weaken.',
            remedy: 'Leave one of the two out.',
            path: ['options', 'lateralLoads'],
          },
        ]
      : []),
    ...options.remove.filter(isRigid).map((id) => ({
      message: `Member "${id}" is rigid, and cannot be removed.`,
      remedy: 'Take it out of the model instead.',
      path: ['options', 'remove'],
    })),
  ];
}
