"""Screens a tube in a current for lock-in. Reads a request on standard input, and prints the reply."""

import json
import sys

# The reduced velocity at which vortices start to drive a tube in line with the flow.
IN_LINE_ONSET = 1.0

given = json.load(sys.stdin)["options"]["input"]
reduced_velocity = given["current"] / (given["frequency"] * given["diameter"])
utilisation = given["safetyFactor"] * reduced_velocity / IN_LINE_ONSET
passed = utilisation <= 1

json.dump(
    {
        "results": {"reducedVelocity": reduced_velocity, "utilisation": utilisation, "passed": passed},
        "failures": [] if passed else [f"The tube may lock in: its reduced velocity is {reduced_velocity:.2f}."],
    },
    sys.stdout,
)
