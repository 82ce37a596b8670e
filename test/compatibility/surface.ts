import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import * as library from '../../dist/index.js';
import { ROOT } from '../support/needs.ts';
import { cli } from '../support/running.ts';

const json = (path) => JSON.parse(readFileSync(join(ROOT, path), 'utf8'));

/** Every key and word that a schema admits, by its path. */
function* keysOf(schema, path) {
  for (const word of schema.enum ?? []) yield `${path} = ${word}`;
  for (const form of schema.anyOf ?? []) yield* keysOf(form, path);
  for (const child of [schema.items, schema.additionalProperties].filter(Boolean)) yield* keysOf(child, `${path}.*`);
  const tag = schema.properties?.type?.enum?.length === 1 ? `(${schema.properties.type.enum[0]})` : '';
  for (const [key, child] of Object.entries(schema.properties ?? {})) {
    yield `${path}${tag}.${key}${child['x-unit'] ? ` [${child['x-unit']}]` : ''}`;
    if (!tag || key !== 'type') yield* keysOf(child, `${path}${tag}.${key}`);
  }
}

function* typesOf(file) {
  const source = ts.createSourceFile(
    file,
    readFileSync(join(ROOT, 'dist/types', file), 'utf8'),
    ts.ScriptTarget.Latest,
  );
  for (const { name, members = [], parameters = [] } of source.statements.filter((statement) => statement.name)) {
    yield `type ${name.text}`;
    for (const member of members.filter((each) => each.name)) yield `type ${name.text}.${member.name.text}`;
    for (const i of parameters.keys()) yield `type ${name.text}(${i})`;
  }
}

function* commands() {
  for (const [, name] of cli(['--help'])
    .stdout.split('Commands:')[1]
    .matchAll(/^ {2}(?!help)([a-z-]+)/gm)) {
    yield `command ${name}`;
    for (const [, flag] of cli([name, '--help']).stdout.matchAll(/^ {2}(--[\w-]+)/gm)) yield `command ${name} ${flag}`;
  }
}

/** All that users can depend on, a line each. */
export function publicSurface() {
  const { stages, generators, ...others } = json('libs/contracts/generated/input-schemas.json');
  const lines = [
    ...Object.keys(library).map((name) => `export ${name}`),
    ...readdirSync(join(ROOT, 'dist/types')).flatMap((file) => [...typesOf(file)]),
    ...commands(),
    ...Object.keys(json('schemas/workflow.schema.json').properties).map((key) => `workflow.${key}`),
    ...Object.entries(others).flatMap(([name, schema]) => [...keysOf(schema, name)]),
    ...Object.entries(generators).flatMap(([name, schema]) => [...keysOf(schema, `generator ${name}`)]),
    ...Object.entries(stages).flatMap(([name, schema]) => [`stage ${name}`, ...keysOf(schema, `stage ${name}`)]),
    ...library
      .describeStages()
      .flatMap(({ name, results }) => Object.keys(results).map((key) => `result ${name}.${key}`)),
    ...readdirSync(join(ROOT, 'schemas/artefacts')).map((file) => `artefact ${file}`),
  ];
  return [...new Set(lines)].sort();
}
