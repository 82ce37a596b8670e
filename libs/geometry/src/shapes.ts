import type { BeamProfile, Section } from '@seawright/contracts';

/** What it takes to turn section forces into the largest stresses. */
export interface StressModuli {
  /** Whether the outline is round, so that the two bending stresses add as a vector rather than at a corner. */
  readonly round: boolean;
  readonly Wy?: number;
  readonly Wz?: number;
  readonly Wt?: number;
  /** Shear force along y, and along z, over the largest shear stress that it causes. */
  readonly Sy?: number;
  readonly Sz?: number;
}

export interface Shape extends Pick<BeamProfile, 'A' | 'Iy' | 'Iz' | 'J' | 'Ay' | 'Az'>, StressModuli {
  readonly enclosedArea: number;
  readonly diameter: number;
}

type Of<Type> = Extract<Section, { type: Type }>;

const circleArea = (diameter: number): number => (Math.PI * diameter ** 2) / 4;

function tube({ D, t, shearFactor }: Of<'tube'>): Shape {
  const bore = D - 2 * t;
  const A = circleArea(D) - circleArea(bore);
  const I = (Math.PI * (D ** 4 - bore ** 4)) / 64;
  const [W, S] = [(2 * I) / D, (24 * I * t) / (D ** 3 - bore ** 3)];
  const stiffness = { A, Iy: I, Iz: I, J: 2 * I, Ay: shearFactor * A, Az: shearFactor * A };
  return { ...stiffness, round: true, Wy: W, Wz: W, Wt: 2 * W, Sy: S, Sz: S, enclosedArea: circleArea(D), diameter: D };
}

function withCorners(section: Of<'rectangle' | 'box' | 'I'>, shape: Omit<Shape, 'round' | 'diameter'>): Shape {
  const moduli = { Wy: (2 * shape.Iy) / section.height, Wz: (2 * shape.Iz) / section.width };
  return { ...shape, ...moduli, round: false, diameter: section.diameter ?? 0 };
}

/** Torsion by Roark's approximations. */
function rectangle(section: Of<'rectangle'>): Shape {
  const { width: b, height: h } = section;
  const [A, thin, wide] = [b * h, Math.min(b, h), Math.max(b, h)];
  const J = ((wide * thin ** 3) / 3) * (1 - 0.63 * (thin / wide) * (1 - (thin / wide) ** 4 / 12));
  const shear = {
    Ay: A / 1.2,
    Az: A / 1.2,
    Sy: A / 1.5,
    Sz: A / 1.5,
    Wt: (wide * thin ** 2) / (3 + (1.8 * thin) / wide),
  };
  return withCorners(section, { A, Iy: (b * h ** 3) / 12, Iz: (h * b ** 3) / 12, J, ...shear, enclosedArea: A });
}

/** Torsion by Bredt's formula; the walls along a shear force carry it. */
function box(section: Of<'box'>): Shape {
  const { width: b, height: h, t, tf = t } = section;
  const [innerB, innerH, cell] = [b - 2 * t, h - 2 * tf, (b - t) * (h - tf)];
  const [Iy, Iz] = [(b * h ** 3 - innerB * innerH ** 3) / 12, (h * b ** 3 - innerH * innerB ** 3) / 12];
  const [Sy, Sz] = [
    (16 * Iz * tf) / (h * b ** 2 - innerH * innerB ** 2),
    (16 * Iy * t) / (b * h ** 2 - innerB * innerH ** 2),
  ];
  const torsion = { J: (2 * cell ** 2) / ((b - t) / tf + (h - tf) / t), Wt: 2 * cell * Math.min(t, tf) };
  const shear = { Ay: 2 * (b - t) * tf, Az: 2 * (h - tf) * t, Sy, Sz };
  return withCorners(section, { A: b * h - innerB * innerH, Iy, Iz, ...torsion, ...shear, enclosedArea: b * h });
}

/** Saint-Venant torsion of thin plates. */
function iBeam(section: Of<'I'>): Shape {
  const { width: b, height: h, tw, tf } = section;
  const [web, flanges] = [h - 2 * tf, 2 * b * tf];
  const [Iy, Iz] = [(b * h ** 3 - (b - tw) * web ** 3) / 12, (2 * tf * b ** 3 + web * tw ** 3) / 12];
  const [A, J] = [flanges + web * tw, (2 * b * tf ** 3 + web * tw ** 3) / 3];
  const shear = {
    Ay: flanges / 1.2,
    Az: h * tw,
    Sy: flanges / 1.5,
    Sz: (8 * Iy * tw) / (b * h ** 2 - (b - tw) * web ** 2),
  };
  return withCorners(section, { A, Iy, Iz, J, Wt: J / Math.max(tw, tf), ...shear, enclosedArea: A });
}

export function shapeOf(section: Section): Shape {
  switch (section.type) {
    case 'tube':
      return tube(section);
    case 'rectangle':
      return rectangle(section);
    case 'box':
      return box(section);
    case 'I':
      return iBeam(section);
    case 'general': {
      const { A, Ay, Az, enclosedArea = A, diameter = 0 } = section;
      return { ...section, round: false, Sy: Ay, Sz: Az, enclosedArea, diameter };
    }
  }
}
