import * as S from 'effect/Schema';
import { either, flag, idOf, nonNegative, number, optional, positive, struct, withDefault } from '../fields.ts';
import { tubeKeys } from '../soil/pipelines.ts';

export const Material = struct('A linear elastic material.', {
  E: positive('Pa', "Young's modulus."),
  nu: optional(
    number('1', "Poisson's ratio; 0.3 if neither it nor G is given.").check(
      S.isGreaterThan(-1),
      S.isLessThanOrEqualTo(0.5),
    ),
  ),
  G: optional(positive('Pa', 'Shear modulus, in place of nu.')),
  density: withDefault(nonNegative('kg/m^3', 'Density.'), 0),
  alpha: optional(number('1/K', 'Coefficient of thermal expansion. Temperature loads need it.')),
  fy: optional(positive('Pa', 'Yield stress. Member checks need it.')),
  fu: optional(positive('Pa', 'Tensile strength. Pipeline checks need it, and API joint checks cap fy at 0.8 of it.')),
});
export type Material = typeof Material.Type;

const everySection = {
  material: idOf('materials', 'Id of the material.'),
  Cd: withDefault(nonNegative('1', 'Drag coefficient across the axis.'), 1),
  Ca: withDefault(nonNegative('1', 'Added-mass coefficient across the axis; the inertia coefficient is 1 + Ca.'), 1),
  flooded: withDefault(
    flag('Open to the sea: only the wall displaces water, and the water inside is mass across the axis.'),
    false,
  ),
};

const diameter = optional(
  nonNegative('m', 'Diameter of the cylinder that stands for it in waves and current; 0 for no flow loads.'),
);

export const TubeSection = struct('A circular tube.', {
  type: S.Literal('tube'),
  D: positive('m', 'Outer diameter.'),
  t: positive('m', 'Wall thickness, at most D/2.'),
  shearFactor: withDefault(positive('1', 'Shear area as a share of the area.'), 0.5),
  ...tubeKeys,
  ...everySection,
});

export const GeneralSection = struct('A section given by its properties, in member axes.', {
  type: S.Literal('general'),
  A: positive('m^2', 'Area.'),
  Iy: nonNegative('m^4', 'Second moment of area about y.'),
  Iz: nonNegative('m^4', 'Second moment of area about z.'),
  J: nonNegative('m^4', 'Torsion constant.'),
  Ay: optional(positive('m^2', 'Shear area along y. Without it there is no shear deformation that way.')),
  Az: optional(positive('m^2', 'Shear area along z.')),
  Wy: optional(positive('m^3', 'Elastic modulus about y, for stresses.')),
  Wz: optional(positive('m^3', 'Elastic modulus about z.')),
  Wt: optional(positive('m^3', 'Torque over the largest shear stress that it causes.')),
  enclosedArea: optional(
    positive('m^2', 'Area inside the outline, which displaces water unless flooded; A if absent.'),
  ),
  diameter,
  ...everySection,
});

const outline = { width: positive('m', 'Size along y.'), height: positive('m', 'Size along z.') };

export const RectangleSection = struct('A solid rectangle.', {
  type: S.Literal('rectangle'),
  ...outline,
  diameter,
  ...everySection,
});

export const BoxSection = struct('A hollow rectangle.', {
  type: S.Literal('box'),
  ...outline,
  t: positive('m', 'Thickness of the walls.'),
  tf: optional(positive('m', 'Thickness of the top and bottom walls, if it differs.')),
  diameter,
  ...everySection,
});

export const ISection = struct('A doubly symmetric I, with its web along z. Warping is free.', {
  type: S.Literal('I'),
  ...outline,
  tw: positive('m', 'Thickness of the web.'),
  tf: positive('m', 'Thickness of the flanges.'),
  diameter,
  ...everySection,
});

export const Section = either(
  [TubeSection, RectangleSection, BoxSection, ISection, GeneralSection],
  'A cross-section.',
);
export type Section = typeof Section.Type;
