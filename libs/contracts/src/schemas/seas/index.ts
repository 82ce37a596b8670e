import { FatigueOptions } from './fatigue.ts';
import { LongTermOptions } from './long-term.ts';
import { FatigueLives, SeaStates, Spectra } from './results.ts';
import { SpectralOptions } from './spectral.ts';

export type * from './earthquake.ts';
export type * from './fatigue.ts';
export type * from './long-term.ts';
export type * from './results.ts';
export type * from './spectral.ts';

export const seaStages = { spectral: SpectralOptions, 'long-term': LongTermOptions, fatigue: FatigueOptions };
export const seaArtefacts = { spectra: Spectra, seaStates: SeaStates, lives: FatigueLives };
