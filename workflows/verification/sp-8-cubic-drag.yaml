# The sea of Sigurdsson (1988) on a rigid pile; expected values by independent quadrature.
# The pile slides on a spring with a mass so large that it hardly moves: the spring's force is the shear, filtered.
seawright: 1
name: SP-8, cubic drag excites a resonance at three times the wave peak
model:
  environment:
    gravity: 9.81
    water: { depth: 50 }
    waves: { type: jonswap, Hs: 15, Tp: 20, gamma: 1.01903, width: { below: 0.08, above: 0.08 } }
  materials: { rigid: { E: 1e18 } }
  sections: { pile: { type: tube, D: 1, t: 0.1, material: rigid, Cd: 1.3, Ca: 1 } }
  nodes: { bed: [0, 0, -50], top: [0, 0, 5] }
  members: { pile: { nodes: [bed, top], section: pile } }
  supports: { bed: { ux: 0.9025e10, uy: fixed, uz: fixed, rx: fixed, ry: fixed, rz: fixed } }
  masses: { bed: { mass: 1e10 } }
stages:
  sea:
    use: spectral
    matrix:
      - { drag: linear, linearisation: least-squares }
      - { drag: linear, linearisation: equal-variance }
      - { drag: cubic, linearisation: least-squares }
    loads: { flow: 1 }
    frequencies: { from: 0.1 rad/s, to: 3 rad/s }
    damping: { ratio: 0.02 }
    drag: =case.drag
    linearisation: =case.linearisation
  verify:
    use: expect
    that:
      - { value: '=std(stages.sea.cases[0].totals.load.fx)', equals: 120.32 kN, within: 0.5% }
      - { value: '=std(stages.sea.cases[1].totals.load.fx)', equals: 129.23 kN, within: 0.5% }
      - { value: '=std(stages.sea.cases[2].totals.load.fx)', equals: 128.38 kN, within: 0.5% }
      - { value: '=at(stages.sea.cases[0].totals.load.fx, 0.95 / (2 * pi)) / (2 * pi)', equals: 5.143e8, within: 0.5% }
      - { value: '=at(stages.sea.cases[1].totals.load.fx, 0.95 / (2 * pi)) / (2 * pi)', equals: 5.673e8, within: 0.5% }
      - { value: '=at(stages.sea.cases[2].totals.load.fx, 0.95 / (2 * pi)) / (2 * pi)', equals: 1.616e9, within: 0.5% }
      - { value: '=std(stages.sea.cases[0].reactions.bed.fx)', equals: 203.1 kN, within: 0.5% }
      - { value: '=std(stages.sea.cases[1].reactions.bed.fx)', equals: 215.8 kN, within: 0.5% }
      - { value: '=std(stages.sea.cases[2].reactions.bed.fx)', equals: 284.6 kN, within: 0.5% }
