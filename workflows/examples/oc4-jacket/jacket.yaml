# yaml-language-server: $schema=../../../schemas/model.schema.json
# The OC4 reference jacket (Vorpahl, Popko and Kaufer; dimensions as in NREL's SubDyn model of it), in 50 m of water.
# The deck, the topside, the steel grade and the buckling factors are this example's own.
seawright: 1

materials:
  steel: { E: 210 GPa, nu: 0.3, density: 7850, fy: 355 MPa }
  # Pile, grout and leg as one equivalent tube.
  grouted: { E: 210 GPa, nu: 0.3, density: 3339.12 }

sections:
  brace: { type: tube, D: 800 mm, t: 20 mm, material: steel }
  lower-leg: { type: tube, D: 1200 mm, t: 50 mm, material: steel, flooded: true }
  upper-leg: { type: tube, D: 1200 mm, t: 35 mm, material: steel, flooded: true }
  deck-leg: { type: tube, D: 1200 mm, t: 40 mm, material: steel }
  pile: { type: tube, D: 2082 mm, t: 60 mm, material: steel, flooded: true }
  grouted-pile: { type: tube, D: 2082 mm, t: 491 mm, material: grouted, flooded: true }
  girder: { type: tube, D: 1000 mm, t: 30 mm, material: steel }
  '*': { Cd: 0.65, Ca: 0.6 } # clean steel; marine growth brings its own

# Legs A to D stand anticlockwise from the corner at +x, +y. The braces of bay 1 on face AB cross at AB-1.
nodes:
  A-bed: [6, 6, -50.001]
  A-grout: [6, 6, -49.5]
  A-sleeve: [6, 6, -45.5]
  A-foot: [6, 6, -45]
  A-mud: [5.967, 5.967, -44.001]
  A-0: [5.939, 5.939, -43.127]
  A-1: [5.333, 5.333, -24.614]
  A-2: [4.82, 4.82, -8.922]
  A-3: [4.385, 4.385, 4.378]
  A-4: [4.016, 4.016, 15.651]
  A-top: [4, 4, 16.15]
  A-deck: [4, 4, 20.15]
  B-bed: [-6, 6, -50.001]
  B-grout: [-6, 6, -49.5]
  B-sleeve: [-6, 6, -45.5]
  B-foot: [-6, 6, -45]
  B-mud: [-5.967, 5.967, -44.001]
  B-0: [-5.939, 5.939, -43.127]
  B-1: [-5.333, 5.333, -24.614]
  B-2: [-4.82, 4.82, -8.922]
  B-3: [-4.385, 4.385, 4.378]
  B-4: [-4.016, 4.016, 15.651]
  B-top: [-4, 4, 16.15]
  B-deck: [-4, 4, 20.15]
  C-bed: [-6, -6, -50.001]
  C-grout: [-6, -6, -49.5]
  C-sleeve: [-6, -6, -45.5]
  C-foot: [-6, -6, -45]
  C-mud: [-5.967, -5.967, -44.001]
  C-0: [-5.939, -5.939, -43.127]
  C-1: [-5.333, -5.333, -24.614]
  C-2: [-4.82, -4.82, -8.922]
  C-3: [-4.385, -4.385, 4.378]
  C-4: [-4.016, -4.016, 15.651]
  C-top: [-4, -4, 16.15]
  C-deck: [-4, -4, 20.15]
  D-bed: [6, -6, -50.001]
  D-grout: [6, -6, -49.5]
  D-sleeve: [6, -6, -45.5]
  D-foot: [6, -6, -45]
  D-mud: [5.967, -5.967, -44.001]
  D-0: [5.939, -5.939, -43.127]
  D-1: [5.333, -5.333, -24.614]
  D-2: [4.82, -4.82, -8.922]
  D-3: [4.385, -4.385, 4.378]
  D-4: [4.016, -4.016, 15.651]
  D-top: [4, -4, 16.15]
  D-deck: [4, -4, 20.15]
  AB-1: [0, 5.62, -33.373]
  AB-2: [0, 5.064, -16.371]
  AB-3: [0, 4.592, -1.958]
  AB-4: [0, 4.193, 10.262]
  BC-1: [-5.62, 0, -33.373]
  BC-2: [-5.064, 0, -16.371]
  BC-3: [-4.592, 0, -1.958]
  BC-4: [-4.193, 0, 10.262]
  CD-1: [0, -5.62, -33.373]
  CD-2: [0, -5.064, -16.371]
  CD-3: [0, -4.592, -1.958]
  CD-4: [0, -4.193, 10.262]
  DA-1: [5.62, 0, -33.373]
  DA-2: [5.064, 0, -16.371]
  DA-3: [4.592, 0, -1.958]
  DA-4: [4.193, 0, 10.262]

members:
  pile-A: { nodes: [A-bed, A-grout], section: pile }
  grout-A: { nodes: [A-grout, A-sleeve], section: grouted-pile }
  leg-A-foot: { nodes: [A-sleeve, A-foot], section: lower-leg }
  leg-A-stub: { nodes: [A-foot, A-mud], section: lower-leg }
  leg-A-mud: { nodes: [A-mud, A-0], section: lower-leg }
  leg-A-1: { nodes: [A-0, A-1], section: lower-leg }
  leg-A-2: { nodes: [A-1, A-2], section: upper-leg }
  leg-A-3: { nodes: [A-2, A-3], section: upper-leg }
  leg-A-4: { nodes: [A-3, A-4], section: upper-leg }
  leg-A-top: { nodes: [A-4, A-top], section: upper-leg }
  leg-A-deck: { nodes: [A-top, A-deck], section: deck-leg }
  pile-B: { nodes: [B-bed, B-grout], section: pile }
  grout-B: { nodes: [B-grout, B-sleeve], section: grouted-pile }
  leg-B-foot: { nodes: [B-sleeve, B-foot], section: lower-leg }
  leg-B-stub: { nodes: [B-foot, B-mud], section: lower-leg }
  leg-B-mud: { nodes: [B-mud, B-0], section: lower-leg }
  leg-B-1: { nodes: [B-0, B-1], section: lower-leg }
  leg-B-2: { nodes: [B-1, B-2], section: upper-leg }
  leg-B-3: { nodes: [B-2, B-3], section: upper-leg }
  leg-B-4: { nodes: [B-3, B-4], section: upper-leg }
  leg-B-top: { nodes: [B-4, B-top], section: upper-leg }
  leg-B-deck: { nodes: [B-top, B-deck], section: deck-leg }
  pile-C: { nodes: [C-bed, C-grout], section: pile }
  grout-C: { nodes: [C-grout, C-sleeve], section: grouted-pile }
  leg-C-foot: { nodes: [C-sleeve, C-foot], section: lower-leg }
  leg-C-stub: { nodes: [C-foot, C-mud], section: lower-leg }
  leg-C-mud: { nodes: [C-mud, C-0], section: lower-leg }
  leg-C-1: { nodes: [C-0, C-1], section: lower-leg }
  leg-C-2: { nodes: [C-1, C-2], section: upper-leg }
  leg-C-3: { nodes: [C-2, C-3], section: upper-leg }
  leg-C-4: { nodes: [C-3, C-4], section: upper-leg }
  leg-C-top: { nodes: [C-4, C-top], section: upper-leg }
  leg-C-deck: { nodes: [C-top, C-deck], section: deck-leg }
  pile-D: { nodes: [D-bed, D-grout], section: pile }
  grout-D: { nodes: [D-grout, D-sleeve], section: grouted-pile }
  leg-D-foot: { nodes: [D-sleeve, D-foot], section: lower-leg }
  leg-D-stub: { nodes: [D-foot, D-mud], section: lower-leg }
  leg-D-mud: { nodes: [D-mud, D-0], section: lower-leg }
  leg-D-1: { nodes: [D-0, D-1], section: lower-leg }
  leg-D-2: { nodes: [D-1, D-2], section: upper-leg }
  leg-D-3: { nodes: [D-2, D-3], section: upper-leg }
  leg-D-4: { nodes: [D-3, D-4], section: upper-leg }
  leg-D-top: { nodes: [D-4, D-top], section: upper-leg }
  leg-D-deck: { nodes: [D-top, D-deck], section: deck-leg }
  mud-brace-AB: { nodes: [A-mud, B-mud], section: brace, K: 0.7 }
  brace-AB1-A-low: { nodes: [A-0, AB-1], section: brace, K: 0.8 }
  brace-AB1-A-high: { nodes: [AB-1, A-1], section: brace, K: 0.8 }
  brace-AB1-B-low: { nodes: [B-0, AB-1], section: brace, K: 0.8 }
  brace-AB1-B-high: { nodes: [AB-1, B-1], section: brace, K: 0.8 }
  brace-AB2-A-low: { nodes: [A-1, AB-2], section: brace, K: 0.8 }
  brace-AB2-A-high: { nodes: [AB-2, A-2], section: brace, K: 0.8 }
  brace-AB2-B-low: { nodes: [B-1, AB-2], section: brace, K: 0.8 }
  brace-AB2-B-high: { nodes: [AB-2, B-2], section: brace, K: 0.8 }
  brace-AB3-A-low: { nodes: [A-2, AB-3], section: brace, K: 0.8 }
  brace-AB3-A-high: { nodes: [AB-3, A-3], section: brace, K: 0.8 }
  brace-AB3-B-low: { nodes: [B-2, AB-3], section: brace, K: 0.8 }
  brace-AB3-B-high: { nodes: [AB-3, B-3], section: brace, K: 0.8 }
  brace-AB4-A-low: { nodes: [A-3, AB-4], section: brace, K: 0.8 }
  brace-AB4-A-high: { nodes: [AB-4, A-4], section: brace, K: 0.8 }
  brace-AB4-B-low: { nodes: [B-3, AB-4], section: brace, K: 0.8 }
  brace-AB4-B-high: { nodes: [AB-4, B-4], section: brace, K: 0.8 }
  mud-brace-BC: { nodes: [B-mud, C-mud], section: brace, K: 0.7 }
  brace-BC1-B-low: { nodes: [B-0, BC-1], section: brace, K: 0.8 }
  brace-BC1-B-high: { nodes: [BC-1, B-1], section: brace, K: 0.8 }
  brace-BC1-C-low: { nodes: [C-0, BC-1], section: brace, K: 0.8 }
  brace-BC1-C-high: { nodes: [BC-1, C-1], section: brace, K: 0.8 }
  brace-BC2-B-low: { nodes: [B-1, BC-2], section: brace, K: 0.8 }
  brace-BC2-B-high: { nodes: [BC-2, B-2], section: brace, K: 0.8 }
  brace-BC2-C-low: { nodes: [C-1, BC-2], section: brace, K: 0.8 }
  brace-BC2-C-high: { nodes: [BC-2, C-2], section: brace, K: 0.8 }
  brace-BC3-B-low: { nodes: [B-2, BC-3], section: brace, K: 0.8 }
  brace-BC3-B-high: { nodes: [BC-3, B-3], section: brace, K: 0.8 }
  brace-BC3-C-low: { nodes: [C-2, BC-3], section: brace, K: 0.8 }
  brace-BC3-C-high: { nodes: [BC-3, C-3], section: brace, K: 0.8 }
  brace-BC4-B-low: { nodes: [B-3, BC-4], section: brace, K: 0.8 }
  brace-BC4-B-high: { nodes: [BC-4, B-4], section: brace, K: 0.8 }
  brace-BC4-C-low: { nodes: [C-3, BC-4], section: brace, K: 0.8 }
  brace-BC4-C-high: { nodes: [BC-4, C-4], section: brace, K: 0.8 }
  mud-brace-CD: { nodes: [C-mud, D-mud], section: brace, K: 0.7 }
  brace-CD1-C-low: { nodes: [C-0, CD-1], section: brace, K: 0.8 }
  brace-CD1-C-high: { nodes: [CD-1, C-1], section: brace, K: 0.8 }
  brace-CD1-D-low: { nodes: [D-0, CD-1], section: brace, K: 0.8 }
  brace-CD1-D-high: { nodes: [CD-1, D-1], section: brace, K: 0.8 }
  brace-CD2-C-low: { nodes: [C-1, CD-2], section: brace, K: 0.8 }
  brace-CD2-C-high: { nodes: [CD-2, C-2], section: brace, K: 0.8 }
  brace-CD2-D-low: { nodes: [D-1, CD-2], section: brace, K: 0.8 }
  brace-CD2-D-high: { nodes: [CD-2, D-2], section: brace, K: 0.8 }
  brace-CD3-C-low: { nodes: [C-2, CD-3], section: brace, K: 0.8 }
  brace-CD3-C-high: { nodes: [CD-3, C-3], section: brace, K: 0.8 }
  brace-CD3-D-low: { nodes: [D-2, CD-3], section: brace, K: 0.8 }
  brace-CD3-D-high: { nodes: [CD-3, D-3], section: brace, K: 0.8 }
  brace-CD4-C-low: { nodes: [C-3, CD-4], section: brace, K: 0.8 }
  brace-CD4-C-high: { nodes: [CD-4, C-4], section: brace, K: 0.8 }
  brace-CD4-D-low: { nodes: [D-3, CD-4], section: brace, K: 0.8 }
  brace-CD4-D-high: { nodes: [CD-4, D-4], section: brace, K: 0.8 }
  mud-brace-DA: { nodes: [D-mud, A-mud], section: brace, K: 0.7 }
  brace-DA1-D-low: { nodes: [D-0, DA-1], section: brace, K: 0.8 }
  brace-DA1-D-high: { nodes: [DA-1, D-1], section: brace, K: 0.8 }
  brace-DA1-A-low: { nodes: [A-0, DA-1], section: brace, K: 0.8 }
  brace-DA1-A-high: { nodes: [DA-1, A-1], section: brace, K: 0.8 }
  brace-DA2-D-low: { nodes: [D-1, DA-2], section: brace, K: 0.8 }
  brace-DA2-D-high: { nodes: [DA-2, D-2], section: brace, K: 0.8 }
  brace-DA2-A-low: { nodes: [A-1, DA-2], section: brace, K: 0.8 }
  brace-DA2-A-high: { nodes: [DA-2, A-2], section: brace, K: 0.8 }
  brace-DA3-D-low: { nodes: [D-2, DA-3], section: brace, K: 0.8 }
  brace-DA3-D-high: { nodes: [DA-3, D-3], section: brace, K: 0.8 }
  brace-DA3-A-low: { nodes: [A-2, DA-3], section: brace, K: 0.8 }
  brace-DA3-A-high: { nodes: [DA-3, A-3], section: brace, K: 0.8 }
  brace-DA4-D-low: { nodes: [D-3, DA-4], section: brace, K: 0.8 }
  brace-DA4-D-high: { nodes: [DA-4, D-4], section: brace, K: 0.8 }
  brace-DA4-A-low: { nodes: [A-3, DA-4], section: brace, K: 0.8 }
  brace-DA4-A-high: { nodes: [DA-4, A-4], section: brace, K: 0.8 }
  girder-AB: { nodes: [A-deck, B-deck], section: girder }
  girder-BC: { nodes: [B-deck, C-deck], section: girder }
  girder-CD: { nodes: [C-deck, D-deck], section: girder }
  girder-DA: { nodes: [D-deck, A-deck], section: girder }
  girder-AC: { nodes: [A-deck, C-deck], section: girder }

supports: { A-bed: fixed, B-bed: fixed, C-bed: fixed, D-bed: fixed }

# A topside of 1600 t.
masses:
  A-deck: { mass: 400 t }
  B-deck: { mass: 400 t }
  C-deck: { mass: 400 t }
  D-deck: { mass: 400 t }
