# yaml-language-server: $schema=../../../schemas/workflow.schema.json
seawright: 1
name: Fatigue life of every joint of a jacket

parameters:
  designLife: 25 years

model:
  - generate: jacket
    bottom: -50
    bays: [19, 17, 16, 14]
    topWidth: 9
    batter: 25
    bracing: X
    horizontals: false
    segments: 2
    legSection: leg
    braceSection: brace
  - environment:
      water: { depth: 50 }
      marineGrowth:
        - { top: -2, bottom: -40, thickness: 50 mm, density: 1100, Cd: 0.8, Ca: 1 }
    materials:
      S355: { E: 210 GPa, density: 7850, fy: 355 MPa }
    sections:
      leg: { type: tube, D: 1.3, t: 50 mm, material: S355, flooded: true, Cd: 0.5, Ca: 1 }
      brace: { type: tube, D: 0.6, t: 16 mm, material: S355, Cd: 0.5, Ca: 1 }
    bodies:
      topside: { origin: [0, 0, 22], mass: 5000 t, inertia: [4e8, 4e8, 7e8], nodes: [A4, B4, C4, D4] }

stages:
  weight: { use: static, loads: { gravity: 1, buoyancy: 1 } }

  # Ten years of hourly sea states at a made-up site.
  site:
    use: long-term
    from: weight
    scatter: scatter.csv
    headings:
      - { heading: 0, percent: 35 }
      - { heading: 45, percent: 30 }
      - { heading: 180, percent: 20 }
      - { heading: 225, percent: 15 }
    spectrum: { type: jonswap, gamma: 2 }
    damping: { ratio: 0.02 }

  life:
    use: fatigue
    from: site
    designLife: =parameters.designLife
    designFactor: 3
    joints: { exclude: [A0, B0, C0, D0, A4, B4, C4, D4] } # the legs end there, in pile sleeves and the deck
    details:
      legFoot: { member: leg-A1, end: start, curve: F, scf: 1.3 }

  # A closer look at one rough sea.
  rough:
    use: spectral
    from: weight
    environment: { waves: { type: jonswap, Hs: 6, Tp: 10, gamma: 2 } }
    damping: { ratio: 0.02 }
    drag: cubic

outputs:
  shortestLife: =stages.life.years
  governing: =stages.life.governing
  hundredYearShear: =extreme(stages.site.totals.reaction.fx, 100 * 365.25 * 86400)
  deckSway: =std(stages.rough.bodies.topside.ux)
