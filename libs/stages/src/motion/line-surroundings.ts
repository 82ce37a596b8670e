import type { LineFlow, LineSurroundings } from '@seawright/contracts';
import type { Sea } from '@seawright/hydro';
import { MorisonCoefficients } from '@seawright/hydro/morison-coefficients';
import { DEFAULT_SEABED, MOBILISATION_PER_DIAMETER } from '@seawright/soil/seabed-contact';
import type { LinePart } from '@seawright/structure/line/index';
import { factorOf } from '../analysis/load-factors.ts';
import type { LineLoading } from '../lines/line-loading.ts';

/** A straight line between so many samples is within 0.3% of a wave. */
const SAMPLES_PER_PERIOD = 40;

function flowOf(sea: Sea): LineFlow {
  const { waves, water } = sea;
  const kinematics = { velocity: new Float64Array(3), acceleration: new Float64Array(3), level: 0 };
  return {
    ...kinematics,
    interval: waves && !sea.imposed ? waves.period / SAMPLES_PER_PERIOD : 0,
    sample(x, y, z, time, reach) {
      const surface = waves && z + reach > -waves.reach ? waves.surface(x, y, time) : Math.max(0, z + reach);
      sea.sample(x, y, Math.max(-water.depth, Math.min(waves ? surface : 0, z)), time, kinematics);
      return waves ? surface : 0;
    },
  };
}

/** The same coefficients that Morison's equation and the bed give a line inside the System. */
export function surroundingsOf({ site, bed }: LineLoading, { type, wetted }: LinePart): LineSurroundings {
  const { sea, loads, model } = site;
  const { gravity, seabed = DEFAULT_SEABED } = model.environment;
  const flows = (sea?.waves ?? sea?.current) !== undefined;
  const factor = flows ? factorOf(loads, 'flow') : 1;
  const morison = sea ? new MorisonCoefficients().at(sea, wetted, 0) : new MorisonCoefficients();
  const { diameter, displacedArea } = wetted;
  return {
    perMetre: {
      MASS: type.mass,
      WEIGHT: gravity * type.mass,
      BUOYANCY: gravity * (sea?.water.density ?? 0) * displacedArea,
      DIAMETER: diameter,
      DRAG: factor * morison.drag,
      AXIAL_DRAG: factor * morison.axialDrag,
      ADDED_MASS: morison.addedMass,
      AXIAL_ADDED_MASS: morison.axialAddedMass,
      FLUID_INERTIA: factor * morison.inertia,
      AXIAL_FLUID_INERTIA: factor * morison.axialInertia,
      BED_STIFFNESS: diameter * seabed.stiffness,
      BED_DAMPING: diameter * seabed.damping,
      FRICTION: seabed.friction,
      MOBILISATION: seabed.mobilisation ?? (MOBILISATION_PER_DIAMETER * diameter || 1),
    },
    flow: sea && (flows || sea.imposed) ? flowOf(sea) : undefined,
    bed,
    oneWayBed: seabed.oneWay,
  };
}
