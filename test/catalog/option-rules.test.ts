import { describe, expect, it } from 'vitest';
import { lintSource } from '../../src/lint/lint.js';
import { SourceFile } from '../../src/source/source-file.js';
import { lint, settingsFor } from '../support/lint.js';
import verdicts from './verdicts.flink.json';

describe('invalid-option', () => {
  const hasError = (sql: string, flinkVersion?: string) =>
    lint(sql, { rules: ['invalid-option'], flinkVersion }).findings.some(
      ({ severity }) => severity === 'error',
    );

  it.each(Object.entries(verdicts))('is an error where Flink refuses: %s', (_, { script, refused }) => {
    const errors = Object.keys(refused).map((release) => [release, hasError(script, release)]);
    expect(Object.fromEntries(errors)).toEqual(refused);
    if (Object.values(refused).includes(false)) expect(hasError(script)).toBe(false);
  });

  it('is an error with no release named, if every release refuses it', () => {
    expect(hasError("SET 'table.exec.state.ttl' = '1 week';")).toBe(true);
  });
});

describe('ineffective-option', () => {
  const timeout = "SET 'execution.checkpointing.timeout' = '20 min'; SELECT * FROM orders;";

  it.each([
    [{}, 1],
    [{ 'execution.checkpointing.interval': '1 min' }, 0],
  ])("knows from the cluster's configuration %j whether checkpoints are off", (options, count) => {
    const settings = settingsFor({ rules: ['ineffective-option'], options });
    const environment = { ...settings.environment, hasClusterConfig: true };
    expect(
      lintSource(new SourceFile('job.sql', timeout), { ...settings, environment }).findings,
    ).toHaveLength(count);
  });
});

describe('deprecated-option', () => {
  it.each([
    [{ flinkVersion: '1.20' }, 'safe'],
    [{}, 'unsafe'],
    [{ flinkVersion: '1.20', options: { 'state.backend.type': 'hashmap' } }, 'unsafe'],
  ])('under %j has a fix that is %s', (options, safety) => {
    const { findings } = lint("SET 'state.backend' = 'rocksdb';", {
      rules: ['deprecated-option'],
      ...options,
    });
    expect(findings.map(({ fix }) => fix?.safety)).toEqual([safety]);
  });
});
