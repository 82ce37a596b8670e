export * from './corotational-beams.ts';
export * from './elements.ts';
export * from './local-law.ts';
export * from './masses.ts';
export * from './release-springs.ts';
export * from './inertia.ts';
export * from './loads.ts';
export * from './waterline.ts';
