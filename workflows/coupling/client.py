"""A solver of its own for the surge of a hull, on moorings that Seawright follows.

    python3 client.py spread.yaml [COMMAND THAT STARTS SEAWRIGHT...]
"""
import json
import subprocess
import sys

MASS = 2.0e6  # kg, with the added mass
OFFSET = 5.0  # m
STEP = 0.25  # s
DURATION = 40.0  # s


class Moorings:
    def __init__(self, model, command=("seawright",)):
        self.process = subprocess.Popen(
            [*command, "couple", model], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
        )

    def ask(self, command, **keys):
        print(json.dumps({"command": command, **keys}), file=self.process.stdin, flush=True)
        reply = json.loads(self.process.stdout.readline())
        if "error" in reply:
            raise RuntimeError(reply["error"])
        return reply

    def close(self):
        self.process.stdin.close()
        self.process.wait()


def in_surge(value):
    return [value, 0, 0, 0, 0, 0]


def decay(moorings):
    """The trapezoidal rule. Each step is tried with the old force, and taken again with the new one."""
    x, v = OFFSET, 0.0
    force = moorings.ask("initialise", positions=in_surge(x))["forces"][0]
    for i in range(round(DURATION / STEP)):
        times = {"from": i * STEP, "to": (i + 1) * STEP}
        after = force
        for _ in range(2):
            speed = v + STEP * (force + after) / (2 * MASS)
            place = x + STEP * (v + speed) / 2
            after = moorings.ask("step", positions=in_surge(place), velocities=in_surge(speed), **times)["forces"][0]
        x, v, force = place, speed, after
        yield times["to"], x, force


if __name__ == "__main__":
    moorings = Moorings(sys.argv[1], sys.argv[2:] or ("seawright",))
    print("time,surge,force")
    for row in decay(moorings):
        print(*row, sep=",")
    moorings.close()
