# M = diag(2, 1) and K = [[6, -2], [-2, 4]]. Expected values from each method's own recurrence, worked independently.
seawright: 1
name: FR-9, time stepping and frequency response of two masses
model:
  plane: xz
  environment: { gravity: 0 }
  materials: { soft: { E: 2 } }
  sections: { bar: { type: general, A: 1, Iy: 0, Iz: 0, J: 0, material: soft } }
  nodes: { 1: [0, 0, 0], 2: [1, 0, 0] }
  members: { spring: { nodes: [1, 2], section: bar, theory: truss } }
  supports: { 1: { ux: 4, uz: fixed }, 2: { ux: 2, uz: fixed } }
  masses: { 1: { mass: 2 }, 2: { mass: 1 } }
  loadCases: { P: [{ node: 2, force: [10, 0, 0] }] }
stages:
  rest: { use: static, loads: {} }
  step:
    use: dynamic
    from: rest
    matrix: { method: [central-difference, houbolt, newmark, wilson, { type: modal, modes: 2 }] }
    method: =case.method
    loads: P
    duration: 3.36
    step: 0.28
  swing:
    use: harmonic
    matrix: [{ modes: 2, corrected: true }, { modes: 1, corrected: true }, { modes: 1, corrected: false }]
    frequencies: [0.5 rad/s]
    damping: { ratio: 0.02 }
    modes: =case.modes
    staticCorrection: =case.corrected
  verify:
    use: expect
    that:
      - { value: '=stages.step.cases[0].nodes.1.ux[6]', equals: 1.70088, within: 2e-5 }
      - { value: '=stages.step.cases[0].nodes.2.ux[6]', equals: 5.25699, within: 2e-5 }
      - { value: '=stages.step.cases[0].nodes.1.ux[12]', equals: 1.0223, within: 2e-5 }
      - { value: '=stages.step.cases[0].nodes.2.ux[12]', equals: 2.60083, within: 2e-5 }
      - { value: '=stages.step.cases[1].nodes.1.ux[6]', equals: 1.5045, within: 2e-5 }
      - { value: '=stages.step.cases[1].nodes.2.ux[6]', equals: 5.43058, within: 2e-5 }
      - { value: '=stages.step.cases[1].nodes.1.ux[12]', equals: 1.72173, within: 2e-5 }
      - { value: '=stages.step.cases[1].nodes.2.ux[12]', equals: 2.27901, within: 2e-5 }
      - { value: '=stages.step.cases[2].nodes.1.ux[6]', equals: 1.58053, within: 2e-5 }
      - { value: '=stages.step.cases[2].nodes.2.ux[6]', equals: 5.33662, within: 2e-5 }
      - { value: '=stages.step.cases[2].nodes.1.ux[12]', equals: 1.39678, within: 2e-5 }
      - { value: '=stages.step.cases[2].nodes.2.ux[12]', equals: 2.31292, within: 2e-5 }
      - { value: '=stages.step.cases[3].nodes.1.ux[6]', equals: 1.54247, within: 2e-5 }
      - { value: '=stages.step.cases[3].nodes.2.ux[6]', equals: 5.3093, within: 2e-5 }
      - { value: '=stages.step.cases[3].nodes.1.ux[12]', equals: 1.54148, within: 2e-5 }
      - { value: '=stages.step.cases[3].nodes.2.ux[12]', equals: 2.28617, within: 2e-5 }
      - { value: '=stages.step.cases[4].nodes.1.ux[6]', equals: 1.65696, within: 2e-5 }
      - { value: '=stages.step.cases[4].nodes.2.ux[6]', equals: 5.29051, within: 2e-5 }
      - { value: '=stages.step.cases[4].nodes.1.ux[12]', equals: 1.15723, within: 2e-5 }
      - { value: '=stages.step.cases[4].nodes.2.ux[12]', equals: 2.48876, within: 2e-5 }
      - { value: '=real(stages.swing.cases[0].nodes.1.ux)[0]', equals: 1.20257, within: 2e-5 }
      - { value: '=imag(stages.swing.cases[0].nodes.1.ux)[0]', equals: -0.02417, within: 2e-5 }
      - { value: '=real(stages.swing.cases[0].nodes.2.ux)[0]', equals: 3.30765, within: 2e-5 }
      - { value: '=imag(stages.swing.cases[0].nodes.2.ux)[0]', equals: -0.04399, within: 2e-5 }
      - { value: '=real(stages.swing.cases[1].nodes.1.ux)[0]', equals: 1.2376, within: 2e-5 }
      - { value: '=imag(stages.swing.cases[1].nodes.1.ux)[0]', equals: -0.03078, within: 2e-5 }
      - { value: '=real(stages.swing.cases[1].nodes.2.ux)[0]', equals: 3.2376, within: 2e-5 }
      - { value: '=imag(stages.swing.cases[1].nodes.2.ux)[0]', equals: -0.03078, within: 2e-5 }
      - { value: '=real(stages.swing.cases[2].nodes.1.ux)[0]', equals: 1.90426, within: 2e-5 }
      - { value: '=imag(stages.swing.cases[2].nodes.1.ux)[0]', equals: -0.03078, within: 2e-5 }
      - { value: '=real(stages.swing.cases[2].nodes.2.ux)[0]', equals: 1.90426, within: 2e-5 }
      - { value: '=imag(stages.swing.cases[2].nodes.2.ux)[0]', equals: -0.03078, within: 2e-5 }
