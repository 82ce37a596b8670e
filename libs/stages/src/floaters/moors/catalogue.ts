import type { Catalogue, CatalogueAnchor, CatalogueBuoy, CatalogueLine } from '@seawright/contracts';

// The inventory of Webster (1976), appendix C, which is in inches, feet and pounds.
const [INCH, FOOT, POUND, POUND_FORCE] = [0.0254, 0.3048, 0.45359237, 4.4482216152605];

/** Stud-link chain from 0.75 in by eighths: the strengths below 1.375 in, where the formula starts, and the weights per foot. */
const SMALL_CHAIN = [48_550, 65_280, 84_500, 106_080, 130_070];
// prettier-ignore
const CHAIN_WEIGHTS = [
  5.56, 7.78, 9.44, 12.22, 15, 17.78, 21.11, 24.44, 28.33, 32.78, 36.67, 41.11, 46.67, 51.67, 57.78, 63.33,
  70, 76.67, 83.33, 91.11, 98.33, 106.11, 114.44, 122.78, 131.11, 140, 148.89, 158.89, 170, 183.89, 198.33,
];
/** On the area of two bars (DNV-OS-E301); the inventory gives no stiffness. */
const CHAIN_MODULUS = 5.6e10;

/** Double-braided nylon: size, strength and weight per 100 ft, to the two digits that can be read. */
// prettier-ignore
const NYLON = [
  [0.75, 18_000, 15], [1, 31_000, 26], [1.25, 47_000, 41], [1.5, 67_000, 62], [2, 117_000, 106], [2.25, 156_000, 144],
  [2.75, 226_000, 212], [3, 252_000, 238], [3.25, 308_000, 294], [3.625, 369_000, 356], [4, 436_000, 423],
];
/** Our own round figures for worn-in nylon. */
const [NYLON_DENSITY, NYLON_BREAKING_STRAIN] = [1140, 0.2];

// prettier-ignore
const ANCHORS: Readonly<Record<string, { holding(weight: number): number; weights: readonly number[] }>> = {
  stockless: { holding: (weight) => 7 * weight, weights: [3000, 5000, 6000, 7000, 9000, 10_000, 13_000, 14_500, 18_000, 20_000, 25_000, 30_000, 40_000] },
  lwt: { holding: (weight) => 65 * weight ** 0.82, weights: [100, 150, 200, 300, 500, 750, 1000, 1500, 2000, 2500, 3000, 4000, 5000, 6000, 10_000, 13_000] },
  stato: { holding: (weight) => 20 * weight, weights: [200, 3000, 6000, 9000, 12_000, 15_000] },
};

/** Diameter, height and greatest buoyancy. */
// prettier-ignore
const BUOYS = [[7.03125, 5.03125, 7518], [9.5, 5, 10_445], [10.5, 6.5, 20_879], [10.5, 7.5, 25_921]];

const chain = CHAIN_WEIGHTS.map((weight, i): CatalogueLine => {
  const size = 0.75 + i / 8;
  const strength = SMALL_CHAIN.at(i) ?? size ** 2 * (87_500 - 3500 * size);
  return {
    family: 'chain',
    diameter: size * INCH,
    MBL: strength * POUND_FORCE,
    mass: (weight * POUND) / FOOT,
    density: 7850,
    EA: (CHAIN_MODULUS * Math.PI * (size * INCH) ** 2) / 2,
  };
});

const nylon = NYLON.map(([size, strength, weight]): CatalogueLine => ({
  family: 'nylon',
  diameter: size * INCH,
  MBL: strength * POUND_FORCE,
  mass: (weight * POUND) / (100 * FOOT),
  density: NYLON_DENSITY,
  EA: (strength * POUND_FORCE) / NYLON_BREAKING_STRAIN,
}));

const anchors = Object.entries(ANCHORS).flatMap(([family, kind]) =>
  kind.weights.map((weight): CatalogueAnchor => ({
    family,
    mass: weight * POUND,
    holding: kind.holding(weight) * POUND_FORCE,
  })),
);

const buoys = BUOYS.map(([diameter, height, buoyancy]): CatalogueBuoy => ({
  diameter: diameter * FOOT,
  height: height * FOOT,
  buoyancy: buoyancy * POUND_FORCE,
}));

export const withBuiltIn = (given: Catalogue): Required<Catalogue> => ({
  lines: given.lines ?? [...chain, ...nylon],
  anchors: given.anchors ?? anchors,
  buoys: given.buoys ?? buoys,
});
