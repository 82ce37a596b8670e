import type { BeamProfile, Material, Section } from '@seawright/contracts';
import { lerp } from '@seawright/numerics';

const DEFAULT_POISSON_RATIO = 0.3;

interface Shape extends Pick<BeamProfile, 'A' | 'Iy' | 'Iz' | 'J' | 'Ay' | 'Az'> {
  readonly enclosedArea: number;
  readonly diameter: number;
}

const circleArea = (diameter: number): number => (Math.PI * diameter ** 2) / 4;

function tube(D: number, t: number, shearFactor: number): Shape {
  const bore = D - 2 * t;
  const A = circleArea(D) - circleArea(bore);
  const I = (Math.PI * (D ** 4 - bore ** 4)) / 64;
  return {
    A,
    Iy: I,
    Iz: I,
    J: 2 * I,
    Ay: shearFactor * A,
    Az: shearFactor * A,
    enclosedArea: circleArea(D),
    diameter: D,
  };
}

export function shapeOf(section: Section): Shape {
  switch (section.type) {
    case 'tube':
      return tube(section.D, section.t, section.shearFactor);
    case 'general':
      return { ...section, enclosedArea: section.enclosedArea ?? section.A, diameter: section.diameter ?? 0 };
  }
}

export function shearModulus({ E, nu, G }: Material): number {
  return G ?? E / (2 * (1 + (nu ?? DEFAULT_POISSON_RATIO)));
}

/** The section at a fraction of a tapered member: every dimension and coefficient varies linearly. */
export function sectionBetween(start: Section, end: Section, fraction: number): Section {
  const atEnd: Readonly<Record<string, unknown>> = end;
  const entries = Object.entries(start).map(([key, value]) => {
    const other = atEnd[key];
    return [key, typeof value === 'number' && typeof other === 'number' ? lerp(value, other, fraction) : value];
  });
  return Object.fromEntries(entries) as Section;
}

export function profileOf(section: Section, material: Material, deformsInShear: boolean): BeamProfile {
  const { A, Iy, Iz, J, Ay, Az, enclosedArea, diameter } = shapeOf(section);
  const { Cd, Ca, flooded } = section;
  const displacedArea = flooded ? A : enclosedArea;
  const wetted = { diameter, displacedArea, floodedArea: enclosedArea - displacedArea, Cd, Ca };
  const { E, density } = material;
  return { E, G: shearModulus(material), density, A, Iy, Iz, J, ...(deformsInShear && { Ay, Az }), wetted };
}
