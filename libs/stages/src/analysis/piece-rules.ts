import type { MeshMember } from '@seawright/contracts';
import type { PieceRules } from '@seawright/structure';
import type { Loading } from './loading.ts';

/** Shares of the wave's reach at which members are cut, as the moving surface puts a kink in the shear there. */
const SPLASH_LEVELS = [-1, -0.5, 0.5, 1];
/** Under a current that varies with depth, pieces are no longer than this share of the depth. */
const SHEARED_CURRENT = 1 / 8;
/** Where forces follow the deflected shape, which the mesh resolves, a piece covers this many elements at most. */
const ELEMENTS_PER_PIECE = 2;

export const UNCUT: PieceRules = { breaks: () => [], longest: () => Infinity };

/** Cuts members so that a cubic describes the section forces of each piece. */
export function pieceRules({ sea, levels: ofLoads, breaks, attached }: Loading, followsShape: boolean): PieceRules {
  const reach = sea?.waves?.reach ?? 0;
  const levels = [...ofLoads, ...(sea ? SPLASH_LEVELS.map((share) => share * reach) : [])];
  const sheared = sea && sea.current?.levels.length ? SHEARED_CURRENT * sea.water.depth : Infinity;
  const inFlow = Math.min(sea?.smoothLength ?? Infinity, sheared);
  const levelAt = ({ start, axes }: MeshMember, distance: number): number => start[2] + distance * axes[2];
  return {
    breaks: (member) => [
      ...levels.map((z) => (z - member.start[2]) / member.axes[2]),
      ...(breaks.get(member) ?? []),
      ...attached.flatMap((each) => each.breaks?.(member) ?? []),
    ],
    longest: (member, distance) =>
      Math.min(
        levelAt(member, distance) < reach ? inFlow : Infinity,
        followsShape ? (ELEMENTS_PER_PIECE * member.length) / member.elements : Infinity,
      ),
  };
}
