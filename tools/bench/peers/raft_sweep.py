"""Times RAFT's response of a rigid hull of tubes on catenaries, and prints as JSON that time,
and its RAOs in head waves too small for drag.

    raft_sweep.py MODEL.json FREQUENCY_STEP COUNT HEADINGS WAVE_HEIGHT
"""
import contextlib
import json
import sys
import time

import numpy as np
import raft

# Our added mass of an end, (4/3) R^3, over that of the hemisphere to which RAFT refers it.
HALF_DISC = 2 / np.pi
JUST_DRY = 1e-4
SMALL_WAVES = 1e-4
SEA = {"wave_spectrum": "JONSWAP", "wave_period": 10.0}


def design_of(model, step, count):
    nodes, (body,), (chain,) = model["nodes"], model["bodies"].values(), model["lineTypes"].values()
    by_member = next(iter(model["hulls"].values()))["byMember"]

    def radius(name):
        return model["sections"][model["members"][name]["section"]]["D"] / 2

    def member(name, entry):
        section, (first, last) = model["sections"][entry["section"]], (nodes[node] for node in entry["nodes"])
        # RAFT drops a strip whose middle is dry, wet part and all, so one must end at the surface.
        # Exactly there, it would count the waterplane twice.
        cuts = [(first[2] - JUST_DRY) / (first[2] - last[2])] if first[2] * last[2] < 0 else []
        # It gives every end a whole disc. A column covers part of its base, and itself ends against it, as braces do.
        ends = np.ones(2 + len(cuts)) * name.startswith(("main", "base"))
        covered = np.zeros(len(ends))
        if name.startswith("base"):
            covered[-1] = radius(name.replace("base", "column")) / radius(name)
        return {
            "name": name, "type": "rigid", "shape": "circ", "potMod": False, "stations": [0, *cuts, 1], "rho_shell": 1e-6,
            "rA": first, "rB": last, "d": section["D"], "t": section["t"], "Cd": section["Cd"], "Ca": section["Ca"],
            "CaEnd": list(ends * (1 - covered**3) * HALF_DISC),
            "CdEnd": list(ends * (1 - covered**2) * by_member.get(name, {}).get("CdEnd", 0.6)),
        }

    mass = {"type": "point_inertia", "mass": body["mass"], "location": body["centreOfMass"],
            "moments_of_inertia": [*body["inertia"], 0, 0, 0]}
    depth = model["environment"]["water"]["depth"]
    ends = [node for line in model["lines"].values() for node in line["nodes"]]
    return {
        "settings": {"min_freq": step, "max_freq": step * count, "XiStart": 0, "nIter": 20},
        "site": {"water_depth": depth, "rho_water": 1025.0, "g": 9.80665},
        "platform": {"potModMaster": 1, "additional_effects": [mass],
                     "members": [member(*each) for each in model["members"].items()]},
        "mooring": {
            "water_depth": depth,
            "points": [{"name": end, "type": "vessel" if end in body["nodes"] else "fixed", "location": nodes[end]} for end in ends],
            "lines": [{"name": name, "endA": line["nodes"][0], "endB": line["nodes"][1], "type": "chain", "length": line["length"]}
                      for name, line in model["lines"].items()],
            "line_types": [{"name": "chain", "diameter": chain["diameter"], "mass_density": chain["mass"], "stiffness": chain["EA"]}],
        },
    }


def main(path, step, count, headings, height):
    with open(path, encoding="utf8") as file:
        design = design_of(json.load(file), float(step), int(count))
    started = time.process_time()
    with contextlib.redirect_stdout(sys.stderr):
        model = raft.Model(design)
        model.analyzeUnloaded()
        model.fowtList[0].calcTurbineConstants({"wind_speed": 0, "turbine_status": "parked"})
        for heading in json.loads(headings):
            model.solveDynamics({**SEA, "wave_height": float(height), "wave_heading": heading})
        seconds = time.process_time() - started
        model.solveDynamics({**SEA, "wave_height": SMALL_WAVES, "wave_heading": 0})
    with np.errstate(all="ignore"):
        raos = np.nan_to_num(np.abs(model.Xi[0] / model.fowtList[0].zeta[0]), posinf=0)
    print(json.dumps({"seconds": seconds, "raos": raos.tolist()}))


main(*sys.argv[1:])
