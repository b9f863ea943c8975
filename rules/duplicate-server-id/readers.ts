import {
  literalOption,
  type Operator,
  type OptionMap,
  type ScriptPlan,
  type Span,
  type StatementPlan,
} from '../../src/lint/rule-api.js';

/** A MySQL CDC source with a known range of server ids. */
export interface BinlogReader {
  readonly name: string;
  readonly job: StatementPlan;
  readonly node: Span;
  /** The `server-id` option, in the table or a hint. */
  readonly option: Span;
  /** Where to report: the option if it is in this script, and otherwise the place that reads the table. */
  readonly at: Span;
  readonly options: OptionMap;
  readonly server: string;
  readonly first: number;
  readonly last: number;
}

/** The readers in script order. Identical reads of a table in one job count once, because Flink reuses the source. */
export function binlogReaders({ statements, script }: ScriptPlan): BinlogReader[] {
  const readers = new Map<string, BinlogReader>();
  for (const job of statements.filter((plan) => plan.job && plan.statement.kind !== 'explain')) {
    for (const operator of job.operators) {
      const reader = readerOf(operator, job, script.source.path);
      if (!reader) continue;
      const values = [...reader.options].map(([key, { value }]) => [key, value]);
      const identity = JSON.stringify([job.statement.start, reader.name, values]);
      if (!readers.has(identity)) readers.set(identity, reader);
    }
  }
  return [...readers.values()];
}

function readerOf(operator: Operator, job: StatementPlan, path: string): BinlogReader | undefined {
  if (operator.kind !== 'source' || !operator.table) return undefined;
  const { options, table, node } = operator;
  const option = options.get('server-id')?.node;
  const range = /^\s*(\d+)\s*(?:-\s*(\d+)\s*)?$/.exec(literalOption(options, 'server-id') ?? '');
  if (literalOption(options, 'connector') !== 'mysql-cdc' || !option || !range) return undefined;
  // Two identical placeholders are assumed to be the same server.
  const server = `${options.get('hostname')?.value.toLowerCase()}:${options.get('port')?.value ?? 3306}`;
  const at = option.source.path === path ? option : node;
  const [first, last] = [Number(range[1]), Number(range[2] ?? range[1])];
  return { name: table.name, job, node, option, at, options, server, first, last };
}
