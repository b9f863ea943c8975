import { describe, expect, it } from 'vitest';
import { insertAfter, insertBefore, replace } from '../../src/lint/fix/edits.js';
import { fixSource } from '../../src/lint/fix/fix-source.js';
import { SourceFile } from '../../src/source/source-file.js';
import { fix, settingsFor } from '../support/lint.js';
import { asError, flagging, replacing, spansIn } from '../support/toy-rules.js';

const editing = (name, pattern, edits) =>
  flagging(name, pattern, (at, context) => ({
    fix: { safety: 'safe', description: '', edits: edits(at, context) },
  }));
const reasons = ({ rolledBack }) => rolledBack.map(({ finding, reason }) => `${finding.rule}: ${reason}`);
const sound = asError(replacing('sound', /p1/, 'p2'));

describe('fixSource', () => {
  it('runs passes until nothing is left', () => {
    const fixed = fix('SELECT a1, a1', {
      rules: [replacing('one', /a1/, 'a2'), replacing('two', /a2/, 'a3')],
    });
    expect(fixed.text).toBe('SELECT a3, a3');
    expect(fixed.fixed).toEqual({
      byRule: { one: 2, two: 2 },
      usedDefaultTtl: false,
      savepointFiles: ['job.sql'],
    });
    expect(fixed.result.findings).toEqual([]);
  });

  it('leaves an overlapping edit for the next pass', () => {
    const rules = [replacing('outer', /f\(a1\)/, 'g(a1)'), replacing('inner', /a1/, 'a2')];
    expect(fix('SELECT f(a1)', { rules }).text).toBe('SELECT g(a2)');
  });

  it('applies the same fix of two findings once', () => {
    const rule = editing('once', /(?<!DISTINCT.*)a\d/, ({ source }) => [
      insertAfter({ source, start: 0, end: 6 }, ' DISTINCT'),
    ]);
    const fixed = fix('SELECT a1, a2', { rules: [rule] });
    expect([fixed.text, fixed.fixed.byRule]).toEqual(['SELECT DISTINCT a1, a2', { once: 2 }]);
  });

  it('keeps the order of inserts at one place', () => {
    const rule = editing('wrap', /(?<!\()a1/, (at) => [
      insertBefore(at, 'f'),
      insertBefore(at, '('),
      insertAfter(at, ')'),
    ]);
    expect(fix('SELECT a1', { rules: [rule] }).text).toBe('SELECT f(a1)');
  });

  it.each(['\n', '\r\n', '\r'])('writes the line end %j of the file', (end) => {
    expect(fix(`SELECT a1;${end}`, { rules: [replacing('split', /a1/, 'b +\n1')] }).text).toBe(
      `SELECT b +${end}1;${end}`,
    );
  });
});

describe('consent', () => {
  const ttl = flagging('ttl', /ttl1/, (at, { stateTtl }) => ({
    fix: {
      safety: 'unsafe',
      addsTtl: true,
      ttl: stateTtl,
      description: '',
      edits: [replace(at, `'${stateTtl}'`)],
    },
  }));
  const rules = [sound, asError(ttl), replacing('risky', /r1/, 'r2', { safety: 'unsafe' })];

  it.each([
    [{ unsafe: false }, 'SELECT p2, ttl1, r1', false],
    [{ unsafe: false, stateTtl: '36h' }, "SELECT p2, '36h', r1", false],
    [{ unsafe: true }, "SELECT p2, '24h', r2", true],
  ])('with %j', (options, text, usedDefaultTtl) => {
    expect(fix('SELECT p1, ttl1, r1', { rules, ...options })).toMatchObject({
      text,
      fixed: { usedDefaultTtl },
    });
  });

  it('adds no TTL where another fix takes the finding away', () => {
    expect(fix('SELECT ttl1 FROM t', { rules: [ttl, replacing('zealous', /1/, '2')] }).text).toBe(
      'SELECT ttl2 FROM t',
    );
  });
});

describe('a faulty fix is rolled back, and the others are made', () => {
  it.each([
    [replacing('faulty', /a1/, 'a1 +)'), 'it breaks the syntax'],
    [replacing('faulty', /a1 \/\* keep \*\//, 'a2'), 'it would lose a comment'],
    [editing('faulty', /a1/, (at) => [replace(at, 'b'), replace(at, 'c')]), 'its edits overlap'],
    [replacing('faulty', /a1/, 'a1'), 'it never stops changing the file'],
    [replacing('faulty', /a1/, 'a1, a1'), 'it never stops changing the file'],
  ])('case %#', (faulty, reason) => {
    const fixed = fix('SELECT p1, a1 /* keep */, p1 FROM t', { rules: [faulty, sound] });
    expect(fixed.text).toBe('SELECT p2, a1 /* keep */, p2 FROM t');
    expect(reasons(fixed)).toEqual([`faulty: ${reason}`]);
    expect(fixed.fixed.byRule).toEqual({ sound: 2 });
    expect(fixed.result.findings).toMatchObject([{ rule: 'faulty', fix: undefined }]);
  });

  it('where two rules undo each other', () => {
    const fixed = fix('SELECT a1, p1', {
      rules: [replacing('to', /a1/, 'a2'), replacing('fro', /a2/, 'a1'), sound],
    });
    expect(fixed.text).toBe('SELECT a1, p2');
    expect(reasons(fixed)).toEqual(['to: it never stops changing the file']);
  });

  it('where two fixes break the syntax only together', () => {
    const fixed = fix('SELECT aa   bb', { rules: [replacing('one', /aa/, ''), replacing('two', /bb/, '')] });
    expect([fixed.text, reasons(fixed)]).toEqual(['SELECT    bb', ['two: it breaks the syntax']]);
  });
});

describe('a fix that edits another file', () => {
  const rule = editing('both', /j1/, (at, { environment }) => [
    replace(at, 'j2'),
    ...spansIn(environment.schemas[0].source, /d1/).map((span) => replace(span, 'd2')),
  ]);
  const ddl = new SourceFile('ddl.sql', 'CREATE TABLE t (d1 INT);');
  const settingsWith = (edited) =>
    settingsFor({ rules: [asError(rule)], schemas: [edited.get('ddl.sql') ?? ddl] });
  const run = (otherFiles) =>
    fixSource(new SourceFile('job.sql', 'SELECT j1'), settingsWith(new Map()), { unsafe: false, otherFiles });

  it('is applied whole where that file is checked', () => {
    expect(run({ isChecked: () => true, settingsWith })).toMatchObject({
      text: 'SELECT j2',
      otherFiles: [{ original: ddl, text: 'CREATE TABLE t (d2 INT);' }],
    });
  });

  const only = (checked) => ({ isChecked: (path) => path === checked, settingsWith });

  it.each([undefined, only('job.sql'), only('ddl.sql')])(
    'is left whole where either file is not',
    (otherFiles) => {
      expect(run(otherFiles)).toMatchObject({ text: 'SELECT j1', otherFiles: [], rolledBack: [] });
    },
  );
});
