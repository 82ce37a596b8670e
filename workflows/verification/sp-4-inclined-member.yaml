# Expected values by independent quadrature. A current across the member and a faint sea make the drag's speed 1.5 m/s.
seawright: 1
name: SP-4, the complex end loads of an inclined member
model:
  environment:
    gravity: 9.81
    water: { depth: 5000 }
    waves: { type: pierson-moskowitz, Hs: 1 mm, Tp: 8, heading: 30 }
    current: { speed: 1.5, heading: '=degrees(atan2(12, -6))' }
  materials: { rigid: { E: 1e16 } }
  sections: { brace: { type: tube, D: 1.2, t: 0.05, material: rigid, Cd: 1, Ca: 1 } }
  nodes: { A: [0, 0, -20], B: [12, 6, -4] }
  members: { brace: { nodes: [A, B], section: brace, theory: euler } }
  supports: { A: fixed, B: fixed }
stages:
  sea:
    use: spectral
    loads: { flow: 1 }
    frequencies: { from: 0.05, to: 0.5, step: 0.025 }
    linearisation: scalar-least-squares
  verify:
    use: expect
    that:
      - { value: '=-at(real(transfer(stages.sea.reactions.A.fx)), 1/8)', equals: 4284.1, within: 1 }
      - { value: '=-at(imag(transfer(stages.sea.reactions.A.fx)), 1/8)', equals: 370.0, within: 1 }
      - { value: '=-at(real(transfer(stages.sea.reactions.A.fy)), 1/8)', equals: 2440.8, within: 1 }
      - { value: '=-at(imag(transfer(stages.sea.reactions.A.fy)), 1/8)', equals: 499.3, within: 1 }
      - { value: '=-at(real(transfer(stages.sea.reactions.A.fz)), 1/8)', equals: -4128.4, within: 1 }
      - { value: '=-at(imag(transfer(stages.sea.reactions.A.fz)), 1/8)', equals: -464.8, within: 1 }
      - { value: '=-at(real(transfer(stages.sea.reactions.A.mx)), 1/8)', equals: -11885.6, within: 1 }
      - { value: '=-at(imag(transfer(stages.sea.reactions.A.mx)), 1/8)', equals: -1036.0, within: 1 }
      - { value: '=-at(real(transfer(stages.sea.reactions.A.my)), 1/8)', equals: 21866.2, within: 1 }
      - { value: '=-at(imag(transfer(stages.sea.reactions.A.my)), 1/8)', equals: 365.6, within: 1 }
      - { value: '=-at(real(transfer(stages.sea.reactions.A.mz)), 1/8)', equals: 714.4, within: 1 }
      - { value: '=-at(imag(transfer(stages.sea.reactions.A.mz)), 1/8)', equals: 639.9, within: 1 }
      - { value: '=-at(real(transfer(stages.sea.reactions.B.fx)), 1/8)', equals: 6247.6, within: 1 }
      - { value: '=-at(imag(transfer(stages.sea.reactions.B.fx)), 1/8)', equals: -1576.1, within: 1 }
      - { value: '=-at(real(transfer(stages.sea.reactions.B.fy)), 1/8)', equals: 3700.8, within: 1 }
      - { value: '=-at(imag(transfer(stages.sea.reactions.B.fy)), 1/8)', equals: -489.5, within: 1 }
      - { value: '=-at(real(transfer(stages.sea.reactions.B.fz)), 1/8)', equals: -6073.5, within: 1 }
      - { value: '=-at(imag(transfer(stages.sea.reactions.B.fz)), 1/8)', equals: 1365.6, within: 1 }
      - { value: '=-at(real(transfer(stages.sea.reactions.B.mx)), 1/8)', equals: 14555.4, within: 1 }
      - { value: '=-at(imag(transfer(stages.sea.reactions.B.mx)), 1/8)', equals: -1166.6, within: 1 }
      - { value: '=-at(real(transfer(stages.sea.reactions.B.my)), 1/8)', equals: -26464.6, within: 1 }
      - { value: '=-at(imag(transfer(stages.sea.reactions.B.my)), 1/8)', equals: 4005.2, within: 1 }
      - { value: '=-at(real(transfer(stages.sea.reactions.B.mz)), 1/8)', equals: -992.3, within: 1 }
      - { value: '=-at(imag(transfer(stages.sea.reactions.B.mz)), 1/8)', equals: -627.0, within: 1 }
