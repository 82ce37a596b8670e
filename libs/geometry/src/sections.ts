import type { BeamProfile, Material, Member, Section } from '@seawright/contracts';
import { lerp } from '@seawright/numerics';
import { shapeOf } from './shapes.ts';

const DEFAULT_POISSON_RATIO = 0.3;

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

export function profileOf(section: Section, material: Material, theory: Member['theory']): BeamProfile {
  const { A, Iy, Iz, J, Ay, Az, enclosedArea, diameter } = shapeOf(section);
  const { Cd, Ca, flooded } = section;
  const displacedArea = flooded ? A : enclosedArea;
  const wetted = { diameter, displacedArea, floodedArea: enclosedArea - displacedArea, Cd, Ca };
  const { E, density } = material;
  const kind = theory === 'truss' || theory === 'rigid' ? theory : 'beam';
  return {
    E,
    G: shearModulus(material),
    density,
    A,
    Iy,
    Iz,
    J,
    ...(theory === 'timoshenko' && { Ay, Az }),
    kind,
    wetted,
  };
}
