import * as S from 'effect/Schema';
import {
  between,
  byId,
  choice,
  count,
  either,
  filledListOf,
  flag,
  floats,
  idOf,
  index,
  listOf,
  nonNegative,
  number,
  numbers,
  optional,
  positive,
  struct,
  texts,
  vector,
  withDefault,
} from '../fields.ts';
import { table } from '../table.ts';

export const BuriedLineOptions = struct('Follows an anchor line from the mudline down to its anchor, in clay.', {
  soil: idOf('soils', 'Id of the soil profile.'),
  depth: positive('m', "Depth of the anchor's padeye below the mudline."),
  tension: positive('N', 'Tension at the mudline, often an expression on a mooring stage.'),
  angle: withDefault(between('deg', 0, 90, 'Slope of the line at the mudline, below the horizontal.'), 0),
  type: withDefault(choice(['chain', 'wire'], 'Sets En and Et.'), 'chain'),
  diameter: positive('m', 'Diameter of the bar of a link, or of the wire.'),
  weight: withDefault(nonNegative('N/m', 'Submerged weight.'), 0),
  En: optional(positive('1', 'Bearing width over the diameter: 2.5 for chain and 1 for wire if absent.')),
  Et: optional(positive('1', 'Sliding perimeter over the diameter: 8 for chain and π for wire if absent.')),
  Nc: withDefault(positive('1', 'Bearing capacity factor.'), 8),
});
export type BuriedLineOptions = typeof BuriedLineOptions.Type;

export const BuriedLine = struct('The shape and tension of a buried line, from the mudline to the anchor.', {
  distance: floats('Along the line, in m.'),
  reach: floats('Horizontal distance, in m.'),
  depth: floats('Below the mudline, in m.'),
  tension: floats('In N.'),
  angle: floats('Below the horizontal, in degrees.'),
  assumptions: texts('What the analysis took to hold.'),
});
export type BuriedLine = typeof BuriedLine.Type;

function byDepth(unit: string, description: string) {
  const gradient = struct('Rising steadily with depth.', {
    surface: withDefault(nonNegative(unit, 'At the top of the block.'), 0),
    gradient: nonNegative(`${unit}/m`, 'Rise per metre.'),
    least: withDefault(nonNegative(unit, 'A floor.'), 0),
  });
  const point = struct('One point.', { depth: nonNegative('m', 'Depth.'), value: nonNegative(unit, 'The value.') });
  const points = table(point, 'Linear between the points, and constant beyond.').check(S.isMinLength(1));
  return either([nonNegative(unit, 'Uniform.'), gradient, points], description);
}

const elasticity = {
  E: byDepth('Pa', "Young's modulus."),
  nu: between('1', 0, 0.4999, "Poisson's ratio."),
};
const hardening = withDefault(
  nonNegative('Pa', 'Gain in su, fy or cohesion per unit of equivalent plastic strain.'),
  0,
);
const frictional = {
  ...elasticity,
  cohesion: byDepth('Pa', 'Cohesion.'),
  frictionAngle: between('deg', 0, 60, 'Angle of friction, on effective stress.'),
  dilationAngle: withDefault(between('deg', 0, 60, 'Angle of dilation, at most that of friction.'), 0),
  hardening,
};

export const Continuum = either(
  [
    struct('Linear elastic.', { type: S.Literal('elastic'), ...elasticity }),
    struct('Undrained clay.', { type: S.Literal('tresca'), ...elasticity, su: byDepth('Pa', 'Strength.'), hardening }),
    struct('Von Mises.', {
      type: S.Literal('von-mises'),
      ...elasticity,
      fy: byDepth('Pa', 'Yield stress.'),
      hardening,
    }),
    struct('Mohr-Coulomb.', { type: S.Literal('mohr-coulomb'), ...frictional }),
    struct('A cone that meets Mohr-Coulomb in triaxial compression.', {
      type: S.Literal('drucker-prager'),
      ...frictional,
    }),
  ],
  'The law of the soil.',
);
export type Continuum = typeof Continuum.Type;
export type DepthProfile = Continuum['E'];

const range = (description: string) => S.Tuple([number('m', 'From.'), number('m', 'To.')]).annotate({ description });

const BlockAxis = either(
  [
    struct('Bricks of one size, which grow outside a fine zone.', {
      from: number('m', 'Lower face.'),
      to: number('m', 'Upper face.'),
      size: positive('m', 'Longest brick in the fine zone.'),
      fine: optional(range('The fine zone; all of the block if absent.')),
      growth: withDefault(between('1', 1, 3, 'Ratio of neighbouring bricks outside it.'), 1.4),
    }),
    listOf(number('m', 'A plane of nodes.'), 'The planes of nodes, ascending.').check(S.isMinLength(2)),
  ],
  'How the block is cut along one axis.',
);
export type BlockAxis = typeof BlockAxis.Type;

const face = (value: string) =>
  withDefault(choice(['smooth', 'fixed', 'free'], '`smooth` holds the face along its normal only.'), value);

const EmbeddedLine = struct('A line that follows the soil sideways, and slips along itself.', {
  path: either(
    [
      listOf(vector('m', 'A point.'), 'Points from the anchor to the top, joined by a spline.').check(S.isMinLength(2)),
      struct('A curve in a vertical plane, which ends where it reaches the top of the block.', {
        anchor: vector('m', 'Where it starts.'),
        heading: withDefault(number('deg', 'Direction of its plane, from +x towards +y.'), 0),
        rise: filledListOf(S.Finite, 'a1, a2, …: it rises by a1 r + a2 r² + … over a horizontal distance r, in m.'),
      }),
    ],
    'Its shape.',
  ),
  EA: positive('N', 'Axial stiffness.'),
  diameter: positive('m', 'Diameter of the round bar that stands for it.'),
  anchor: withDefault(choice(['fixed', 'free'], 'Whether its first point, and the soil there, is held.'), 'fixed'),
  maxLength: optional(positive('m', 'Longest segment; if absent there is one in each brick.')),
  halved: withDefault(
    flag('It lies in a smooth face that is a plane of symmetry. Values are for the whole line.'),
    false,
  ),
  bond: either(
    [
      S.Literal('perfect').annotate({ description: 'No slip.' }),
      struct('A Mohr-Coulomb interface.', {
        stiffness: positive('Pa/m', 'Shear stress per metre of elastic slip.'),
        cohesion: optional(byDepth('Pa', 'Strength without normal stress. If absent, the bond stays elastic.')),
        frictionAngle: withDefault(between('deg', 0, 60, 'On the least compressive stress round the line.'), 0),
        stress: withDefault(choice(['effective', 'total'], "Whether that stress includes the water's."), 'effective'),
        dilationAngle: withDefault(between('deg', 0, 60, 'Dilation, which presses on `normalStiffness`.'), 0),
        normalStiffness: withDefault(nonNegative('Pa/m', 'Normal stress per metre of dilation.'), 0),
        hardening: withDefault(nonNegative('Pa/m', 'Cohesion gained per metre of plastic slip.'), 0),
      }),
    ],
    'How it holds to the soil.',
  ),
  tension: optional(number('N', 'Force on its top, along its tangent.')),
  pull: optional(number('m', 'Displacement of its top along its tangent, in place of a tension.')),
});
export type EmbeddedLine = typeof EmbeddedLine.Type;

const Footing = struct('A loaded rectangle of the top face, out to the nodes that lie within it.', {
  x: optional(range('Its extent along x; all of the block if absent.')),
  y: optional(range('Likewise along y.')),
  settlement: optional(number('m', 'Downward displacement, as of a smooth rigid footing.')),
  pressure: optional(number('Pa', 'A uniform pressure, in place of a settlement.')),
});
export type Footing = typeof Footing.Type;

const stress = withDefault(number('Pa', 'Tension is positive.'), 0);

export const SoilBlockOptions = struct('Loads a 3D block of soil through a buried line or a footing.', {
  x: BlockAxis,
  y: BlockAxis,
  z: BlockAxis,
  soil: either(
    [S.Literal('rigid').annotate({ description: 'Every node is held.' }), ...Continuum.members],
    'The soil.',
  ),
  faces: withDefault(
    struct('How the faces are held.', {
      xMin: face('smooth'),
      xMax: face('smooth'),
      yMin: face('smooth'),
      yMax: face('smooth'),
      bottom: face('smooth'),
      top: face('free'),
    }),
    {},
  ),
  initial: withDefault(
    struct('The stress before any load, which its weight and steady pressures on the faces balance.', {
      unitWeight: withDefault(nonNegative('N/m^3', 'Total unit weight of the soil.'), 0),
      K0: withDefault(nonNegative('1', 'Horizontal over vertical effective stress.'), 1),
      surcharge: withDefault(nonNegative('Pa', 'Effective pressure on the top face.'), 0),
      water: optional(
        struct('Water in the pores and above the block.', {
          pressure: nonNegative('Pa', 'Its pressure on the top face.'),
          unitWeight: withDefault(nonNegative('N/m^3', 'Its unit weight.'), 10_052),
        }),
      ),
      stress: optional(
        struct('A further uniform effective stress.', {
          sxx: stress,
          syy: stress,
          szz: stress,
          sxy: stress,
          syz: stress,
          szx: stress,
        }),
      ),
    }),
    {},
  ),
  line: optional(EmbeddedLine),
  footing: optional(Footing),
  geometry: withDefault(choice(['linear', 'nonlinear'], '`nonlinear` follows large displacements.'), 'linear'),
  factors: withDefault(filledListOf(number('1', 'A factor.'), 'The factors on the loads, reached in turn.'), [1]),
  steps: withDefault(count(10_000, 'Recorded steps to each of those factors.'), 5),
  probes: withDefault(byId(vector('m', 'A point.'), 'Points at which to give displacement and stress.'), {}),
  modes: optional(count(200, 'Number of natural frequencies to find, before loading. It needs a unit weight.')),
});
export type SoilBlockOptions = typeof SoilBlockOptions.Type;

export const SoilBlock = struct('The response of a block of soil, step by step from the unloaded state.', {
  factors: floats('The load factor of each step.'),
  unknowns: index('Number of equations.'),
  residual: nonNegative('1', 'Largest unbalanced force of any step, over the size of the forces.'),
  yielded: floats('The share of the integration points that have yielded, by step.'),
  line: optional(
    struct('The buried line.', {
      distance: floats('Of each node from the anchor, in m.'),
      points: floats('x, y and z of each node.'),
      tension: floats('By step and node, in N.'),
      slip: floats('By step and node, in m.'),
      displacement: floats('Along the line, by step and node, in m.'),
    }),
  ),
  footing: optional(
    struct('The footing.', { area: positive('m^2', 'Area.'), force: floats('By step.'), settlement: floats('Mean.') }),
  ),
  probeIds: texts('The probes.'),
  probes: floats('By step and probe: ux, uy, uz, six total stresses, and von Mises.'),
  section: struct('A vertical section along x, at the highest load.', {
    y: number('m', 'Where it is cut.'),
    x: numbers('Planes of nodes.'),
    z: numbers('Likewise.'),
    vonMises: floats('Of each brick, by z and then x, in Pa.'),
    displacement: floats('Its size, likewise, in m.'),
  }),
  frequencies: optional(floats('In Hz, ascending.')),
  assumptions: texts('What the analysis took to hold.'),
});
export type SoilBlock = typeof SoilBlock.Type;
