export * from './corrector.ts';
export * from './equilibrium.ts';
export * from './path.ts';
export * from './tangent-factor.ts';
export * from './turning-system.ts';
