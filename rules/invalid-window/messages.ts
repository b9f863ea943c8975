import { textOf, type Report } from '../../src/lint/rule-api.js';
import { asTimestamp, code, listOf, quotedSql } from '../shared/messages.js';
import { explainMissingTime } from '../shared/time/missing-time.js';
import type { RefusalOf } from '../shared/report-refusals.js';

type Refusal = RefusalOf<'window'>;
type Text = Omit<Report, 'at'>;
type Messages = { [Problem in Refusal['problem']]: (refusal: Refusal & { problem: Problem }) => Text };

const MINUTE = "INTERVAL '1' MINUTE";
const hasStep = (name: string): boolean => name === 'HOP' || name === 'CUMULATE';
const stepName = (name: string): string => (name === 'HOP' ? 'slide' : 'step');
const intervals = (name: string): string => (hasStep(name) ? `${MINUTE}, INTERVAL '1' HOUR` : MINUTE);
const lengths = (name: string): string =>
  hasStep(name) ? `a ${stepName(name)} and a size` : name === 'SESSION' ? 'a gap' : 'a size';
const tableCall = (name: string): string => `${name}(TABLE t, DESCRIPTOR(ts), ${intervals(name)})`;
const windowFunctionOf = (auxiliary: string): string => auxiliary.replace(/_.*/, '');

export const messages: Messages = {
  'not-time-attribute': ({ name, missing, at }) => ({
    message:
      missing.cause === 'no-watermark'
        ? `${name} needs a time attribute, but ${code(`${missing.table}.${missing.column}`)} has no watermark`
        : `${name} needs a time attribute, but ${code(missing.name)} is not one`,
    ...explainMissingTime(missing, at),
  }),
  'time-type': ({ name, type, at }) => ({
    message: `${name} needs a TIMESTAMP or TIMESTAMP_LTZ column, but ${quotedSql(at)} is ${type}`,
    label: `this is ${type}`,
    help: `add a computed column to the table, such as ${code(`event_time AS ${asTimestamp(textOf(at), type)}`)}, and declare a WATERMARK for it`,
  }),
  signature: ({ name }) => ({
    message: `${name} takes a table, a DESCRIPTOR${hasStep(name) ? ',' : ' and'} ${lengths(name)}, in this order`,
    label: 'the arguments do not match',
    help: `write it as ${tableCall(name)}`,
  }),
  'group-signature': ({ name }) => ({
    message: `in GROUP BY, ${name} takes a time attribute${hasStep(name) ? ',' : ' and'} ${lengths(name)}`,
    label: 'wrong number of arguments',
    help: `write it as ${name}(ts, ${intervals(name)}); only the window table functions take an offset`,
  }),
  'no-table': ({ name, at }) => ({
    message: `the first argument of ${name} needs the keyword TABLE`,
    help: `write TABLE ${textOf(at)}`,
  }),
  'no-descriptor': ({ name, at }) => ({
    message: `the time column of ${name} must be inside DESCRIPTOR`,
    help: `write DESCRIPTOR(${textOf(at)})`,
  }),
  'mixed-arguments': ({ name }) => ({
    message: `this call of ${name} has both named and positional arguments`,
    help: `name all arguments or none, as in ${tableCall(name)}`,
  }),
  'parameter-name': ({ name, at, parameters }) => ({
    message: `${name} has no parameter ${quotedSql(at)}`,
    help: `its parameters are ${listOf(parameters)}, in upper case`,
  }),
  'partition-by': ({ name }) => ({
    message: `the table of ${name} cannot have PARTITION BY`,
    label: 'only SESSION is partitioned',
    help: 'remove PARTITION BY, and put the columns in the GROUP BY of the query',
  }),
  'order-by': ({ name }) => ({
    message: `the table of ${name} cannot have ORDER BY`,
    help: 'remove ORDER BY: the DESCRIPTOR names the time column',
  }),
  'not-interval': ({ name, at }) => ({
    message: `${name} needs an interval, but ${quotedSql(at)} is not one`,
    help: `write the length with its unit, such as ${MINUTE}`,
  }),
  'not-constant': ({ name }) => ({
    message: `the length of a ${name} window must be an interval literal`,
    label: 'this is an expression',
    help: `write a single literal, such as ${MINUTE}`,
  }),
  months: ({ name }) => ({
    message: `a ${name} window cannot be measured in months or years`,
    label: 'months differ in length',
    help: "use days, such as INTERVAL '30' DAY, or group by DATE_FORMAT(ts, 'yyyy-MM') for calendar months",
  }),
  'not-positive': ({ name }) => ({
    message: `the length of a ${name} window must be greater than zero`,
    help: `write a positive interval, such as ${MINUTE}`,
  }),
  'not-multiple': ({ name, step, isSwapped }) => ({
    message: `the size of this ${name} window is not a multiple of its ${stepName(name)}`,
    label: 'the size',
    related: [{ at: step, text: `the ${stepName(name)}` }],
    help: isSwapped
      ? `swap the two intervals: the ${stepName(name)} comes before the size`
      : `choose a ${stepName(name)} that divides the size, as in ${tableCall(name)}`,
  }),
  'large-offset': ({ name }) => ({
    message: `the offset of a ${name} window must be smaller than its size`,
    label: 'the second interval is the offset',
    help: 'use a smaller offset; for windows that overlap, use HOP',
  }),
  'two-windows': () => ({
    message: 'GROUP BY can have only one window',
    label: 'the second window',
    help: 'write a query for each window',
  }),
  'grouping-sets': ({ name }) => ({
    message: 'a group window cannot be combined with ROLLUP, CUBE or GROUPING SETS',
    help: `read from TABLE(${tableCall(name)}), and write GROUP BY window_start, window_end, ROLLUP (…)`,
  }),
  'outside-group-by': ({ name }) => ({
    message: `${name} can be used only in GROUP BY or as a table function`,
    help: `to select the bounds of a group window, use ${name}_START and ${name}_END`,
  }),
  'no-group-window': ({ name }) => ({
    message: `${name} needs a ${windowFunctionOf(name)} window in the GROUP BY of the same SELECT`,
    help: `add ${windowFunctionOf(name)}(…) with the same arguments to GROUP BY; after a window table function, select window_start, window_end or window_time instead`,
  }),
  'other-arguments': ({ name, window }) => ({
    message: `${name} does not match the window in GROUP BY`,
    related: [{ at: window, text: 'the window' }],
    help: 'use the same kind of window, and write its arguments in exactly the same way',
  }),
  misplaced: ({ name }) => ({
    message: `${name} cannot be used in WHERE, in GROUP BY or inside an aggregate function`,
    help: `group by ${windowFunctionOf(name)}(…), and use ${name} in the select list or in HAVING`,
  }),
  'not-group-window': ({ name }) => ({
    message: `${name} cannot be used in GROUP BY`,
    help: `read from TABLE(${tableCall(name)}), and write GROUP BY window_start, window_end`,
  }),
  'needs-event-time': ({ name }) => ({
    message: `${name} needs event time, but its argument is processing time`,
    help: `use a column that has a WATERMARK${name.endsWith('ROWTIME') ? `, or call ${windowFunctionOf(name)}_PROCTIME` : ''}`,
  }),
  'proctime-in-batch': ({ name }) => ({
    message: `${name} cannot use processing time in batch mode`,
    help: 'use a timestamp that is stored in the table',
  }),
  'session-in-batch': () => ({
    message: 'SESSION windows are not supported in batch mode',
    help: "add `SET 'execution.runtime-mode' = 'streaming';`",
  }),
  'session-release': () => ({
    message: 'the SESSION table function needs Flink 1.19 or later',
    help: `use the group window instead: GROUP BY SESSION(ts, ${MINUTE})`,
  }),
  'watermark-in-batch': () => ({
    message: 'CURRENT_WATERMARK cannot be used in batch mode',
    help: 'remove the call: a batch job has no watermarks and no late rows',
  }),
  'cannot-fire': ({ name }) => ({
    message: `this ${name} window cannot fire early or late`,
    label: "'table.exec.emit.early-fire.enabled' or 'table.exec.emit.late-fire.enabled' is set",
    help: 'reset the option, or use GROUP BY TUMBLE(…) or GROUP BY HOP(…); for early results, CUMULATE needs no option',
  }),
  'missing-option': ({ option }) => ({
    message: `early or late firing is enabled for this window, but ${code(option)} is not set`,
    help: `add \`SET '${option}' = '10 s';\``,
  }),
  'small-lateness': () => ({
    message: 'the allowed lateness of this window is shorter than the delay of its late firing',
    help: "set 'table.exec.emit.allow-lateness' to at least the value of 'table.exec.emit.late-fire.delay'",
  }),
};

export const fixDescriptions = {
  table: 'add TABLE',
  descriptor: 'put the column in DESCRIPTOR',
  upperCase: 'write the parameter name in upper case',
  swap: 'swap the two intervals',
};

export function describeWindowRefusal(refusal: Refusal): Text {
  return (messages[refusal.problem] as (refusal: Refusal) => Text)(refusal);
}
