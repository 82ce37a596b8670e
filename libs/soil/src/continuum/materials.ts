import type { Continuum, DepthProfile } from '@seawright/contracts';
import type { SolidMaterial } from '@seawright/contracts/solids';
import { interpolate, radians } from '@seawright/numerics';
import { DruckerPrager } from './drucker-prager.ts';
import { ElasticPlastic, type Elasticity, type YieldSurface } from './elastic-plastic.ts';
import { MohrCoulomb } from './mohr-coulomb.ts';

export function valueAtDepth(profile: DepthProfile, depth: number): number {
  if (typeof profile === 'number') return profile;
  if ('gradient' in profile) return Math.max(profile.least, profile.surface + profile.gradient * depth);
  return interpolate(
    profile.map((point) => point.depth),
    profile.map((point) => point.value),
    depth,
  );
}

function surfaceOf(soil: Continuum, elasticity: Elasticity, depth: number): YieldSurface | undefined {
  const frictionless = { friction: 0, dilation: 0 };
  switch (soil.type) {
    case 'elastic':
      return undefined;
    case 'tresca':
      return new MohrCoulomb(elasticity, { ...frictionless, ...soil, cohesion: valueAtDepth(soil.su, depth) });
    case 'von-mises': {
      // The cone's cohesion is fy/2, and its plastic strain twice the usual equivalent one.
      const [cohesion, hardening] = [valueAtDepth(soil.fy, depth) / 2, soil.hardening / 4];
      return new DruckerPrager(elasticity, { ...frictionless, cohesion, hardening });
    }
    default:
      return new (soil.type === 'mohr-coulomb' ? MohrCoulomb : DruckerPrager)(elasticity, {
        cohesion: valueAtDepth(soil.cohesion, depth),
        friction: radians(soil.frictionAngle),
        dilation: radians(soil.dilationAngle),
        hardening: soil.hardening,
      });
  }
}

export function materialAtDepth(soil: Continuum, depth: number): SolidMaterial {
  const E = valueAtDepth(soil.E, depth);
  const elasticity = { bulk: E / (3 * (1 - 2 * soil.nu)), shear: E / (2 * (1 + soil.nu)) };
  return new ElasticPlastic(elasticity, surfaceOf(soil, elasticity, depth));
}

/** Whether the plastic flow is normal to the yield surface, which makes the tangent symmetric. */
export const isAssociated = (soil: Continuum): boolean =>
  !('frictionAngle' in soil) || soil.frictionAngle === soil.dilationAngle;
