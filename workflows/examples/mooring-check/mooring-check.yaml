# yaml-language-server: $schema=../../../schemas/workflow.schema.json
# A barge on eight chains. Its mean load and its motion in the waves are given, as a tank test or another program
# would give them. The lines and anchors are checked intact, and with each line broken in turn.
seawright: 1
name: Design check of a spread mooring
parameters: { load: 1500 kN, bar: 92 mm }

model:
  environment: { water: { depth: 100 } }
  nodes: nodes.csv
  lines: lines.csv
  lineTypes:
    # Studless chain, from the diameter of its bar.
    chain:
      mass: =19900 * parameters.bar^2
      diameter: =1.8 * parameters.bar
      EA: =8.54e10 * parameters.bar^2
      BA: 8e6
      Cd: 1.33
  supports: { a1: pinned, a2: pinned, a3: pinned, a4: pinned, a5: pinned, a6: pinned, a7: pinned, a8: pinned }
  bodies:
    barge: { origin: [0, 0, 0], mass: 20000 t, inertia: 1e10, nodes: [f1, f2, f3, f4], free: [ux, uy, rz] }
  loadCases:
    ahead: [{ body: barge, force: [=parameters.load, 0, 0] }]
    abeam: [{ body: barge, force: [0, =parameters.load, 0] }]

stages:
  intact:
    use: static
    matrix: &headings { heading: [0, 45, 90] }
    loads: &weather { ahead: =cos(radians(case.heading)), abeam: =sin(radians(case.heading)) }
  cut:
    use: preprocess
    matrix: { line: [1, 2, 3, 4, 5, 6, 7, 8] }
    broken: =case.line
  damaged: { use: static, from: cut, matrix: *headings, loads: *weather }
  heaving:
    use: dynamic
    from: intact
    duration: 48
    record: { from: 24 }
    motions: [{ body: barge, uz: { amplitude: 2.5, period: 12, ramp: 12 } }]

  api:
    use: check-lines
    from: [intact, damaged, heaving]
    code: api-rp2sk
    chains: &worn { chain: { grade: R3, diameter: =parameters.bar, corrosion: 8 mm } }
  dnv: { use: check-lines, from: [intact, damaged, heaving], code: dnv-os-e301, consequenceClass: 1, chains: *worn }
  anchors:
    use: check-anchors
    from: [intact, damaged, heaving]
    code: api-rp2sk
    others: { type: drag, capacity: 4000 kN, uplift: 5 }

outputs:
  api: =stages.api.utilisation
  dnv: =stages.dnv.utilisation
  anchors: =stages.anchors.utilisation
  governing: =stages.api.lines[stages.api.governing].caseName
