"""Times MoorPy on a sweep of surge offsets: moorpy_sweep.py SYSTEM.json. MoorPy must be on PYTHONPATH."""
import contextlib
import json
import math
import sys
import time

import moorpy
import numpy

with open(sys.argv[1], encoding="utf8") as file:
    job = json.load(file)
rope = job["type"]

with contextlib.redirect_stdout(sys.stderr):
    system = moorpy.System(depth=job["depth"], rho=1025, g=9.80665)
    weight = (rope["mass"] - 1025 * math.pi * rope["diameter"] ** 2 / 4) * 9.80665
    system.lineTypes["chain"] = {"name": "chain", "m": rope["mass"], "d_vol": rope["diameter"], "w": weight, "EA": rope["EA"]}
    system.addBody(-1, numpy.zeros(6))
    for number, (anchor, fairlead) in enumerate(job["lines"], start=1):
        system.addPoint(1, numpy.array(anchor, dtype=float))
        system.addPoint(1, numpy.array(fairlead, dtype=float))
        system.bodyList[0].attachPoint(2 * number, fairlead)
        system.addLine(job["length"], "chain", pointA=2 * number - 1, pointB=2 * number)
    system.initialize()
    body = system.bodyList[0]

    def sweep():
        started, forces = time.perf_counter(), []
        for offset in job["offsets"]:
            body.setPosition([offset, 0, 0, 0, 0, 0])
            for line in system.lineList:
                line.staticSolve()
            forces.append(float(body.getForces(lines_only=True)[0]))
        return time.perf_counter() - started, forces

    seconds, forces = sorted(sweep() for _ in range(3))[1]

print(json.dumps({"seconds": seconds, "forces": forces}))
