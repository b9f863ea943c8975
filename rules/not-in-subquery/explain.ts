import {
  scalarName,
  type Label,
  type Report,
  type Scalar,
  type SubqueryOrigin,
} from '../../src/lint/rule-api.js';

/** Values on the left of NOT IN, and columns of its subquery. */
export interface Sides {
  readonly outer: readonly Scalar[];
  readonly inner: readonly Scalar[];
}

export function valuesWhere(
  { compared }: SubqueryOrigin,
  test: (value: Scalar, side: keyof Sides) => boolean,
): Sides {
  return {
    outer: compared.map(([value]) => value).filter((value) => test(value, 'outer')),
    inner: compared.map(([, value]) => value).filter((value) => test(value, 'inner')),
  };
}

export function namesOf(values: readonly Scalar[], conjunction: 'and' | 'or'): string {
  const names = values.map((value) =>
    /^EXPR\$/.test(scalarName(value)) ? 'value' : `\`${scalarName(value)}\``,
  );
  return [...new Set(names)].join(` ${conjunction} `);
}

export const isEmpty = ({ outer, inner }: Sides): boolean => outer.length + inner.length === 0;

interface Place {
  /** Flink can plan NOT EXISTS there. */
  readonly canCorrelate: boolean;
  /** The query emits nothing while the subquery is empty. */
  readonly waits: boolean;
}

/** `nullsLeft` are the values that may still be NULL after the query's own filters. */
export function explain(
  origin: SubqueryOrigin,
  nullsLeft: Sides,
  { canCorrelate, waits }: Place,
): Omit<Report, 'at'> {
  const nullable = valuesWhere(origin, ({ type }) => type.nullable === true);
  const { outer, inner } = nullable;
  if (isEmpty(nullable)) return WITHOUT_NULLS;
  const culprits = [
    ...(outer.length > 0 ? [namesOf(outer, 'and')] : []),
    ...(inner.length > 0 ? [`the subquery's ${namesOf(inner, 'and')}`] : []),
  ];
  const common = { label: 'no hash key, so parallelism 1', related: inner.flatMap(labelOf) };
  const why =
    'a NULL has to be compared with every row of the other side, so Flink cannot spread the rows by key';
  const remedy = canCorrelate
    ? 'write NOT EXISTS with an equality'
    : 'LEFT JOIN the subquery on an equality and keep the rows with no match (Flink cannot plan NOT EXISTS here)';
  const wait = waits
    ? ['outside a plain filter, Flink also holds back every row while the subquery is empty']
    : [];
  if (isEmpty(nullsLeft)) {
    return {
      ...common,
      message: `this NOT IN runs on one subtask, because by type ${culprits.join(' and ')} can be NULL`,
      notes: [why, 'Flink goes by the types alone, and does not see that the query keeps NULLs out', ...wait],
      help: `${remedy}; the query keeps NULLs out, so they make no difference`,
    };
  }
  return {
    ...common,
    message: `this NOT IN runs on one subtask, because ${culprits.join(' and ')} can be NULL`,
    notes: [why, ...wait],
    help: `${remedy}, or declare both sides NOT NULL; as it stands, ${trapOf(nullsLeft)}`,
  };
}

const WITHOUT_NULLS = {
  message: 'this NOT IN runs on one subtask, because its join has no equality between two columns',
  label: 'no hash key, so parallelism 1',
  help: 'compare a column that is not fixed to a constant, and correlate the subquery by an equality',
};

function trapOf({ outer, inner }: Sides): string {
  const traps = [
    ...(inner.length > 0 ? ['one NULL from the subquery makes NOT IN true for no row'] : []),
    ...(outer.length > 0
      ? [`a row whose ${namesOf(outer, 'or')} is NULL passes only while the subquery is empty`]
      : []),
  ];
  return traps.join(', and ');
}

function labelOf(value: Scalar): Label[] {
  return value.kind === 'column' ? [{ at: value.column.node, text: 'can be NULL' }] : [];
}
