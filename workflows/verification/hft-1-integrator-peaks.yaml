# The peaks of the integrators' transfer functions, after Kawamoto (1983). An oscillator with a period of 1 s is driven
# at W radians a step, and two samples of its steady state give its amplitude. H is the amplification over the step squared.
seawright: 1
name: HFT-1, resonance peaks of four time integrators
model:
  environment: { gravity: 0 }
  nodes: { m: [0, 0, 0] }
  masses: { m: { mass: 1 } }
  supports: { m: { ux: =4 * pi^2, uy: fixed, uz: fixed, rx: fixed, ry: fixed, rz: fixed } }
  loadCases: { unit: [{ node: m, force: [=4 * pi^2, 0, 0] }] }
stages:
  driven:
    use: dynamic
    matrix:
      - { method: newmark, step: 0.05, ratio: 0.05, W: 0.3108 }
      - { method: houbolt, step: 0.05, ratio: 0.05, W: 0.3007 }
      - { method: park, step: 0.05, ratio: 0.05, W: 0.3082 }
      - { method: central-difference, step: 0.05, ratio: 0.05, W: 0.3155 }
      - { method: newmark, step: 0.2, ratio: 0.05, W: 1.12 }
      - { method: houbolt, step: 0.2, ratio: 0.05, W: 0.8873 }
      - { method: park, step: 0.2, ratio: 0.05, W: 1.002 }
      - { method: central-difference, step: 0.2, ratio: 0.05, W: 1.359 }
      - { method: newmark, step: 0.2, ratio: 0.1, W: 1.113 }
      - { method: houbolt, step: 0.2, ratio: 0.1, W: 0.8608 }
      - { method: park, step: 0.2, ratio: 0.1, W: 0.9878 }
      - { method: central-difference, step: 0.2, ratio: 0.1, W: 1.359 }
    method: =case.method
    step: =case.step
    duration: 40
    loads: unit
    histories: { unit: { amplitude: 1, period: =2 * pi * case.step / case.W } }
    damping: { ratio: =case.ratio, frequencies: [1, 1] }
    record: { from: =40 - case.step, every: =case.step }
  verify:
    use: expect
    that:
      - value: =hypot(stages.driven.cases[0].nodes.m.ux[1] * cos(0.3108) - stages.driven.cases[0].nodes.m.ux[0], stages.driven.cases[0].nodes.m.ux[1] * sin(0.3108)) / sin(0.3108) / 0.05^2
        equals: 4005.0
        within: 0.1%
      - value: =hypot(stages.driven.cases[1].nodes.m.ux[1] * cos(0.3007) - stages.driven.cases[1].nodes.m.ux[0], stages.driven.cases[1].nodes.m.ux[1] * sin(0.3007)) / sin(0.3007) / 0.05^2
        equals: 3313.2
        within: 0.1%
      - value: =hypot(stages.driven.cases[2].nodes.m.ux[1] * cos(0.3082) - stages.driven.cases[2].nodes.m.ux[0], stages.driven.cases[2].nodes.m.ux[1] * sin(0.3082)) / sin(0.3082) / 0.05^2
        equals: 3987.3
        within: 0.1%
      - value: =hypot(stages.driven.cases[3].nodes.m.ux[1] * cos(0.3155) - stages.driven.cases[3].nodes.m.ux[0], stages.driven.cases[3].nodes.m.ux[1] * sin(0.3155)) / sin(0.3155) / 0.05^2
        equals: 4050.3
        within: 0.1%
      - value: =hypot(stages.driven.cases[4].nodes.m.ux[1] * cos(1.12) - stages.driven.cases[4].nodes.m.ux[0], stages.driven.cases[4].nodes.m.ux[1] * sin(1.12)) / sin(1.12) / 0.2^2
        equals: 250.3
        within: 0.1%
      - value: =hypot(stages.driven.cases[5].nodes.m.ux[1] * cos(0.8873) - stages.driven.cases[5].nodes.m.ux[0], stages.driven.cases[5].nodes.m.ux[1] * sin(0.8873)) / sin(0.8873) / 0.2^2
        equals: 53.67
        within: 0.1%
      - value: =hypot(stages.driven.cases[6].nodes.m.ux[1] * cos(1.002) - stages.driven.cases[6].nodes.m.ux[0], stages.driven.cases[6].nodes.m.ux[1] * sin(1.002)) / sin(1.002) / 0.2^2
        equals: 120.0
        within: 0.1%
      - value: =hypot(stages.driven.cases[7].nodes.m.ux[1] * cos(1.359) - stages.driven.cases[7].nodes.m.ux[0], stages.driven.cases[7].nodes.m.ux[1] * sin(1.359)) / sin(1.359) / 0.2^2
        equals: 321.4
        within: 0.1%
      - value: =hypot(stages.driven.cases[8].nodes.m.ux[1] * cos(1.113) - stages.driven.cases[8].nodes.m.ux[0], stages.driven.cases[8].nodes.m.ux[1] * sin(1.113)) / sin(1.113) / 0.2^2
        equals: 125.6
        within: 0.1%
      - value: =hypot(stages.driven.cases[9].nodes.m.ux[1] * cos(0.8608) - stages.driven.cases[9].nodes.m.ux[0], stages.driven.cases[9].nodes.m.ux[1] * sin(0.8608)) / sin(0.8608) / 0.2^2
        equals: 48.0
        within: 0.1%
      - value: =hypot(stages.driven.cases[10].nodes.m.ux[1] * cos(0.9878) - stages.driven.cases[10].nodes.m.ux[0], stages.driven.cases[10].nodes.m.ux[1] * sin(0.9878)) / sin(0.9878) / 0.2^2
        equals: 83.08
        within: 0.1%
      - value: =hypot(stages.driven.cases[11].nodes.m.ux[1] * cos(1.359) - stages.driven.cases[11].nodes.m.ux[0], stages.driven.cases[11].nodes.m.ux[1] * sin(1.359)) / sin(1.359) / 0.2^2
        equals: 160.7
        within: 0.1%
