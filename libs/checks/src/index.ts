export * from './design-code.ts';
export * from './explanation.ts';
export * from './members/codes.ts';
export * from './members/member-checks.ts';
export * from './tally.ts';
