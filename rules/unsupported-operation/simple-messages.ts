// The refusals whose message needs nothing but a name.
import type { RefusalOf } from '../shared/report-refusals.js';

export type Simple = Extract<RefusalOf<'operation'>, { name: string }>['problem'];

export const BATCH = "`SET 'execution.runtime-mode' = 'batch';`";
const STREAMING = "`SET 'execution.runtime-mode' = 'streaming';`";
const TOP_N = 'filter the rank in an outer query, as in `WHERE rn <= 10`';

/** The headline and the help of each problem. `%` stands for the name in the refusal. */
export const SIMPLE: Record<Simple, readonly [message: string, help: string]> = {
  'sort-descending': [
    'a stream cannot be sorted in descending order without LIMIT',
    'add a LIMIT, such as `LIMIT 100`, or sort by a time attribute in ascending order',
  ],
  'over-no-order': [
    'in streaming mode, an OVER window needs ORDER BY',
    'add ORDER BY with a time attribute for a running result, or use GROUP BY and a join for the total of each partition',
  ],
  'over-several-keys': [
    'in streaming mode, an OVER window can be ordered by only one column',
    'keep only the time attribute in ORDER BY',
  ],
  'over-descending': [
    'in streaming mode, an OVER window must be in ascending order',
    'remove DESC; to keep the latest row of each key, use ROW_NUMBER with `WHERE rn = 1`',
  ],
  'over-frame': [
    'in streaming mode, an OVER window must start at a preceding row and end at the current row',
    'write the frame as `BETWEEN … PRECEDING AND CURRENT ROW`',
  ],
  'within-group': [
    '% does not support WITHIN GROUP',
    'remove the clause; the function reads the rows in the order in which they arrive',
  ],
  'null-treatment': [
    '% does not support IGNORE NULLS or RESPECT NULLS',
    'remove the clause; in streaming mode, the function always skips NULL values',
  ],
  'lag-default': [
    'in streaming mode, the default of LAG must have the type of its first argument',
    'cast the default, as in `CAST(… AS %)`',
  ],
  'frame-not-allowed': [
    '% cannot have a ROWS or RANGE clause',
    'remove the clause from the window of this function',
  ],
  'frame-reversed': [
    'this frame ends before it starts',
    'write the earlier bound first, as in `BETWEEN 5 PRECEDING AND CURRENT ROW`',
  ],
  'rows-bound': [
    'the bound of ROWS must be an integer literal that is not negative',
    'write a number without quotes, as in `ROWS BETWEEN 5 PRECEDING AND CURRENT ROW`',
  ],
  'range-order': [
    'RANGE with a distance needs ORDER BY with exactly one time or number column',
    'order the window by one time attribute, or count rows with ROWS',
  ],
  'range-bound': [
    'the bound of RANGE must be % to match the column in ORDER BY',
    "write `RANGE INTERVAL '1' HOUR PRECEDING` for a time column, or count rows with ROWS",
  ],
  'range-in-months': [
    'the bound of RANGE cannot be measured in months or years',
    "use days, such as INTERVAL '30' DAY",
  ],
  'rank-without-order': [
    '% needs ORDER BY with a column in its window',
    'add ORDER BY; to number rows as they arrive, use a PROCTIME() column',
  ],
  'rank-no-filter': [
    'in streaming mode, % with this ORDER BY needs a filter that limits the rank',
    `use ROW_NUMBER and ${TOP_N}, or order by one time attribute in ascending order`,
  ],
  'rank-no-end': [
    'in streaming mode, a filter on % needs an upper limit',
    'add one, as in `WHERE rn BETWEEN 2 AND 100`',
  ],
  'rank-empty': [
    'the filter on this rank keeps no row, because ranks start at 1',
    'write `WHERE rn = 1` for the first row',
  ],
  'rank-function': [
    'in streaming mode, a Top-N cannot use %',
    'use ROW_NUMBER, which gives different numbers to rows that are tied',
  ],
  'rank-variable-end': [
    'the limit of a window Top-N must be a constant',
    'compare the rank with a number, as in `WHERE rn <= 10`',
  ],
  'repeated-grouping-set': [
    'this GROUP BY produces the same grouping set twice',
    'list each set once, and do not repeat a column inside and outside of ROLLUP or CUBE',
  ],
  'cannot-merge': [
    '% is not supported in HOP, CUMULATE and SESSION windows',
    'use a TUMBLE window, or a window Top-N that is ordered by the time attribute',
  ],
  'distinct-type': [
    'in streaming mode, an aggregate with DISTINCT does not support the type %',
    "combine the values into a string, as in COUNT(DISTINCT CONCAT_WS('|', a, b))",
  ],
  'min-max-type': ['MIN and MAX do not support the type %', 'to keep any one of the values, use LAST_VALUE'],
  'sort-type': ['rows cannot be ordered by a %', "order them by one of its values, such as `tags['name']`"],
  'batch-key-type': [
    'in batch mode, rows cannot be grouped or partitioned by a %',
    'use the values that you need as keys, or cast the column to STRING',
  ],
  'scalar-subquery-type': [
    'a subquery that is used as a value cannot return the type %',
    'join the subquery instead',
  ],
  'lead-lag-type': [
    'in batch mode, LAG and LEAD do not support the type %',
    'call the function for each value that you need, or cast the argument to STRING',
  ],
  'approximate-type': ['APPROX_COUNT_DISTINCT does not support the type %', 'cast the argument to STRING'],
  'temporal-join-in-batch': [
    'in batch mode, FOR SYSTEM_TIME AS OF needs a PROCTIME() column',
    `use a PROCTIME() column for a lookup join, remove the clause for a regular join, or add ${STREAMING}`,
  ],
  'duplicate-events-no-key': [
    '`%` needs a primary key, because `table.exec.source.cdc-events-duplicate` is on',
    'add `PRIMARY KEY (…) NOT ENFORCED` to the table, or remove the option',
  ],
  'lateral-join-type': [
    'a LATERAL subquery that reads the left side cannot be the right side of a % JOIN',
    'use an inner join or a LEFT JOIN',
  ],
  'unnest-condition': [
    'the condition of a LEFT JOIN with UNNEST cannot use a column of the left side',
    'write ON TRUE, and filter the rows in WHERE',
  ],
  'unnest-not-null': [
    'Flink 1.20 cannot select `%` from a LEFT JOIN with UNNEST, because its type is NOT NULL',
    'remove NOT NULL from the element type, or use CROSS JOIN',
  ],
  'rank-limit-position': [
    'Flink cannot find the limit `%` of this Top-N after it has removed the unused columns',
    'use a constant limit, or select all columns of the table in both queries',
  ],
  pivot: [
    'from release 2.2 on, Flink cannot plan PIVOT',
    "use GROUP BY with one aggregate for each value, such as `SUM(amount) FILTER (WHERE kind = 'a')`",
  ],
  sample: ['Flink does not support TABLESAMPLE', 'filter the rows instead, as in `WHERE RAND() < 0.1`'],
  recursive: [
    'Flink does not support WITH RECURSIVE',
    'if the query does not read itself, remove RECURSIVE; otherwise write one join for each level',
  ],
  parameter: ['Flink does not support `?` parameters', 'write the value in the SQL'],
  ilike: ['Flink does not support ILIKE', "compare in lower case, as in `LOWER(name) LIKE 'abc%'`"],
  rlike: ['Flink does not support RLIKE', "use the function REGEXP, as in `REGEXP(name, '^abc')`"],
  'ordered-set-percentile': [
    'Flink does not support %',
    'from Flink 2.0 on, use `PERCENTILE(amount, 0.5)`, which interpolates between values',
  ],
  'approximate-in-streaming': [
    '% is not supported in streaming mode',
    `use \`COUNT(DISTINCT …)\`; or, if the input is bounded, add ${BATCH}`,
  ],
  'upsert-into': [
    'Flink does not support UPSERT',
    'use INSERT INTO; if the table has a primary key, a new row replaces the one with the same key',
  ],
  'range-column': ['the bound of RANGE must be a constant', 'write a number or an interval'],
  'window-partition-override': [
    'a window that is based on `%` cannot have PARTITION BY',
    'move PARTITION BY into the definition of `%`',
  ],
  'window-frame-inherited': [
    'a window cannot be based on `%`, which has a ROWS or RANGE clause',
    'write `OVER %`, or move the clause from the named window to this one',
  ],
  'match-rowtime-argument': [
    'the argument of MATCH_ROWTIME must be a column that has a WATERMARK',
    'pass the event time column unchanged, or use MATCH_PROCTIME() for processing time',
  ],
  'proctime-window': [
    'a % does not support processing time',
    'put a column that has a WATERMARK in the DESCRIPTOR of the window',
  ],
  'interval-join-types': [
    'this interval join compares a TIMESTAMP with a TIMESTAMP_LTZ time attribute',
    'declare both time attributes with the same type in their tables',
  ],
  'interval-join-rowtime': [
    'an interval join on processing time cannot have an event time attribute in its inputs',
    'join on event time, or do not use the column that has the watermark in or after the join',
  ],
  'batch-only-function': ['% is not supported in streaming mode', `if the input is bounded, add ${BATCH}`],
  'count-of-several': [
    'COUNT takes only one argument',
    "combine the values into one, as in COUNT(DISTINCT CONCAT_WS('|', a, b))",
  ],
  'distinct-in-batch': [
    'in batch mode, % does not support DISTINCT',
    'use an ordinary GROUP BY, or a window table function',
  ],
  'approximate-and-distinct': [
    'APPROX_COUNT_DISTINCT cannot be combined with a DISTINCT aggregate',
    'use either exact or approximate counts in one SELECT',
  ],
  'unbounded-in-batch': [
    '`%` is unbounded, so it cannot be read in batch mode',
    `give the table an end, such as 'scan.bounded.mode' = 'latest-offset' for Kafka or 'number-of-rows' for datagen, or add ${STREAMING}`,
  ],
  'updating-in-batch': ['`%` produces updates, so it cannot be read in batch mode', `add ${STREAMING}`],
  'overwrite-in-streaming': [
    'INSERT OVERWRITE is not supported in streaming mode',
    `use INSERT INTO, or add ${BATCH}`,
  ],
  'update-in-streaming': ['UPDATE is not supported in streaming mode', `add ${BATCH}`],
  'no-changelog-producer': [
    'Paimon cannot read `%` as a stream, because its merge engine needs a changelog producer',
    `set 'changelog-producer' = 'lookup' on the table, or add ${BATCH}`,
  ],
  'connector-lacks': [
    'the connector of this table does not support %',
    'use INSERT INTO; if the table has a primary key, a new row replaces the one with the same key',
  ],
  'connector-lacks-delete': [
    'the connector of this table does not support DELETE',
    'delete the rows in the system that stores them, or write the rows that you keep to another table',
  ],
  merge: [
    'Flink does not support MERGE',
    'use INSERT INTO; if the table has a primary key, a new row replaces the one with the same key',
  ],
  'correlate-join-type': [
    'UNNEST of a column cannot be the right side of a % JOIN',
    'use CROSS JOIN, or LEFT JOIN with ON TRUE',
  ],
  'correlate-condition': [
    'the condition of a LEFT JOIN with a table function must be TRUE',
    'write ON TRUE, and filter the rows in WHERE',
  ],
  'unnest-type': [
    'UNNEST needs an ARRAY, a MAP or a MULTISET, but this is %',
    "make an array first, for example with SPLIT(text, ',')",
  ],
  'unnest-several': ['UNNEST takes only one argument', 'write a CROSS JOIN UNNEST for each collection'],
  'match-no-order': ['MATCH_RECOGNIZE must be ordered by time', 'put a time attribute first in its ORDER BY'],
  'match-descending': ['MATCH_RECOGNIZE must be ordered by time in ascending order', 'remove DESC'],
  'match-all-rows': [
    'MATCH_RECOGNIZE does not support ALL ROWS PER MATCH',
    'use ONE ROW PER MATCH, and list the values in MEASURES',
  ],
  'match-no-measures': [
    'MATCH_RECOGNIZE needs a MEASURES clause',
    'add one, such as `MEASURES A.id AS first_id`',
  ],
  'match-key-expression': [
    'MATCH_RECOGNIZE can be partitioned and ordered only by columns',
    'compute the expression in a view, and use its column here',
  ],
  'match-duplicate-column': [
    'MATCH_RECOGNIZE has two output columns named `%`',
    'rename or remove this measure; the columns of PARTITION BY are already in the output',
  ],
  'match-defined-twice': ['the pattern variable `%` is defined twice', 'combine the two conditions with AND'],
  'match-unknown-variable': ['the pattern has no variable `%`', 'skip to one of the variables in PATTERN'],
  'match-within-months': [
    'WITHIN cannot be measured in months or years',
    "use days, such as INTERVAL '30' DAY",
  ],
  'match-alternation': [
    'a pattern cannot have alternatives',
    'use one variable, and combine the conditions with OR in DEFINE',
  ],
  'match-permutation': [
    'a pattern cannot use PERMUTE',
    'write a MATCH_RECOGNIZE for each order, and combine them with UNION ALL',
  ],
  'match-exclusion': ['a pattern cannot exclude rows with `{- -}`', 'remove `{-` and `-}`'],
  'match-repeated-group': [
    'a quantifier cannot apply to a group of variables',
    'put quantifiers only on single variables',
  ],
  'match-repeated-variable': [
    'the pattern uses the variable `%` twice',
    'use a new variable, and give it the same condition in DEFINE',
  ],
  'match-repetitions': [
    'the quantifier of `%` does not have valid limits',
    'write both limits, with an upper one that is at least 1 and not below the lower one, as in `{1,3}`',
  ],
  'match-empty': [
    'this pattern can match without any row',
    'make at least one variable required, for example with `+` instead of `*`',
  ],
  'match-greedy-end': [
    'a pattern cannot end with a greedy quantifier',
    'add a variable for the first row that is not `%`, or make the quantifier reluctant by adding `?`',
  ],
  'match-reluctant-optional': ['an optional variable cannot be reluctant', 'write `%?`'],
  'match-optional-after-greedy': [
    'an optional variable cannot follow a greedy quantifier',
    'make `%` required, or make the quantifier before it reluctant by adding `?`',
  ],
  'match-offset': [
    'MATCH_RECOGNIZE does not support %',
    'use LAST(A.price, 1) for the previous row of the variable `A`',
  ],
  'match-function': [
    'MATCH_RECOGNIZE does not support %',
    'use FIRST, LAST or an aggregate function without DISTINCT',
  ],
  'match-mixed-variables': [
    'the argument of % uses more than one pattern variable',
    'write one call for each variable',
  ],
  'match-no-variable': [
    'the argument of % must use a column',
    'use a column of a pattern variable, such as `A.price`',
  ],
};
