export * from './beam/beams.ts';
export * from './beam/elements.ts';
export { SelfWeight, type BeamLoading } from './beam/line-loads.ts';
export * from './beam/pieces.ts';
export * from './beam/section-forces.ts';
export * from './beam/surrounded-beams.ts';
export * from './nodal.ts';
