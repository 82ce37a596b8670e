import type { WettedSection } from '@seawright/contracts';
import type { Sea } from './sea.ts';

/** The factors of Morison's equation across the axis, per metre, with marine growth. */
export class MorisonCoefficients {
  diameter = 0;
  /** Times |u|·u. */
  drag = 0;
  /** Times the water's acceleration. */
  inertia = 0;
  addedMass = 0;

  /** Takes on the values of a section at a level. */
  at(sea: Sea, section: WettedSection, z: number): this {
    const growth = sea.growthAt(z);
    this.diameter = section.diameter + 2 * (growth?.thickness ?? 0);
    const displacedMass = (sea.water.density * Math.PI * this.diameter ** 2) / 4;
    this.drag = (sea.water.density * (growth?.Cd ?? section.Cd) * this.diameter) / 2;
    this.addedMass = (growth?.Ca ?? section.Ca) * displacedMass;
    this.inertia = displacedMass + this.addedMass;
    return this;
  }
}
