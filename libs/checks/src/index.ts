export * from './members/codes.ts';
export * from './members/member-checks.ts';
