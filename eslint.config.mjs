import js from '@eslint/js';
import nx from '@nx/eslint-plugin';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const layers = [
  { sourceTag: 'layer:ground', onlyDependOnLibsWithTags: [] },
  { sourceTag: 'layer:module', onlyDependOnLibsWithTags: ['layer:ground'], bannedExternalImports: ['effect*'] },
  { sourceTag: 'layer:engine', onlyDependOnLibsWithTags: ['contracts'] },
  { sourceTag: 'layer:wiring', onlyDependOnLibsWithTags: ['layer:ground', 'layer:module'] },
  { sourceTag: 'layer:face', onlyDependOnLibsWithTags: ['*'] },
];

export default defineConfig(
  { ignores: ['**/dist/', '**/generated/', 'results/', '.nx/', '.turbo/'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    files: ['**/*.mjs'],
    languageOptions: { globals: { process: 'readonly', console: 'readonly' } },
  },
  {
    files: ['libs/**/*.ts', 'tools/**/*.ts'],
    plugins: { '@nx': nx },
    rules: {
      '@nx/enforce-module-boundaries': [
        'error',
        { depConstraints: layers, checkDynamicDependenciesExceptions: ['@seawright/*'] },
      ],
    },
  },
  {
    files: ['{libs,tools}/*/src/**/*.ts'],
    ignores: ['**/*.test.ts', 'libs/contracts/src/schemas/**'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
);
