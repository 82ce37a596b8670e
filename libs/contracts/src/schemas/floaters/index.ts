import { ConvertedPanels, Hydrostatics, HydrostaticsOptions, PanelsOptions } from './hydrostatics.ts';
import { MooringComponentsOptions, MooringDesign, MooringDesignOptions } from './mooring-design.ts';
import { MorisonFit, MorisonFitOptions } from './morison-fit.ts';
import { DriftOptions, HullForcesOptions, RaoOptions, Raos, WatchCircleOptions } from './motions.ts';

export * from './hulls.ts';
export * from './hydrostatics.ts';
export * from './mooring-design.ts';
export * from './morison-fit.ts';
export * from './motions.ts';
export * from './ships.ts';

export const floaterStages = {
  hydrostatics: HydrostaticsOptions,
  rao: RaoOptions,
  'hull-forces': HullForcesOptions,
  drift: DriftOptions,
  'watch-circle': WatchCircleOptions,
  'mooring-design': MooringDesignOptions,
  'mooring-components': MooringComponentsOptions,
  panels: PanelsOptions,
  'morison-fit': MorisonFitOptions,
};
export const floaterArtefacts = {
  hydrostatics: Hydrostatics,
  raos: Raos,
  mooringDesign: MooringDesign,
  panels: ConvertedPanels,
  morisonFit: MorisonFit,
};
