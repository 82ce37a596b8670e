export * from './check-structure.ts';
export * from './freedoms.ts';
export * from './mesh.ts';
export * from './sections.ts';
export * from './generators/index.ts';
export * from './mesh-queries.ts';
export * from './shapes.ts';
export * from './line-mesh.ts';
