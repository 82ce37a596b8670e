export * from './drag-spectra.ts';
export * from './higher-drag.ts';
export * from './linear-drag.ts';
export * from './wave-patterns.ts';
export * from './wet-points.ts';
