import type { MorisonFactors, SlenderSection } from '@seawright/contracts';
import type { Sea } from './sea.ts';

/** The factors of Morison's equation, per metre, with marine growth. */
export class MorisonCoefficients implements MorisonFactors {
  diameter = 0;
  /** Times |u|·u. */
  drag = 0;
  /** Times the water's acceleration. */
  inertia = 0;
  addedMass = 0;
  // The same three along the axis.
  axialDrag = 0;
  axialInertia = 0;
  axialAddedMass = 0;

  /** Takes on the values of a section at a level. */
  at(sea: Sea, section: SlenderSection, z: number): MorisonFactors {
    if (section.given) return section.given;
    if (section.CdA !== undefined) return this.ofBuoy(sea.water.density, section, section.CdA);
    const growth = sea.growthAt(z);
    this.diameter = section.diameter + 2 * (growth?.thickness ?? 0);
    const displacedMass = (sea.water.density * Math.PI * this.diameter ** 2) / 4;
    this.drag = (sea.water.density * (growth?.Cd ?? section.Cd) * this.diameter) / 2;
    this.addedMass = (growth?.Ca ?? section.Ca) * displacedMass;
    this.inertia = displacedMass + this.addedMass;
    this.axialDrag = (sea.water.density * (section.CdAxial ?? 0) * Math.PI * this.diameter) / 2;
    this.axialAddedMass = (section.CaAxial ?? 0) * displacedMass;
    this.axialInertia = section.CdAxial === undefined ? 0 : displacedMass + this.axialAddedMass;
    return this;
  }

  private ofBuoy(density: number, { diameter, displacedArea: volume, Ca }: SlenderSection, CdA: number): this {
    this.diameter = diameter;
    this.drag = (density * CdA) / 2;
    this.addedMass = Ca * density * volume;
    this.inertia = density * volume + this.addedMass;
    this.axialDrag = this.axialInertia = this.axialAddedMass = 0;
    return this;
  }
}
