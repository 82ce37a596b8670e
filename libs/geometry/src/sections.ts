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

/** What coating and contents change. Neither adds stiffness, and the contents do not turn with the tube. */
function coated(section: Section, profile: BeamProfile): BeamProfile {
  if (section.type !== 'tube' || !(section.coating ?? section.contents)) return profile;
  const { D, t, coating: { thickness, density: ofCoating } = { thickness: 0, density: 0 }, contents } = section;
  const { A, Iy, density, wetted } = profile;
  const outer = D + 2 * thickness;
  const [area, I] = [(Math.PI * (outer ** 2 - D ** 2)) / 4, (Math.PI * (outer ** 4 - D ** 4)) / 64];
  const carried = ofCoating * area + ((contents?.density ?? 0) * Math.PI * (D - 2 * t) ** 2) / 4;
  return {
    ...profile,
    density: density + carried / A,
    rotaryDensity: density + (ofCoating * I) / Iy,
    wetted: { ...wetted, diameter: outer, displacedArea: wetted.displacedArea + area },
  };
}

export function profileOf(section: Section, material: Material, theory: Member['theory']): BeamProfile {
  const { A, Iy, Iz, J, Ay, Az, enclosedArea, diameter } = shapeOf(section);
  const { Cd, Ca, flooded } = section;
  const displacedArea = flooded ? A : enclosedArea;
  const wetted = { diameter, displacedArea, floodedArea: enclosedArea - displacedArea, Cd, Ca };
  const { E, density } = material;
  const kind = theory === 'truss' || theory === 'rigid' ? theory : 'beam';
  return coated(section, {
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
  });
}
