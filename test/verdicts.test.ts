import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { hasPython } from './support/needs.ts';
import { attempt, cli, expectNear } from './support/running.ts';
import { E } from './support/tubes.ts';

const ODD = '=<b>|"a,b"&\u0001';

/** Three hangers, whose utilisation in tension is 1.05·N/(A·fy). */
const hangers = {
  name: 'Hangers <&>',
  parameters: { P: '1 MN', Q: '1 MN' },
  model: {
    materials: { steel: { E, fy: 355e6 } },
    sections: { rod: { type: 'tube', D: 0.2, t: 0.01, material: 'steel' } },
    nodes: Object.fromEntries(
      [0, 1, 2].flatMap((x) => [
        [`top${x}`, [x, 0, 0]],
        [`foot${x}`, [x, 0, -2]],
      ]),
    ),
    members: Object.fromEntries(
      ['first', ODD, 'spare'].map((id, x) => [id, { nodes: [`top${x}`, `foot${x}`], section: 'rod' }]),
    ),
    supports: { top0: 'fixed', top1: 'fixed', top2: 'fixed' },
    loadCases: {
      hang: [
        { node: 'foot0', force: [0, 0, '=-parameters.P'] },
        { node: 'foot1', force: [0, 0, '=-parameters.Q'] },
      ],
    },
  },
  stages: {
    load: { use: 'static', matrix: { factor: [0.5, 1] }, loads: { hang: '=case.factor' } },
    members: { use: 'check-members', from: 'load', code: 'iso-19902', exclude: ['spare'] },
    lift: { use: 'expect', that: [{ name: 'lift', value: '=parameters.P', atMost: 5e6 }] },
  },
  outputs: { worst: '=stages.members.utilisation' },
};
const utilisation = (force) => (1.05 * force) / (Math.PI * 0.01 * 0.19 * 355e6);
const read = (out, name) => readFileSync(join(out, name), 'utf8');
const recordsIn = (out) => JSON.parse(read(out, 'verdicts.json')).verdicts;

describe('verdict files', () => {
  it('list every component, with what governs it', async () => {
    const { out } = await attempt(hangers, { set: { Q: '3 MN' } });
    const records = recordsIn(out);
    expect(records.map(({ id, status }) => [id, status])).toEqual([
      ['first', 'passed'],
      [ODD, 'failed'],
      ['spare', 'skipped'],
      ['lift', 'passed'],
    ]);
    expect(records[1]).toMatchObject({ code: 'ISO 19902', governing: { stage: 'load', caseName: 'factor = 1' } });
    expectNear(records[1].utilisation, utilisation(3e6));
    const markdown = read(out, 'verdicts.md');
    expect(markdown).toContain('# Hangers \\<\\&\\>: NOT PASSED');
    expect(markdown).toContain('=\\<b\\>\\|"a,b"');
    expect(markdown).toContain('were not read in the standard itself');
  });

  const python = hasPython('json');
  it.skipIf(!python && !process.env.CI)("are read by Python's parsers, with names as text", async () => {
    const { out } = await attempt(hangers, { set: { Q: '3 MN' } });
    const script = `import csv, json, xml.etree.ElementTree as xml
root = xml.parse('verdicts.xml').getroot()
rows = list(csv.DictReader(open('verdicts.csv', encoding='utf-8-sig', newline='')))
print(json.dumps([root.attrib, [case.get('name') for case in root.findall('.//testcase[failure]')], rows]))`;
    const [totals, failed, rows] = JSON.parse(execFileSync(python, ['-c', script], { cwd: out, encoding: 'utf8' }));
    expect(totals).toEqual({ name: 'Hangers <&>', tests: '4', failures: '1', errors: '0', skipped: '1' });
    expect(failed).toEqual([`members: member ${ODD.replace('\u0001', '\ufffd')}`]);
    expect(rows.map(({ id }) => id)).toEqual(['first', `'${ODD}`, 'spare', 'lift']);
    expectNear(Number(rows[0].utilisation), utilisation(1e6));
  });

  it('do not pass a component that cannot be checked, or a check whose analysis failed', async () => {
    const changed = (model) => attempt({ ...hangers, model: [hangers.model, model] });
    const noStrength = await changed({ materials: { steel: { fy: null } } });
    expect(read(noStrength.out, 'verdicts.xml')).toMatch(/<testsuites [^>]*failures="0" errors="2"/);
    const loose = await changed({ supports: { top0: null } });
    expect(
      recordsIn(loose.out)
        .filter(({ status }) => status === 'unchecked')
        .map(({ stage }) => stage),
    ).toEqual(['load', 'load', 'members']);
  });

  it('are removed when the checks are', async () => {
    const { out } = await attempt(hangers);
    await attempt({ ...hangers, stages: { load: hangers.stages.load }, outputs: {} }, { out });
    expect(['json', 'csv', 'xml', 'md'].filter((ending) => existsSync(join(out, `verdicts.${ending}`)))).toEqual([]);
  });
});

describe('seawright diff', () => {
  it('shows what changed and which utilisations rose, from the JSON files alone', async () => {
    const before = await attempt(hangers);
    const model = [hangers.model, { members: { spare: { segments: 2 } } }];
    const after = await attempt({ ...hangers, model }, { set: { P: '1.5 MN', Q: '0.8 MN' } });
    rmSync(join(before.out, 'artefacts'), { recursive: true });
    const diff = (...flags) => cli(['diff', before.out, after.out, ...flags]);

    const { run, input, outputs, verdicts } = JSON.parse(diff('--json').stdout);
    expect([run, outputs.map(({ path }) => path)]).toEqual([[], ['worst']]);
    expect(input).toEqual([
      { path: 'parameters.P', before: 1e6, after: 1.5e6 },
      { path: 'parameters.Q', before: 1e6, after: 0.8e6 },
      { path: 'model.members.spare.segments', after: 2 },
    ]);
    expectNear(verdicts[0].rise, utilisation(0.5e6));
    expectNear(verdicts[1].rise, utilisation(-0.2e6));
    expect(diff().stdout).toMatch(
      /Utilisations that rose:\n +members: member first +0.496 passed → 0.743 passed \(\+0.248\)/,
    );
    expect(['0.2', '0.3', 'much'].map((limit) => diff('--max-rise', limit).status)).toEqual([1, 0, 2]);
  });

  it('finds no difference between a run and its rerun, and gates on one that no longer finishes', async () => {
    const [before, after] = [await attempt(hangers), await attempt(hangers)];
    await attempt(hangers, { out: after.out });
    expect(cli(['diff', before.out, after.out]).stdout).toBe('The runs do not differ.\n');
    await attempt({ ...hangers, model: [hangers.model, { supports: { top0: null } }] }, { out: after.out });
    const { status, stdout } = cli(['diff', before.out, after.out, '--max-rise', '1']);
    expect([status, stdout]).toEqual([1, expect.stringContaining('No longer passing')]);
    expect(cli(['diff', before.out, 'nowhere']).status).toBe(2);
  });
});

it('names an expectation by its expression, and tells two of one name apart', async () => {
  const that = [{ atLeast: 1 }, { atMost: 1 }].map((limit) => ({ value: '=1 + 1', ...limit }));
  const { out, errors } = await attempt({ stages: { limits: { use: 'expect', that } } });
  expect(errors[0].message).toContain('1 + 1');
  expect(readFileSync(join(out, 'verdicts.csv'), 'utf8')).toMatch(
    /1 \+ 1,passed[^]*1 \+ 1 \(2\),failed|1 \+ 1 \(2\),failed[^]*1 \+ 1,passed/,
  );
});
