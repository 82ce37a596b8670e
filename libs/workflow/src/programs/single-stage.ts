import {
  FORMAT_VERSION,
  InputError,
  inputSchemas,
  locate,
  locatedMap,
  suggest,
  type ArtefactKind,
  type Artefacts,
  type CaseValues,
  type FinishedCase,
  type LocatedMap,
  type Problem,
  type StageDefinition,
  type StageOutput,
} from '@seawright/contracts';
import { validate } from '@seawright/contracts/codec';
import { OpenFiles } from '../documents/open-files.ts';
import { failureOf } from '../executors/compute.ts';
import { Scope } from '../expressions/scope.ts';
import { checkReferences, ModelReader, pickParts } from '../model/model-reader.ts';
import { readAgainst } from '../reading/schema-reader.ts';
import { EXIT, type ExitStatus } from '../running/summary.ts';
import type { Toolkit } from '../toolkit.ts';
import { EXEC } from './exec.ts';
import { fromMessage, isMapping, toMessage } from './messages.ts';

const HERE = { file: 'request', line: 1, column: 1 };
const REQUEST_KEYS = ['seawright', 'stage', 'options', 'model', 'inputs'];

export interface StageReply {
  readonly status: ExitStatus;
  /** The JSON of the output, if there is one. */
  readonly text?: string;
  readonly errors: readonly Problem[];
}

const refuse = (message: string, remedy: string): never => {
  throw new InputError([{ message, remedy }]);
};

function readRequest(text: string): Readonly<Record<string, unknown>> {
  const remedy = `It is a JSON object with ${REQUEST_KEYS.join(', ')}.`;
  let request: unknown;
  try {
    request = fromMessage(text);
  } catch (error) {
    refuse(`The request is not JSON: ${(error as Error).message}.`, remedy);
  }
  if (!isMapping(request) || !isMapping(request.model ?? {}) || !Array.isArray(request.inputs ?? []))
    return refuse('This is not a request.', remedy);
  const unknown = Object.keys(request).find((key) => !REQUEST_KEYS.includes(key));
  if (unknown !== undefined) refuse(`Unknown key "${unknown}" in the request.`, suggest(unknown, REQUEST_KEYS));
  if ((request.seawright ?? FORMAT_VERSION) !== FORMAT_VERSION)
    refuse(`The request is not of format ${FORMAT_VERSION}.`, 'Upgrade Seawright.');
  return request;
}

function inputOf(given: unknown, position: number): FinishedCase {
  const { stage = 'input', index, values = {}, artefacts } = isMapping(given) ? given : ({} as Record<string, unknown>);
  try {
    if (!isMapping(artefacts)) throw new Error('It has no "artefacts".');
    validate({ artefacts });
  } catch (error) {
    refuse(
      `inputs[${position}] cannot be used. ${(error as Error).message}`,
      'Give it the artefacts of an earlier reply.',
    );
  }
  const held = artefacts as Partial<Artefacts>;
  return {
    stage: String(stage),
    index: typeof index === 'number' ? index : undefined,
    values: values as CaseValues,
    kinds: Object.keys(held) as ArtefactKind[],
    find: (kind) => held[kind] as never,
    identity: (kind) => held[kind] && String(position),
  };
}

function compute(
  definition: StageDefinition,
  request: Readonly<Record<string, unknown>>,
  toolkit: Toolkit,
): StageOutput {
  const { name, overlay, takes, defaultFrom } = definition;
  const scope = new Scope({
    functions: toolkit.functions,
    files: new OpenFiles(toolkit.readers),
    parameters: new Map(),
  });
  if (overlay && isMapping(request.options) && overlay.option in request.options)
    refuse(`A request has no option "${overlay.option}".`, 'Put it into the model.');
  const model = new ModelReader(toolkit).read(locate(request.model ?? {}, HERE) as LocatedMap, scope);
  const given = request.options === undefined ? locatedMap([], HERE) : locate(request.options, HERE);
  const {
    value: options,
    problems,
    references,
  } = readAgainst(inputSchemas.stages[name], given, scope, ['options'], HERE);
  const faults: Problem[] = [...model.problems, ...problems, ...checkReferences(references, model.draft)];
  if (faults.length === 0) faults.push(...(definition.check?.(options, model.draft) ?? []));
  if (faults.length > 0) throw new InputError(faults.map(({ message, remedy }) => ({ message, remedy })));

  const inputs = ((request.inputs ?? []) as unknown[]).map(inputOf);
  const implied = toolkit.stages.find((each) => each.name === defaultFrom);
  const first = inputs.length === 0 && implied ? compute(implied, { model: request.model }, toolkit) : undefined;
  if (first) inputs.push(inputOf(first, 0));
  const suits = ({ kinds = [] }: FinishedCase): boolean => takes.some((kind) => kinds.includes(kind));
  if (takes.length > 0 && (inputs.length === 0 || !inputs.every(suits)))
    refuse(
      `A ${name} stage needs inputs with one of: ${takes.join(', ')}.`,
      'Give it the artefacts of earlier replies.',
    );
  const output = definition.startBatch({ progress: () => undefined })({
    options,
    model: pickParts(model.draft, definition.reads),
    inputs,
  });
  validate(output);
  return { ...output, warnings: [...(first?.warnings ?? []), ...(output.warnings ?? [])] };
}

/** Runs one case of a stage as another program would: a JSON request in, a JSON reply out. */
export function answerRequest(name: string, text: string, toolkit: Toolkit): StageReply {
  try {
    const usable = toolkit.stages.filter((each) => each.name !== EXEC && !each.variables);
    const definition =
      usable.find((each) => each.name === name) ??
      refuse(
        `There is no stage "${name}" that runs on its own.`,
        suggest(
          name,
          usable.map((each) => each.name),
        ),
      );
    const { artefacts, warnings, failures = [] } = compute(definition, readRequest(text), toolkit);
    const reply = toMessage({ seawright: FORMAT_VERSION, artefacts, warnings, failures });
    return { status: failures.length > 0 ? EXIT.checkFailed : EXIT.passed, text: reply, errors: failures };
  } catch (error) {
    const { status, findings } = failureOf(error);
    return { status, errors: findings };
  }
}
