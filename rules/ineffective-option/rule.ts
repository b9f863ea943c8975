import {
  booleanSetting,
  defineRule,
  effectiveSettings,
  isBatch,
  isOtherPlatformOption,
  setOptionsOf,
  settingsBySet,
  type ast,
  type Environment,
  type OptionMap,
  type RuleContext,
} from '../../src/lint/rule-api.js';
import { foreignOption } from './platform.js';

/** Read once, when a JobManager or TaskManager process starts. */
const CLUSTER_KEY =
  /^((akka|pekko|heartbeat|jobmanager\.memory)\.|taskmanager\.memory\.(?!managed\.consumer-weights$|segment-size$)|taskmanager\.numberOfTaskSlots$|env\.java\.opts(\.|$))/;

const CHECKPOINT_TUNING = /^execution\.checkpointing\.(timeout|tolerable-failed-checkpoints)$/;
const CHAINING = ['pipeline.operator-chaining.enabled', 'pipeline.operator-chaining'];

export default defineRule({
  name: 'ineffective-option',
  severity: 'warning',
  summary: 'A SET that has no effect on the job, or a debugging aid that was left on.',
  check(context) {
    const options = setOptionsOf(context.script);
    if (options.length === 0) return;
    const under = settingsBySet(effectiveSettings(context));
    const hasOwnCluster = startsOwnCluster(options, context.environment);
    for (const option of options) {
      const key = option.key.value;
      if (isOtherPlatformOption(key.trim(), context.plan.platform)) {
        context.report(foreignOption(option, context));
        continue;
      }
      if (CLUSTER_KEY.test(key) && !hasOwnCluster && context.plan.platform === 'apache')
        reportClusterOption(option, context);
      if (CHECKPOINT_TUNING.test(key)) checkCheckpointTuning(option, under(option), context);
      if (CHAINING.includes(key)) checkChaining(option, under(option), context);
    }
  },
});

/** A client that deploys a cluster for each job hands it the script's settings. */
function startsOwnCluster(options: readonly ast.Option[], environment: Environment): boolean {
  const target = options.findLast(({ key }) => key.value === 'execution.target')?.value.value;
  const stated = target ?? environment.options.get('execution.target');
  if (stated !== undefined) return !/^(remote|embedded|\w+-session)$/i.test(stated.trim());
  return options.some(({ key }) => /^(yarn|kubernetes)\./.test(key.value));
}

function reportClusterOption(option: ast.Option, { report }: RuleContext): void {
  report({
    at: option,
    message: `\`${option.key.value}\` is a cluster setting, and SET does not change a running cluster`,
    notes: [
      'the JobManager and TaskManagers read it when their processes start; SET accepts it all the same',
    ],
    help: "move it to the cluster's config.yaml (or the deployment's `flinkConfiguration`) and restart the cluster",
  });
}

function whyNoCheckpoints(settings: OptionMap, { hasClusterConfig }: Environment): string | undefined {
  if (isBatch(settings)) return 'batch jobs take no checkpoints';
  const isUnset = hasClusterConfig && !settings.has('execution.checkpointing.interval');
  return isUnset ? 'neither the script nor the cluster sets a checkpoint interval' : undefined;
}

function checkCheckpointTuning(option: ast.Option, jobs: readonly OptionMap[], context: RuleContext): void {
  const reasons = jobs.map((settings) => whyNoCheckpoints(settings, context.environment));
  if (reasons.length === 0 || reasons.includes(undefined)) return;
  context.report({
    at: option,
    message: `\`${option.key.value}\` has no effect: ${reasons[0]}`,
    help: jobs.every(isBatch)
      ? 'remove it'
      : "turn checkpoints on with `SET 'execution.checkpointing.interval' = '1 min';`, or remove it",
  });
}

function checkChaining(option: ast.Option, jobs: readonly OptionMap[], { report }: RuleContext): void {
  if (!jobs.some((settings) => !booleanSetting(settings, option.key.value, true))) return;
  report({
    at: option,
    severity: 'info',
    message: 'operator chaining is off, so every row is serialized between every two operators',
    notes: ['this shows which operator causes back pressure, and costs throughput for as long as it stays'],
    help: 'remove the SET once the slow operator is found',
  });
}
