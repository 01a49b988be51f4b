import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'stream-report-'));
afterAll(() => rmSync(folder, { recursive: true }));

function run(...args) {
  const program = join(import.meta.dirname, 'stream-report.ts');
  return spawnSync(process.execPath, ['--import', 'tsx', program, ...args], { encoding: 'utf8' });
}

function report(content, ...args) {
  const path = join(folder, 'records.jsonl');
  writeFileSync(path, content);
  return run(path, ...args);
}

it('counts the records that have each field', () => {
  expect(report('{"a":1,"b":2}\n{"a":3}\nnull\n')).toMatchObject({
    status: 0,
    stdout: '{"field":"a","records":2}\n{"field":"b","records":1}\n',
  });
});

it('runs a script with variables on a file from Windows', () => {
  const content = '\uFEFF{"city":"Köln","n":1}\r\n\r\n  \r\n{"city":"東京","n":5}';
  const script = 'pick($.n >= {{least}}) select($.city)';
  expect(report(content, script, '{"least":1}').stdout).toBe('"Köln"\n"東京"\n');
});

it('reads no further than the script needs', () => {
  expect(report('1\n2\nnot json\n', 'mid(0, 1)')).toMatchObject({ status: 0, stdout: '1\n2\n' });
});

it.each([
  ['{"a":1}\n\n{"a":\n', /records\.jsonl.*line 3/],
  [Buffer.from('1\n"Köln"\n', 'latin1'), /not text in .*utf-8/i],
  [Buffer.from('\uFEFF1\n', 'utf16le'), /not text in .*utf-8/i],
])('says why it cannot read a file', (content, message) => {
  expect(report(content)).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
});

it('explains a missing file and a faulty script', () => {
  expect(run().stderr).toContain('Usage');
  expect(run(join(folder, 'absent.jsonl')).stderr).toContain('no such file');
  expect(report('1', 'pik($)').stderr).toContain('did you mean pick?');
});
