import { code, listOf } from '../shared/messages.js';

const MINI_BATCH_EXAMPLES = {
  latency: "SET 'table.exec.mini-batch.allow-latency' = '5 s';",
  size: "SET 'table.exec.mini-batch.size' = '5000';",
};

export const messages = {
  summary: 'A job option that Flink rejects, or ignores because its key is misspelled.',

  // Keys
  unknownKey: (key: string, suggested: string) => ({
    message: `unknown option ${code(key)}`,
    label: 'Flink silently ignores it',
    help: `did you mean ${code(suggested)}?`,
  }),
  tooNew: (key: string, release: string, since: string) => ({
    message: `Flink ${release} ignores ${code(key)}`,
    label: `added in Flink ${since}`,
  }),
  useOlderKey: (key: string) => `use ${code(key)}, which is its name in this release`,
  removeOrUpgrade: (since: string) => `remove this SET, or upgrade to Flink ${since}`,
  renameFix: (key: string) => `rename it to ${code(key)}; the option then takes effect`,

  // Values
  invalidValue: (key: string, value: string) => ({
    message: `'${value}' is not a valid value for ${code(key)}`,
  }),
  dependsOnReleaseNote: (release: string) =>
    `Flink ${release} rejects this value, but some older releases do not`,
  failsLaterNote: 'SET accepts any value; Flink fails later, when it reads the option',
  checkpointTimeTooShort: (key: string, millis: number, minimum: number) => ({
    message: `${code(key)} must be at least ${minimum} ms`,
    label: `this is ${millis} ms`,
  }),
  removeZeroDuration: "remove this SET, or use a duration such as '1 min'",
  addUnit: "write a longer duration with a unit, such as '1 min'; a number without a unit means milliseconds",

  // Mini-batch
  incompleteMiniBatch: (missing: readonly (keyof typeof MINI_BATCH_EXAMPLES)[]) => ({
    message: `mini-batch is enabled without a ${missing.join(' and a ')} greater than 0`,
    help: `add ${listOf(missing.map((setting) => code(MINI_BATCH_EXAMPLES[setting])))}`,
  }),
  cannotPlanLabel: 'Flink cannot plan this',
  mayBeRejectedNote: 'Flink rejects a job that has a GROUP BY, a deduplication or (since 1.19) a join',
  setByClusterNote: 'if the cluster sets these options, add them to `options` or `flinkConfig` in flint.yaml',
};
