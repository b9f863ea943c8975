// Flink's recorded answers. Each line has a digest of a pair, its operator ids, and the outcome of its restore.
import { readFileSync, writeFileSync } from 'node:fs';
import { digest } from '../client/build.js';
import { generatePairs, type Pair } from './generate.js';
import type { Observation } from './score.js';
import { writtenPairs } from './written.js';

export const RELEASES = ['1.20', '2.3'] as const;
/** For each release. The first pairs are restored, and the others are only planned. */
export const RECORDED = { seed: '1', count: 1000, restores: 400 };

export const seededPairs = (seed: string, count: number, release: string, only?: RegExp) =>
  generatePairs(`${seed}/${release}`, count, release, only);

export type Suite = 'seeded' | 'written';

export const recordedPairs = (suite: Suite, release: string) =>
  suite === 'written' ? writtenPairs() : seededPairs(RECORDED.seed, RECORDED.count, release);

const fileOf = (suite: Suite, release: string) =>
  new URL(`recorded/${suite}-${release}.txt`, import.meta.url);
const digestOf = ({ before, after }: Pair) => digest(before, after).slice(0, 4);

export function lineOf(pair: Pair, { ids, expected }: Observation): string {
  return [digestOf(pair), ids ?? '?', expected ?? ''].join(' ').trim();
}

export function writeRecord(suite: Suite, release: string, lines: readonly string[]): void {
  writeFileSync(fileOf(suite, release), `${lines.join('\n')}\n`);
}

/** The answers for the first pairs of a suite. Throws if a pair is no longer the one that was recorded. */
export function readRecord(suite: Suite, release: string, pairs: readonly Pair[]): Observation[] {
  const lines = readFileSync(fileOf(suite, release), 'utf8').split('\n');
  return pairs.map((pair, index) => {
    const [recorded, ids, expected] = lines[index]!.split(' ');
    if (recorded !== digestOf(pair))
      throw new Error(`${pair.name} has changed; run npm run test:flink:savepoints -- --record`);
    return { ids: ids === '?' ? undefined : ids, expected: expected as Observation['expected'] };
  });
}
