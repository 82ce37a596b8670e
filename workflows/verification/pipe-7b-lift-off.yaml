# A tube with EI = 5e7 N m², EA = 3e9 N and 1000 N/m, on springs of 1e7 N/m². Values from an independent script.
seawright: 1
name: PIPE-7b, an end lifted off the bed
model:
  environment: { water: { depth: 30 }, seabed: { stiffness: =1e7 / 0.38 } }
  materials: { steel: { E: 172.58 GPa, density: 12553.4 } }
  sections: { pipe: { type: tube, D: 0.38, t: 0.0151665, material: steel } }
  nodes: { lifted: [0, 0, -29.81], far: [70, 0, -29.81] }
  members: { pipe: { nodes: [lifted, far], section: pipe, theory: euler, segments: 70 } }
  supports: { lifted: { uy: fixed, uz: fixed }, far: { ux: fixed, uy: fixed, rx: fixed } }
  pipelines: { line: { members: [pipe] } }
stages:
  lift: { use: static, motions: [{ nodes: [lifted], uz: 0.5 }] }
  verify:
    use: expect
    that:
      - { value: '=stages.lift.reactions.lifted.fz', equals: 13.913 kN, within: 1% }
      - { value: '=max(stages.lift.pipelines.line.moment)', equals: 96.79 kNm, within: 1% }
      - { value: '=stages.lift.pipelines.line.longestSpan', equals: 25.8, within: 1% }
      - { value: '=stages.lift.totals.reaction.fz', equals: 70 kN, within: 0.01% }
