const MINI_BATCH =
  "SET 'table.exec.mini-batch.enabled' = 'true'; SET 'table.exec.mini-batch.allow-latency' = '5 s'; SET 'table.exec.mini-batch.size' = '5000';";

const allRows = (input: string): string => `all rows of ${input} go to one subtask`;

export const messages = {
  noGroupingKey: (operator: string, input: string) => ({
    message: `${operator} runs with parallelism 1 because it has no grouping key`,
    label: allRows(input),
  }),
  onlyWindowKey: (operator: string, input: string) => ({
    message: `${operator} runs with parallelism 1 in each window`,
    label: allRows(input),
  }),
  noPartitionBy: (operator: string, input: string) => ({
    message: `${operator} runs with parallelism 1 because it has no PARTITION BY`,
    label: allRows(input),
  }),
  globalLimit: (operator: string, input: string) => ({
    message: `${operator} runs with parallelism 1 because it has no key`,
    label: allRows(input),
  }),
  uncorrelatedSubquery: (input: string) => ({
    message: 'subquery runs with parallelism 1 because it is not correlated',
    label: allRows(input),
    notes: ['Flink joins its result to every row of the query, and repeats that whenever the result changes'],
    help: 'correlate it by an equality, such as `WHERE b.id = a.id`, or compute it per window and join on the window and a key',
  }),
  sameCauseAsState:
    'the GROUP BY keeps its state for the same reason, and one PARTITION BY fixes both (see unbounded-state)',

  help: {
    aggregateTwice: 'aggregate in two steps: first with GROUP BY on a key, then over those results',
    miniBatch: `enable mini-batch, so that each subtask aggregates its own rows first: \`${MINI_BATCH}\``,
    splitDistinct: `split the distinct aggregation, which also needs mini-batch: \`SET 'table.optimizer.distinct-agg.split.enabled' = 'true'; ${MINI_BATCH}\``,
    windowFunction:
      "use a window table function on event time, which aggregates in each subtask first: `FROM TABLE(TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '1' MINUTE))`",
    aggregateWindowTwice: 'aggregate in two steps: first by the window and a key, then by the window only',
    rankTwice:
      'rank in two steps: first within buckets, such as `PARTITION BY MOD(HASH_CODE(id), 64)`, then the top rows of all buckets',
    partitionBy: 'add a key that groups the rows that belong together, such as `PARTITION BY user_id`',
  },
};
