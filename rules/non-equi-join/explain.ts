import { keylessCause, type Join, type KeylessCause, type Report } from '../../src/lint/rule-api.js';

interface Wording {
  readonly reason: string;
  /** Under the condition. */
  readonly label: string;
  readonly help: string;
}

const LOOKUP = 'if one side is a table in a database, use a lookup join (FOR SYSTEM_TIME AS OF)';

const WORDINGS: Readonly<Record<KeylessCause['kind'], Wording>> = {
  cross: {
    reason: 'it is a cross join, with no condition between its inputs',
    label: '',
    help: `add an equality between the inputs, or first join the table that links them; ${LOOKUP}`,
  },
  pinned: {
    reason: 'its key is pinned to a constant, so Flink drops the equality',
    label: 'a constant decides this',
    help: `join on a column that varies as well, since rows with one key value cannot be spread; ${LOOKUP}`,
  },
  or: {
    reason: 'an equality under OR is no hash key',
    label: 'no equality holds in every branch',
    help: 'write one keyed join for each branch under UNION ALL, each leaving out the earlier ones: ON a = b, then ON c = d AND (a = b) IS NOT TRUE',
  },
  mixed: {
    reason: 'its equality has both inputs in one operand, so it is no hash key',
    label: 'each operand has to read one input only',
    help: 'rearrange the equality so that each operand reads one input: a.x = b.y + 5 for a.x - b.y = 5',
  },
  range: {
    reason: 'a range is no hash key',
    label: 'a range, not an equality',
    help: `add an equality on a bucket that matching rows share, such as FLOOR(x / 100) or the day, with a row for each bucket that a range covers; ${LOOKUP}`,
  },
  other: {
    reason: 'its condition has no equality between the inputs',
    label: 'not an equality',
    help: `add an equality that all matching rows satisfy, such as on a prefix, a region or a bucket; ${LOOKUP}`,
  },
};

const UNLUCKY_ORDER = {
  reason: 'no equality links its inputs until a later table is joined',
  note: 'Flink joins tables in the order of FROM, unless join reordering is turned on',
};

/** `betterOrder` names the inputs in an order that gives each join a key. */
export function explain(join: Join, betterOrder?: readonly string[]): Omit<Report, 'at'> {
  const label = 'no hash key, so parallelism 1';
  const subject = subjectOf(join);
  if (betterOrder) {
    return {
      label,
      message: `${subject} runs on one subtask: ${UNLUCKY_ORDER.reason}`,
      notes: [UNLUCKY_ORDER.note],
      help: `join the tables in the order ${betterOrder.join(', ')}, so that each step has a key`,
    };
  }
  const cause = keylessCause(join);
  const wording = { ...WORDINGS[cause.kind], ...particulars(join, cause) };
  return {
    label,
    message: `${subject} runs on one subtask: ${wording.reason}`,
    related: 'condition' in cause ? [{ at: cause.condition.node, text: wording.label }] : [],
    notes: [
      'Flink spreads a join over subtasks by the equalities between its inputs, whatever the parallelism',
    ],
    help: wording.help,
  };
}

function subjectOf({ kind, origin }: Join): string {
  if (origin.kind === 'subquery') return "this subquery's join";
  if (origin.kind === 'set-operation') return `this ${origin.syntax.operator}`;
  return kind === 'interval-join' || kind === 'window-join' ? `this ${kind.replace('-', ' ')}` : 'this join';
}

/** Where the kind of join says more than its condition does. */
function particulars({ kind, origin, joinType }: Join, cause: KeylessCause): Partial<Wording> {
  if (cause.kind === 'pinned' || cause.kind === 'mixed') return {};
  if (origin.kind === 'subquery') {
    const help =
      cause.kind === 'or'
        ? 'write one subquery for each branch of the OR, each correlated by its equality'
        : 'correlate it by an equality as well, or compute the value with an OVER window that has PARTITION BY';
    return { reason: 'it is correlated by no equality that Flink can hash by', help };
  }
  if (origin.kind === 'from' && origin.syntax.right.kind === 'unnest') {
    return {
      reason: 'UNNEST of a constant is a table of its own to Flink, so this is a cross join',
      help: 'make the array a column first, which needs no join: FROM (SELECT *, ARRAY[…] AS items FROM t) CROSS JOIN UNNEST(items)',
    };
  }
  if (cause.kind === 'or') {
    const help =
      'join once for each branch of the OR, each on its equality, and combine the results with COALESCE if a row has one match at most';
    return joinType === 'inner' ? {} : { help };
  }
  if (kind === 'interval-join' || kind === 'window-join') {
    const bounds = kind === 'interval-join' ? 'time bounds' : 'window_start and window_end';
    return {
      reason: `${bounds} are no hash key`,
      help: `add an equality between the inputs beside the ${bounds}, such as on an id or a region`,
    };
  }
  if (cause.kind === 'cross' && joinType !== 'inner') {
    return {
      reason: 'its ON clause has no condition between the inputs',
      help: 'put an equality between the inputs into ON; one in WHERE is no key while the join stays outer',
    };
  }
  return {};
}
