// Moves the coupled points of a deck in ramped surge, and prints the statistics of the first point's force as JSON.
// Usage: surge DECK DURATION COUPLING_STEP
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <unistd.h>

#include "MoorDyn2.h"

static const double AMPLITUDE = 5, PERIOD = 12, RAMP = 24, WINDOW = 60;
static const double FAIRLEADS[9] = { 5.2, 0, -70, -2.6, 4.5, -70, -2.6, -4.5, -70 };

static double surge(double t) {
  const double ramp = t < RAMP ? (1 - std::cos(M_PI * t / RAMP)) / 2 : 1;
  return AMPLITUDE * ramp * std::sin(2 * M_PI * t / PERIOD);
}

int main(int argc, char** argv) {
  if (argc != 4) return 2;
  const double duration = std::atof(argv[2]), step = std::atof(argv[3]);
  // The library writes its messages to standard output.
  FILE* answer = fdopen(dup(STDOUT_FILENO), "w");
  if (!std::freopen("/dev/null", "w", stdout)) return 4;

  double position[9], velocity[9] = {}, force[9];
  std::copy(FAIRLEADS, FAIRLEADS + 9, position);
  MoorDyn system = MoorDyn_Create(argv[1]);
  if (!system || MoorDyn_Init(system, position, velocity) != MOORDYN_SUCCESS) return 3;

  double highest = 0, lowest = INFINITY, sum = 0, squares = 0, samples = 0;
  for (long i = 0; i < std::lround(duration / step); i++) {
    double t = i * step, dt = step;
    const double here = surge(t), speed = (surge(t + step) - here) / step;
    for (int k = 0; k < 9; k += 3) {
      position[k] = FAIRLEADS[k] + here;
      velocity[k] = speed;
    }
    if (MoorDyn_Step(system, position, velocity, force, &t, &dt) != MOORDYN_SUCCESS) return 3;
    if (t <= duration - WINDOW) continue;
    const double tension = std::hypot(force[0], force[1], force[2]);
    highest = std::max(highest, tension);
    lowest = std::min(lowest, tension);
    sum += tension;
    squares += tension * tension;
    samples++;
  }
  const double deviation = std::sqrt(squares / samples - sum * sum / samples / samples);
  std::fprintf(answer, "{\"max\": %.1f, \"min\": %.1f, \"std\": %.1f}\n", highest, lowest, deviation);
  return std::fclose(answer);
}
