import type { DeckLog, Word } from '../deck-text.ts';
import type { ModelBuilder } from '../model-builder.ts';
import type { SubDynDeck } from './deck.ts';

export type SectionFamily = 'circular' | 'rectangular' | 'arbitrary' | 'cable' | 'rigid';

/** The id of the section that a family's property set became. */
export type SectionIds = (family: SectionFamily, set: string) => string;

const RECTANGLE_COLUMNS = 7;
const NOMINAL_AREA = 1e-5;

/** SubDyn's shear factor of a tube (Steinboeck et al., 2013). */
function tubeShearFactor(D: number, t: number, nu: number): number {
  const q = (1 - (2 * t) / D) ** 2;
  const ring = (1 + q) ** 2;
  return (6 * (1 + nu) ** 2 * ring) / (ring * (7 + 14 * nu + 8 * nu ** 2) + 4 * q * (5 + 10 * nu + 4 * nu ** 2));
}

function circular(row: readonly Word[], nu: number, log: DeckLog): object {
  const D = log.number(row[4], 'XsecD');
  // A wall of 0 stands for a solid bar.
  const t = log.number(row[5], 'XsecT') || D / 2;
  const shearFactor = tubeShearFactor(D, t, nu);
  return {
    type: 'tube',
    D: log.located(row[4], 'XsecD'),
    t: { ...log.located(row[5], 'XsecT'), value: t },
    shearFactor: shearFactor || undefined,
  };
}

/** Side A lies along the member's y axis. */
function rectangular(row: readonly Word[], _nu: number, log: DeckLog): object {
  if (row.length < RECTANGLE_COLUMNS)
    log.error(row[0].at, `This rectangular section has ${row.length} values.`, `It needs ${RECTANGLE_COLUMNS}.`);
  const [width, height, t] = row
    .slice(4, RECTANGLE_COLUMNS)
    .map((word, i) => log.located(word, ['XsecSa', 'XsecSb', 'XsecT'][i]));
  log.warn(row[0].at, "Rectangular sections get Seawright's shear areas, which differ a little from SubDyn's.");
  return t?.value ? { type: 'box', width, height, t } : { type: 'rectangle', width, height };
}

/** Cables and rigid links are given per metre: their section is a nominal one, too thin to displace much water. */
function importLineProperties(deck: SubDynDeck, model: ModelBuilder, log: DeckLog): void {
  const add = (id: string, E: unknown, density: Word, at: Word['at']): void => {
    model.add('materials', id, { E, density: log.located(density, 'MatDens', 1 / NOMINAL_AREA) }, at);
    model.add('sections', id, { type: 'general', A: NOMINAL_AREA, Iy: 0, Iz: 0, J: 0, material: id }, at);
  };
  for (const [id, EA, density, tension] of deck.rows('NCablePropSets', 4)) {
    add(`cable-${log.id(id, 'PropSetID').value}`, log.located(EA, 'EA', 1 / NOMINAL_AREA), density, id.at);
    if (log.number(tension, 'T0') !== 0)
      log.warn(tension.at, "The cable's pretension is not carried over.", 'Add it as a "prestress" load.');
  }
  for (const [id, density] of deck.rows('NRigidPropSets', 2))
    add(`rigid-${log.id(id, 'PropSetID').value}`, 1, density, id.at);
}

/** SubDyn's element x and y axes are the member's y and z. */
function arbitrary(row: readonly Word[], _nu: number, log: DeckLog): object {
  const names = ['XsecA', 'XsecAsx', 'XsecAsy', 'XsecJxx', 'XsecJyy', 'XsecJ0', 'XsecJt'];
  const [A, Ay, Az, Iy, Iz, polar, torsion] = row
    .slice(4, 4 + names.length)
    .map((word, i) => log.located(word, names[i]));
  return {
    type: 'general',
    A,
    Iy,
    Iz,
    J: torsion ?? polar,
    Ay: Ay.value ? Ay : undefined,
    Az: Az.value ? Az : undefined,
  };
}

/** Property set N becomes section N and material N; where two tables share an N, the later gets its family's name too. */
export function importSections(deck: SubDynDeck, model: ModelBuilder, log: DeckLog): SectionIds {
  const ids = new Map<string, string>();
  // Since OpenFAST 4.1 a second table, of rectangles, has the same keyword as the first.
  const [circles, rectangles] = deck.tables('NPropSets|NPropSetsCyl|NPropSetsRec', 6);
  const families = [
    ['circular', circles?.rows ?? [], circular],
    ['rectangular', rectangles?.rows ?? [], rectangular],
    ['arbitrary', deck.rows('NXPropSets', 10), arbitrary],
  ] as const;
  for (const [family, rows, shapeOf] of families) {
    for (const row of rows) {
      const set = log.id(row[0], 'PropSetID').value;
      const id = ids.get(`${family} ${set}`) ?? (model.has('sections', set) ? `${family}-${set}` : set);
      ids.set(`${family} ${set}`, id);
      const [E, G, density] = ['YoungE', 'ShearG', 'MatDens'].map((name, i) => log.located(row[i + 1], name));
      const nu = Number(E.value) / (2 * Number(G.value)) - 1;
      if (!model.has('materials', id)) model.add('materials', id, { E, G, density }, row[0].at);
      model.add('sections', id, { ...shapeOf(row, nu, log), material: id }, row[0].at);
    }
  }
  importLineProperties(deck, model, log);
  return (family, set) => ids.get(`${family} ${set}`) ?? `${family}-${set}`;
}
