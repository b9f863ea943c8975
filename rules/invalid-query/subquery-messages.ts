import type { RefusalOf } from '../shared/report-refusals.js';

interface SubqueryMessage {
  readonly message: string;
  /** For the SQL that causes the failure. */
  readonly label: string;
  readonly help: string;
}

const AS_JOIN =
  'write the subquery as a join, such as `LEFT JOIN (SELECT k, MAX(v) AS v FROM t GROUP BY k) s ON s.k = o.k`';
const OUTER_COLUMN = 'this column belongs to the outer query';

export const subqueryMessages = (
  subject: string,
): Record<RefusalOf<'subquery'>['kind'], SubqueryMessage> => ({
  'set-operation': {
    message: `Flink cannot plan a ${subject} that reads an outer column inside a set operation`,
    label: 'an operand of this reads a column of the outer query',
    help: 'move the condition out of the operands: `SELECT … FROM (… UNION ALL …) s WHERE s.k = o.k`',
  },
  limit: {
    message: `Flink cannot plan this ${subject}, because it has a LIMIT or OFFSET`,
    label: 'Flink cannot apply this once for each outer row',
    help: 'use an aggregate such as MAX, or join a Top-N: `ROW_NUMBER() OVER (PARTITION BY k ORDER BY …) AS n` with `n <= 1`',
  },
  'join-condition': {
    message: `Flink cannot plan a ${subject} that reads an outer column in a join condition`,
    label: OUTER_COLUMN,
    help: 'put the join in a subquery of its own, and compare its result in WHERE: `FROM (SELECT … JOIN …) s WHERE s.k = o.k`',
  },
  'in-operand': {
    message: `Flink cannot plan a ${subject} that has an outer column on the left of a nested IN`,
    label: OUTER_COLUMN,
    help: 'move this IN condition to the WHERE of the outer query',
  },
  'skips-level': {
    message: 'Flink cannot plan a subquery that is correlated only through a subquery nested in it',
    label: 'this reads a column from two levels further out',
    help: 'merge the two subqueries into one with a join, and compare the outer column in its WHERE',
  },
  'two-levels': {
    message: 'before Flink 2.2, a subquery cannot read columns of two enclosing queries',
    label: 'this reads columns of both',
    help: 'merge this subquery into the enclosing one with a join, or upgrade to Flink 2.2',
  },
  'outer-unnest': {
    message: 'Flink cannot plan a subquery that applies UNNEST to a column of the outer query',
    label: 'this reads a column of the outer query',
    help: 'use `CROSS JOIN UNNEST(…)` in the outer query, or an array function such as `ARRAY_CONTAINS(tags, …)`',
  },
  'grouped-outer-query': {
    message: 'Flink cannot plan this correlated subquery in a query that aggregates',
    label: 'Flink looks for this column in the rows before the grouping',
    help: 'aggregate first, and use the subquery on the result: `SELECT … FROM (SELECT … GROUP BY k) o WHERE …`',
  },
  'correlated-in-on': {
    message: 'Flink cannot plan this correlated subquery in the condition of a join',
    label: OUTER_COLUMN,
    help: 'move the condition to WHERE, or filter the input before the join: `JOIN (SELECT … WHERE …) s ON …`',
  },
  'in-in-on': {
    message: 'Flink cannot plan IN with a subquery in the condition of a join',
    label: 'this is part of the ON clause',
    help: 'move the condition to WHERE, or filter the input before the join: `JOIN (SELECT … WHERE k IN (…)) s ON …`',
  },
  'subquery-in-operand': {
    message: 'Flink cannot plan this IN, because the value on its left contains another subquery',
    label: 'this is part of the value on the left',
    help: 'compute the value first: `SELECT … FROM (SELECT …, <value> AS v FROM …) WHERE v IN (…)`',
  },
  unnest: {
    message: `Flink cannot plan this ${subject} in a statement that also uses UNNEST`,
    label: 'this stops Flink from turning the subquery into a join',
    help: AS_JOIN,
  },
  'temporal-join': {
    message: `Flink cannot plan this ${subject} in a statement that also uses FOR SYSTEM_TIME AS OF`,
    label: 'this stops Flink from turning the subquery into a join',
    help: AS_JOIN,
  },
  values: {
    message: `Flink cannot plan this ${subject} in a statement with VALUES or a SELECT without FROM`,
    label: 'these constant rows stop Flink from turning the subquery into a join',
    help: AS_JOIN,
  },
});
