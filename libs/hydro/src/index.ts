export * from './check-environment.ts';
export * from './morison.ts';
export * from './sea.ts';
export * from './still-water.ts';
