import type { Section } from '@seawright/contracts';
import { powerInteraction, TUBE_INTERACTION, type Interaction } from './interaction.ts';

export interface Fibre {
  readonly y: number;
  readonly z: number;
  readonly area: number;
}

/** What a section carries when it is fully plastic. */
export interface PlasticSection {
  /** Of N, T, My and Mz, each alone. */
  readonly capacities: readonly number[];
  readonly curve: Interaction;
}

type Shaped = Exclude<Section, { type: 'general' }>;
/** The centre and the size of a rectangle along y, and then along z. */
type Plate = readonly [y: number, width: number, z: number, height: number];

/** Two Gauss points in each cell give the second moments exactly. */
const GAUSS_PAIR = [-1, 1].map((sign) => sign / (2 * Math.sqrt(3)));
const CELLS = 8;
const SECTORS = 32;
/** Nearly a straight line, which is safe for any shape. */
const LEAST_EXPONENT = 1.05;

function platesOf(section: Exclude<Shaped, { type: 'tube' }>): Plate[] {
  const { width, height } = section;
  if (section.type === 'rectangle') return [[0, width, 0, height]];
  const flange = section.type === 'I' ? section.tf : (section.tf ?? section.t);
  const flanges = [-1, 1].map((side): Plate => [0, width, (side * (height - flange)) / 2, flange]);
  if (section.type === 'I') return [...flanges, [0, section.tw, 0, height - 2 * flange]];
  return [
    ...flanges,
    ...[-1, 1].map((side): Plate => [(side * (width - section.t)) / 2, section.t, 0, height - 2 * flange]),
  ];
}

/** Gauss points over a stretch, in cells as fine as those of the whole section, and with a cell edge on its axis. */
function pointsAcross(centre: number, size: number, whole: number): number[] {
  const cells = centre === 0 ? 2 * Math.ceil((CELLS * size) / (2 * whole)) : Math.ceil((CELLS * size) / whole);
  return Array.from({ length: cells }, (_, cell) =>
    GAUSS_PAIR.map((offset) => centre + size * ((cell + 0.5 + offset) / cells - 0.5)),
  ).flat();
}

export function fibresOf(section: Shaped): Fibre[] {
  if (section.type === 'tube') {
    const { D, t } = section;
    const radii = pointsAcross((D - t) / 2, t, D);
    return radii.flatMap((radius) =>
      Array.from({ length: SECTORS }, (_, sector) => {
        const angle = (2 * Math.PI * (sector + 0.5)) / SECTORS;
        return {
          y: radius * Math.cos(angle),
          z: radius * Math.sin(angle),
          area: (2 * Math.PI * radius * t) / (SECTORS * radii.length),
        };
      }),
    );
  }
  return platesOf(section).flatMap(([y, width, z, height]) => {
    const [ys, zs] = [pointsAcross(y, width, section.width), pointsAcross(z, height, section.height)];
    return ys.flatMap((across) =>
      zs.map((up) => ({ y: across, z: up, area: (width * height) / (ys.length * zs.length) })),
    );
  });
}

/** The plastic modulus that is left once the innermost `axialArea` is taken by the axial force. */
function plasticModulus(fibres: readonly Fibre[], lever: 'y' | 'z', axialArea = 0): number {
  let [modulus, left] = [0, axialArea];
  for (const fibre of fibres.toSorted((a, b) => Math.abs(a[lever]) - Math.abs(b[lever]))) {
    const taken = Math.min(left, fibre.area);
    left -= taken;
    modulus += (fibre.area - taken) * Math.abs(fibre[lever]);
  }
  return modulus;
}

/** The sand-heap torque over the yield stress in shear. */
function torsionModulus(section: Exclude<Shaped, { type: 'tube' }>): number {
  if (section.type === 'box') {
    const { width, height, t, tf = t } = section;
    return 2 * (width - t) * (height - tf) * Math.min(t, tf);
  }
  return platesOf(section).reduce((sum, [, width, , height]) => {
    const [thin, wide] = [Math.min(width, height), Math.max(width, height)];
    return sum + (thin * thin * (3 * wide - thin)) / 6;
  }, 0);
}

/** A general section has only its elastic moduli, so its hinges form at first yield. One that it lacks sets no limit. */
export function plasticSection(section: Section, fy: number): PlasticSection {
  const scaled = (A: number, Wt: number, Zy: number, Zz: number): number[] => [
    A * fy,
    (Wt * fy) / Math.sqrt(3),
    Zy * fy,
    Zz * fy,
  ];
  if (section.type === 'tube') {
    const { D, t } = section;
    const Z = (D ** 3 - (D - 2 * t) ** 3) / 6;
    return { capacities: scaled(Math.PI * t * (D - t), (Math.PI * Z) / 2, Z, Z), curve: TUBE_INTERACTION };
  }
  if (section.type === 'general') {
    const { A, Wt = Infinity, Wy = Infinity, Wz = Infinity } = section;
    return { capacities: scaled(A, Wt, Wy, Wz), curve: powerInteraction(LEAST_EXPONENT) };
  }
  const fibres = fibresOf(section);
  const A = fibres.reduce((sum, { area }) => sum + area, 0);
  const leftAtHalf = (['z', 'y'] as const).map(
    (lever) => plasticModulus(fibres, lever, A / 2) / plasticModulus(fibres, lever),
  );
  return {
    capacities: scaled(A, torsionModulus(section), plasticModulus(fibres, 'z'), plasticModulus(fibres, 'y')),
    curve: powerInteraction(Math.max(LEAST_EXPONENT, -Math.log2(1 - Math.min(...leftAtHalf)))),
  };
}

/** The wall of a tube is unlikely to buckle while D/t is below this over fy (Stewart, 1995). */
const COMPACT_WALL = 10_340e6;

/** The plastic rotation of a hinge at which the wall of a tube starts to buckle. */
export const rotationCapacity = ({ D, t }: { D: number; t: number }): number => 800 * (t / D) ** 3;

/** The strain at which it does, over the yield strain. */
export const strainCapacity = ({ D, t }: { D: number; t: number }): number =>
  4.1 - (500 * t) / D + 22_500 * (t / D) ** 2;

export const isCompact = ({ D, t }: { D: number; t: number }, fy: number): boolean => D / t < COMPACT_WALL / fy;
