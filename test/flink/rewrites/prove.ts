// Runs a script before and after its rewrites on Flink.
import { isDeepStrictEqual } from 'node:util';
import { fix, lint } from '../../support/lint.js';
import type { FlinkStatement, TableData } from '../client/answers.js';
import type { Flink } from '../client/flink.js';
import type { Random } from '../generate/random.js';
import { dataFor } from './data.js';

export const RULES = ['not-in-subquery', 'non-equi-join'];

export class Proof {
  /** Queries whose safe rewrite was executed, and how many of them had rows. */
  compared = 0;
  withRows = 0;
  /** Rewrites, unsafe ones among them, whose plan has no join on one subtask. */
  hashed = 0;
  /** Queries that Flink refuses as they are written. */
  refused = 0;
  readonly faults: string[] = [];

  constructor(private readonly flink: Flink) {}

  async check(
    name: string,
    script: string,
    random: Random,
    { rounds = 1, execute = true, values = 5 } = {},
  ): Promise<void> {
    const options = { rules: RULES, flinkVersion: this.flink.release };
    const all = fix(script, options);
    const safe = fix(script, { ...options, unsafe: false });
    const fault: Fault = (what, ...details) => {
      this.faults.push(`${name}: ${what}`);
      console.log([`${name}: ${what}`, ...details].join('\n    '));
    };
    for (const { reason } of all.rolledBack) fault(`a fix was rolled back, as ${reason}`, script);
    if (all.text === script) return;
    const isFree = all.result.findings.length === 0;
    if (!(await this.#plans(script, all.text, isFree, fault)) || safe.text === script || !execute) return;
    for (let round = 0; round < rounds; round++) {
      await this.#sameRows(script, safe.text, dataFor(lint(script, options).script, random, values), fault);
    }
  }

  async #plans(script: string, fixed: string, isFree: boolean, fault: Fault): Promise<boolean> {
    const after = await this.flink.plan(fixed);
    const failed = after.findIndex(({ status }) => status !== 'ok');
    if (failed >= 0) {
      const before = await this.flink.plan(script);
      if (before[failed]!.status !== 'ok') this.notChecked++;
      else
        fault(
          `Flink no longer plans it: ${after[failed]!.error}`,
          sql(script, before[failed]!),
          sql(fixed, after[failed]!),
        );
      return false;
    }
    // Where flint still reports a join, it does not claim that all are hashed. A view has no plan of its own.
    const rewritten = after.filter((statement) => !script.includes(sql(fixed, statement)));
    const affected = rewritten.some(({ nodes }) => !nodes) ? after : rewritten;
    for (const statement of isFree ? affected.filter(({ nodes }) => nodes?.some(isJoin)) : []) {
      const isSingle = statement.nodes!.some(
        (node) => isJoin(node) && node.inputs.some(({ distribution }) => distribution === 'single'),
      );
      if (isSingle) fault('a join still runs on one subtask', sql(fixed, statement));
      else this.hashed++;
    }
    return true;
  }

  async #sameRows(script: string, fixed: string, data: TableData, fault: Fault): Promise<void> {
    const [before, after] = [await this.flink.execute(script, data), await this.flink.execute(fixed, data)];
    // A query that reads a rewritten view has not changed itself.
    const changed = (i: number): boolean => sql(script, before[i]!) !== sql(fixed, after[i]!);
    const viewChanged = before.some((statement, i) => changed(i) && /^CREATE/i.test(sql(script, statement)));
    for (const [i, old] of before.entries()) {
      const now = after[i]!;
      if (!changed(i) && !viewChanged) continue;
      if (old.status !== 'ok') this.notChecked++;
      if (!old.rows) continue;
      this.compared++;
      if (old.rows.length > 0) this.withRows++;
      if (isDeepStrictEqual([old.columns, old.rows], [now.columns, now.rows])) continue;
      const result = ({ columns, rows, error }: FlinkStatement): string =>
        error ?? JSON.stringify([columns, rows]);
      fault(
        'the results differ',
        sql(script, old),
        result(old),
        sql(fixed, now),
        result(now),
        JSON.stringify(data),
      );
    }
  }
}

type Fault = (what: string, ...details: string[]) => void;

const sql = (script: string, { start, end }: FlinkStatement): string => script.slice(start, end);
const isJoin = ({ name }: { name: string }): boolean => name.endsWith('Join');
