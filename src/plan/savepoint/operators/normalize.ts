// The operators that read an upsert table. Flink splits the Calc after its ChangelogNormalize. The part that comes
// first filters by the key, and keeps the key and the columns that the other part reads.
import { belowCalcs, inputOf, type Calc, type Operator, type Source } from '../../operator.js';
import { needsNormalizing } from '../../physical/source.js';
import { columnsOfAll, readsOnly, type Scalar } from '../../scalar/scalar.js';
import type { GraphBuilder } from '../builder.js';
import { stateOf, type JobContext } from '../graph.js';
import { foundIn, outputOf, indexOfField, type RowField, type Rows } from '../rows.js';

/** The table that an operator returns, if only projections, filters and a ChangelogNormalize are in between. */
export function sourceBelow(operator: Operator): Source | undefined {
  const first = belowCalcs(operator);
  const source = first.kind === 'changelog-normalize' ? belowCalcs(inputOf(first)) : first;
  return source.kind === 'source' ? source : undefined;
}

/** The conditions of a Calc that Flink moves before the ChangelogNormalize. */
export function keyConditionsOf(calc: Calc, context: JobContext): readonly Scalar[] {
  const source = calc.conditions.length > 0 ? sourceBelow(calc) : undefined;
  if (!source?.scan.primaryKey || !needsNormalizing(source, context)) return [];
  const key = new Set(source.scan.primaryKey);
  return calc.conditions.filter((condition) => readsOnly(condition, key));
}

/** `normalize` is undefined if Flink removes it. It does that later, so the two Calcs stay apart. */
export function normalizedRows(
  { scan }: Source,
  normalize: Operator | undefined,
  input: Rows,
  builder: GraphBuilder,
): Rows {
  const isKey = ({ column }: RowField): boolean => scan.primaryKey?.some((key) => key === column) === true;
  const returning = (wanted: readonly RowField[]): Rows => {
    const late = wanted.filter((field) => indexOfField(field, input.output) < 0);
    const read = columnsOfAll(late.flatMap(({ column }) => (column && scan.computed.get(column)) ?? []));
    const stored = input.output.filter(
      (field) => isKey(field) || indexOfField(field, wanted) >= 0 || (field.column && read.has(field.column)),
    );
    const rows = builder.calc({ ...input, fields: stored, functions: [] });
    const ttl = normalize?.inputStates[0]?.ttl;
    const states = [stateOf('deduplicate-state', 'rows', 'a row per key', stored, ttl)];
    const from = normalize
      ? builder.keyed('ChangelogNormalize', normalize, [rows], [stored.filter(isKey)], { states })
      : rows.from;
    const output = outputOf(from, stored);
    return {
      ...output,
      fields: wanted.map((field) => (field.position === undefined ? field : foundIn(field, output.fields))),
      functions: input.functions,
      isFiltered: normalize !== undefined && builder.context.target.since('2.1'),
      hasMovedFilter: input.filters.length > 0,
      isProjected: rows.from.name === 'Calc',
    };
  };
  const unpruned = returning(input.whole);
  return { ...returning(input.fields), unpruned: { ...unpruned, whole: unpruned.fields } };
}
