import type { Environment, Soil, SoilLayer } from '@seawright/contracts';
import { valueAt, type Embedment } from './layer-law.ts';

/** Diameters below the site's surface at which a scour hole no longer relieves the soil (API RP 2GEO, for sand). */
const RELIEVED_DIAMETERS = 6;

export const groundLevel = ({ water }: Pick<Environment, 'water'>): number => (water ? -water.depth : 0);

/** A checked profile at its site. */
export class SoilProfile {
  readonly mudline: number;
  /** The level below which a pile has soil round it. */
  readonly surface: number;
  /** Levels at which the springs jump or kink. */
  readonly levels: readonly number[];

  constructor(
    readonly soil: Soil,
    environment: Pick<Environment, 'water'>,
  ) {
    this.mudline = soil.mudline ?? groundLevel(environment);
    this.surface = this.mudline - soil.scour.general - soil.scour.local;
    this.levels = [this.surface, ...soil.layers.map(({ bottom }) => this.mudline - bottom)];
  }

  /** On a boundary, the layer above. */
  layerAt(z: number): SoilLayer {
    const { layers } = this.soil;
    return layers.find(({ bottom }) => this.mudline - z <= bottom) ?? layers[layers.length - 1];
  }

  embedmentAt(z: number, diameter: number): Embedment {
    const [{ general, local }, { top, bottom }] = [this.soil.scour, this.layerAt(z)];
    const depth = Math.max(0, this.surface - z);
    const relieved = local > 0 ? Math.max(RELIEVED_DIAMETERS * diameter - local, local) : 0;
    const below = (hole: number): number => this.overburden(general + local + hole) - this.overburden(general);
    const stress = depth < relieved ? (below(relieved) * depth) / relieved : below(depth);
    return { diameter, depth, stress, share: Math.min(1, (this.mudline - z - top) / (bottom - top)) };
  }

  /** su at a level; undefined outside clay. */
  undrainedStrength(z: number): number | undefined {
    const layer = this.layerAt(z);
    return layer.type === 'clay' ? valueAt(layer.su, this.embedmentAt(z, 0).share) : undefined;
  }

  /** The effective weight of the soil above a depth, before scour. The last layer goes on for ever. */
  private overburden(depth: number): number {
    const { layers } = this.soil;
    return layers.reduce((sum, { top, bottom, unitWeight = 0 }, i) => {
      const reached = i === layers.length - 1 ? depth : Math.min(depth, bottom);
      return sum + unitWeight * Math.max(0, reached - top);
    }, 0);
  }
}
