const JOIN_ORDER = 'if some inputs change less often than others, join those first';
const MULTI_JOIN =
  "use a multi-way join, which stores only its inputs: `SET 'table.optimizer.multi-join.enabled' = 'true';`";

export const messages = {
  summary: 'Three or more regular joins use the same key, and each stores the result of the previous join.',

  chain: (length: number) => ({
    message: `${length} regular joins on the same key store their intermediate results`,
    label: 'the last join of the chain',
  }),
  intermediateResult: 'the next join stores this result again',

  help: {
    multiJoin: MULTI_JOIN,
    multiJoinOrHint: `${MULTI_JOIN}, or name the tables in a MULTI_JOIN hint`,
    miniBatch:
      "enable mini-batch, so that fewer retractions pass through the chain: `SET 'table.exec.mini-batch.enabled' = 'true'; " +
      "SET 'table.exec.mini-batch.allow-latency' = '5 s'; SET 'table.exec.mini-batch.size' = '5000';`",
    joinOrder: JOIN_ORDER,
    joinOrderOrUpgrade: `${JOIN_ORDER}; or upgrade to Flink 1.19, where mini-batch also applies to joins`,
  },
};
