import type { LinearFoundation, LinearLayer, PileFoundation, SoilLayer } from '@seawright/contracts';
import { Geared, NO_SPRING, Straight, type Curve } from './curves.ts';
import type { Field, Springs } from './foundation.ts';
import { lawOf } from './laws.ts';
import type { SoilProfile } from './profile.ts';

/** Twist, rocking and the Pasternak layer. */
function beyondWinkler(field: Field, { twist, rocking, shear, damping }: LinearFoundation | LinearLayer): Springs {
  return field === 'rotation'
    ? { across: new Straight(rocking), along: new Straight(twist) }
    : { across: new Straight(shear), along: NO_SPRING, dashpotAcross: damping?.shear };
}

const dashpots = ({ damping }: LinearFoundation | SoilLayer): Partial<Springs> => ({
  dashpotAcross: damping?.lateral,
  dashpotAlong: damping?.axial,
});

/** `axes` are the member's x, y and z, one after another. */
export function linearSprings(field: Field, foundation: LinearFoundation, axes: readonly number[]): Springs {
  if (field !== 'translation') return beyondWinkler(field, foundation);
  const { lateral, axial, global } = foundation;
  const { y, z } = typeof lateral === 'number' ? { y: lateral, z: lateral } : lateral;
  const entry = (_: unknown, k: number): number =>
    (z - y) * axes[6 + Math.floor(k / 3)] * axes[6 + (k % 3)] + (k % 4 === 0 ? (global?.[k / 4] ?? 0) : 0);
  const matrix = global || y !== z ? Array.from({ length: 9 }, entry) : undefined;
  return { across: new Straight(y), along: new Straight(axial), matrix, ...dashpots(foundation) };
}

export function pileSprings(
  field: Field,
  profile: SoilProfile,
  pile: PileFoundation,
  diameter: number,
  z: number,
): Springs {
  const [layer, at] = [profile.layerAt(z), profile.embedmentAt(z, diameter)];
  if (field !== 'translation' && layer.type === 'linear') return beyondWinkler(field, layer);
  if (field === 'slope') return { across: NO_SPRING, along: NO_SPRING, dashpotAcross: layer.damping?.shear };
  const shaft = lawOf(layer).shaft(layer, at);
  // The friction that holds the pile up also resists its twist.
  if (field === 'rotation') return { across: NO_SPRING, along: new Geared(shaft, diameter / 2, diameter / 2) };
  const lateral = lawOf(layer).lateral(layer, at, pile.cyclic);
  const across: Curve = pile.pMultiplier === 1 ? lateral : new Geared(lateral, 1, pile.pMultiplier);
  return { across, along: shaft, ...dashpots(layer) };
}
