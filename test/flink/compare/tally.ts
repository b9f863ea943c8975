import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { FlinkRelease } from '../client/answers.js';
import type { Measure, Score } from './score.js';

const measures: Record<Measure, { readonly percent: number; readonly title: string }> = {
  parsed: { percent: 100, title: "statements that Flink's parser accepts and flint parses" },
  corruptions: { percent: 95, title: "corruptions that Flink's parser rejects and flint reports" },
  crashes: { percent: 100, title: 'scripts that flint gets through' },
  joins: { percent: 99, title: 'joins alike in kind, distribution and TTL' },
  delta: { percent: 99, title: 'delta-join verdicts alike' },
  operators: { percent: 99, title: 'other stateful operators alike in kind, distribution and TTL' },
  changelog: { percent: 99, title: 'operators alike in changelog mode and join type, where the rest is' },
  'false-errors': { percent: 100, title: 'statements that Flink accepts and flint reports no error on' },
  refusals: { percent: 95, title: 'statements that Flink refuses and flint reports an error on' },
  sinks: { percent: 99.5, title: 'verdicts alike with an append-only sink under the query' },
  types: { percent: 99, title: 'output columns alike in type and nullability' },
};

interface Disagreement extends Score {
  readonly name: string;
  readonly script: string;
}

export interface ReportOptions {
  /** The folder that gets one file per disagreement. */
  readonly folder: string;
  /** How many kinds of disagreement to print for each measure. */
  readonly top: number;
}

/** The scores of one set of scripts on one release. */
export class Tally {
  private readonly counts = new Map<Measure, { agreed: number; total: number }>();
  private readonly disagreements: Disagreement[] = [];
  private readonly notes: { text: string; met: boolean }[] = [];

  constructor(
    private readonly set: string,
    private readonly release: FlinkRelease,
    /** Percentages that differ from the usual ones. */
    private readonly targets: Partial<Record<Measure, number>> = {},
  ) {}

  add(name: string, script: string, scores: readonly Score[]): void {
    for (const score of scores) {
      const { agreed, total } = this.count(score.measure);
      this.counts.set(score.measure, { agreed: agreed + score.agreed, total: total + score.total });
      if (score.signature !== undefined) this.disagreements.push({ ...score, name, script });
    }
  }

  count(measure: Measure): { agreed: number; total: number } {
    return this.counts.get(measure) ?? { agreed: 0, total: 0 };
  }

  /** An extra line for the report, which may have its own target. */
  note(text: string, met = true): void {
    this.notes.push({ text, met });
  }

  /** Prints the measures, writes out the disagreements, and says whether every target is met. */
  report({ folder, top }: ReportOptions): boolean {
    const own = join(folder, `${this.set}-${this.release}`);
    rmSync(own, { recursive: true, force: true });
    const place = this.disagreements.length > 0 ? `, disagreements in ${relative('.', own)}` : '';
    console.log(`\n${this.set}, Flink ${this.release}${place}`);
    for (const { text, met } of this.notes) console.log(`${met ? '    ' : 'FAIL'} ${text}`);
    const taken = (Object.keys(measures) as Measure[]).filter((measure) => this.count(measure).total > 0);
    const outcomes = taken.map((measure) => {
      const met = this.printMeasure(measure);
      this.writeDisagreements(measure, own, top);
      return met;
    });
    if (taken.length === 0) console.log('FAIL nothing was compared');
    return taken.length > 0 && outcomes.every(Boolean) && this.notes.every(({ met }) => met);
  }

  private printMeasure(measure: Measure): boolean {
    const { title } = measures[measure];
    const percent = this.targets[measure] ?? measures[measure].percent;
    const { agreed, total } = this.count(measure);
    const met = agreed * 100 >= total * percent;
    const share = (Math.floor((agreed * 1000) / total) / 10).toFixed(1);
    console.log(`${met ? 'ok  ' : 'FAIL'} ${agreed}/${total} (${share}%, target ${percent}%) ${title}`);
    return met;
  }

  private writeDisagreements(measure: Measure, folder: string, top: number): void {
    const groups = new Map<string, Disagreement[]>();
    for (const disagreement of this.disagreements.filter((each) => each.measure === measure)) {
      groups.set(disagreement.signature!, [...(groups.get(disagreement.signature!) ?? []), disagreement]);
    }
    const ranked = [...groups].sort(([, first], [, second]) => second.length - first.length);
    for (const [rank, [signature, group]] of ranked.entries()) {
      const name = `${measure}-${rank + 1}`;
      mkdirSync(join(folder, name), { recursive: true });
      // The shortest comes first, as 1.sql.
      group.sort((first, second) => first.script.length - second.script.length);
      group.forEach((each, index) =>
        writeFileSync(join(folder, name, `${index + 1}.sql`), this.withHeader(each)),
      );
      if (rank < top) console.log(`${String(group.length).padStart(9)}x ${name}  ${signature}`);
    }
    if (ranked.length > top) console.log(`${' '.repeat(11)}and ${ranked.length - top} more kinds`);
  }

  private withHeader({ name, measure, line, details = [], script }: Disagreement): string {
    const header = [
      `${name} on Flink ${this.release}: ${measure}, line ${line + details.length + 1}`,
      ...details,
    ];
    return header.map((text) => `-- ${text}\n`).join('') + script;
  }
}
