# The OC4 DeepCwind semi-submersible with the NREL 5 MW turbine, from the figures of Robertson et al. (2014),
# NREL/TP-5000-60601. The body's mass holds the steel, ballast, tower and turbine.
environment:
  water: { depth: 200 }
materials:
  steel: { E: 210 GPa }
sections:
  main: { type: tube, D: 6.5, t: 0.03, material: steel, Cd: 0.56, Ca: 0.63 }
  column: { type: tube, D: 12, t: 0.06, material: steel, Cd: 0.61, Ca: 0.63 }
  base: { type: tube, D: 24, t: 0.06, material: steel, Cd: 0.68, Ca: 0.63 }
  brace: { type: tube, D: 1.6, t: 0.0175, material: steel, Cd: 0.63, Ca: 0.63 }
nodes:
  keel: [0, 0, -20]
  deck: [0, 0, 10]
  foot1: [14.4338, 25.0, -20]
  step1: [14.4338, 25.0, -14]
  top1: [14.4338, 25.0, 12]
  low1a: [4.0415, 19.0, -17]
  low1b: [-18.4752, 6.0, -17]
  high1a: [9.2376, 22.0, 10]
  high1b: [-23.6713, 3.0, 10]
  spoke1a: [1.625, 2.8146, -17]
  spoke1b: [8.4338, 14.6077, -17]
  arm1a: [1.625, 2.8146, 10]
  arm1b: [11.4338, 19.8038, 10]
  brace1a: [1.625, 2.8146, -16.2]
  brace1b: [11.4338, 19.8038, 9.13]
  fairlead1: [20.434, 35.3927, -14]
  anchor1: [418.8, 725.3829, -200]
  foot2: [-28.8675, 0.0, -20]
  step2: [-28.8675, 0.0, -14]
  top2: [-28.8675, 0.0, 12]
  low2a: [-18.4752, -6.0, -17]
  low2b: [4.0415, -19.0, -17]
  high2a: [-23.6714, -3.0, 10]
  high2b: [9.2376, -22.0, 10]
  spoke2a: [-3.25, 0.0, -17]
  spoke2b: [-16.8675, 0.0, -17]
  arm2a: [-3.25, 0.0, 10]
  arm2b: [-22.8675, 0.0, 10]
  brace2a: [-3.25, 0.0, -16.2]
  brace2b: [-22.8675, 0.0, 9.13]
  fairlead2: [-40.868, 0.0, -14]
  anchor2: [-837.6, 0.0, -200]
  foot3: [14.4338, -25.0, -20]
  step3: [14.4338, -25.0, -14]
  top3: [14.4338, -25.0, 12]
  low3a: [14.4337, -13.0, -17]
  low3b: [14.4337, 13.0, -17]
  high3a: [14.4338, -19.0, 10]
  high3b: [14.4337, 19.0, 10]
  spoke3a: [1.625, -2.8146, -17]
  spoke3b: [8.4338, -14.6077, -17]
  arm3a: [1.625, -2.8146, 10]
  arm3b: [11.4338, -19.8038, 10]
  brace3a: [1.625, -2.8146, -16.2]
  brace3b: [11.4338, -19.8038, 9.13]
  fairlead3: [20.434, -35.3927, -14]
  anchor3: [418.8, -725.3829, -200]
members:
  main: { nodes: [keel, deck], section: main }
  base1: { nodes: [foot1, step1], section: base }
  column1: { nodes: [step1, top1], section: column }
  low1: { nodes: [low1a, low1b], section: brace }
  high1: { nodes: [high1a, high1b], section: brace }
  spoke1: { nodes: [spoke1a, spoke1b], section: brace }
  arm1: { nodes: [arm1a, arm1b], section: brace }
  brace1: { nodes: [brace1a, brace1b], section: brace }
  base2: { nodes: [foot2, step2], section: base }
  column2: { nodes: [step2, top2], section: column }
  low2: { nodes: [low2a, low2b], section: brace }
  high2: { nodes: [high2a, high2b], section: brace }
  spoke2: { nodes: [spoke2a, spoke2b], section: brace }
  arm2: { nodes: [arm2a, arm2b], section: brace }
  brace2: { nodes: [brace2a, brace2b], section: brace }
  base3: { nodes: [foot3, step3], section: base }
  column3: { nodes: [step3, top3], section: column }
  low3: { nodes: [low3a, low3b], section: brace }
  high3: { nodes: [high3a, high3b], section: brace }
  spoke3: { nodes: [spoke3a, spoke3b], section: brace }
  arm3: { nodes: [arm3a, arm3b], section: brace }
  brace3: { nodes: [brace3a, brace3b], section: brace }
bodies:
  semi:
    origin: [0, 0, 0]
    mass: 14073 t
    centreOfMass: [0, 0, -9.893]
    inertia: [1.121e10, 1.121e10, 1.229e10]
    nodes: [fairlead1, fairlead2, fairlead3]
    members:
      [
        main,
        base1,
        column1,
        low1,
        high1,
        spoke1,
        arm1,
        brace1,
        base2,
        column2,
        low2,
        high2,
        spoke2,
        arm2,
        brace2,
        base3,
        column3,
        low3,
        high3,
        spoke3,
        arm3,
        brace3,
      ]
hulls:
  # The report gives the heave plates a Cd of 4.8, which is 2.4 for each face.
  semi: { byMember: { base1: &plate { CdEnd: 2.4 }, base2: *plate, base3: *plate } }
lineTypes:
  chain: { mass: 113.35, diameter: 0.0766, EA: 753.6 MN, BA: 6e6, Cd: 1.1, Ca: 1, MBL: 7 MN }
lines:
  1: { nodes: [anchor1, fairlead1], type: chain, length: 835.5, segments: 20 }
  2: { nodes: [anchor2, fairlead2], type: chain, length: 835.5, segments: 20 }
  3: { nodes: [anchor3, fairlead3], type: chain, length: 835.5, segments: 20 }
supports: { anchor1: pinned, anchor2: pinned, anchor3: pinned }
