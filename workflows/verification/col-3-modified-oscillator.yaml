# Springs that are softer than the reference ones from the start, so that pseudo-forces carry the difference.
seawright: 1
name: COL-3, dynamics of a modified linear system
parameters: { w0: 1.546721 }
model:
  plane: xz
  nodes: { left: [-1, 0, 0], centre: [0, 0, 0], right: [1, 0, 0], tip: [0, 0, 4] }
  rigidLinks: { base: [centre, left, right, tip] }
  supports: { centre: { ux: fixed } }
  springs:
    1:
      {
        nodes: [left],
        direction: uz,
        force: { type: bilinear, stiffness: 100 MN/m, yield: 0.01, hardening: =1/3, elastic: true },
      }
    2:
      {
        nodes: [centre],
        direction: uz,
        force: { type: bilinear, stiffness: 100 MN/m, yield: 0.01, hardening: 0.5, elastic: true },
      }
    3: { nodes: [right], direction: uz, force: { type: linear, stiffness: 100 MN/m } }
    damper: { nodes: [tip], direction: ux, force: { type: linear, damping: 264489 } }
  # An inertia about the base is the same as a mass at the tip that moves only across.
  masses: { centre: { inertia: =2.85e6 * 16 } }
  loadCases: { push: [{ node: tip, force: [0.873 MN, 0, 0] }] }
stages:
  swing:
    use: overload
    matrix:
      - { ratio: 4, step: 0.2, solver: pseudo-force }
      - { ratio: 0.99, step: 0.2, solver: newton }
      - { ratio: 0.99, step: 0.02, solver: pseudo-force }
    solver: =case.solver
    loads: push
    histories: { push: { amplitude: 1, period: =2 * pi * case.ratio / parameters.w0, phase: 90 } }
    duration: 40
    step: =case.step
    record: { every: 0.2 }
  verify:
    use: expect
    that:
      - { value: '=at(stages.swing.cases[0].nodes.tip.ux, 2)', equals: 0.223304, within: 1e-5 }
      - { value: '=at(stages.swing.cases[0].nodes.tip.ux, 40)', equals: -0.133459, within: 1e-5 }
      - { value: '=at(stages.swing.cases[0].springs.1.deformation, 2)', equals: =0.340909 * 0.223304, within: 1e-5 }
      - { value: '=at(stages.swing.cases[1].nodes.tip.ux, 10)', equals: 0.153666, within: 1e-5 }
      - { value: '=at(stages.swing.cases[1].nodes.tip.ux, 20)', equals: -0.480161, within: 1e-5 }
      - { value: '=at(stages.swing.cases[2].nodes.tip.ux, 20)', equals: -0.368354, within: 5e-3 }
      - { value: '=at(stages.swing.cases[2].nodes.tip.ux, 40)', equals: -0.927415, within: 5e-3 }
