import {
  defineRule,
  isUnbounded,
  sourcesUnder,
  type Join,
  type Operator,
  type Report,
  type Source,
} from '../../src/lint/rule-api.js';
import { assumedStreams, code, listOf } from '../shared/messages.js';
import { lookUp } from './fix.js';

export default defineRule({
  name: 'missed-lookup-join',
  severity: 'warning',
  summary: 'A stream is in a regular join with a database table, which is read once and never refreshed.',
  fixable: true,
  check({ plan, report }) {
    for (const { operator: join } of plan.joins) {
      if (join.kind !== 'regular-join' && join.kind !== 'multi-join') continue;
      const tables = join.inputs.flatMap(snapshotsIn);
      if (tables.length > 0 && join.inputs.some(({ boundedness: extent }) => isUnbounded(extent)))
        report(describe(join, tables));
    }
  },
});

/** The database tables of an input that has no stream in it. One that the user calls static needs no refreshing. */
function snapshotsIn(input: Operator): Source[] {
  if (input.boundedness !== 'finite' && input.boundedness !== 'few') return [];
  const sources = sourcesUnder(input).filter(({ role }) => role === 'stream');
  if (sources.some(({ boundedness: extent }) => extent !== 'finite')) return [];
  return sources.filter(({ facts, scan }) => facts?.readsSnapshotOnce && !scan.declaredBounded);
}

function describe(join: Join, tables: readonly Source[]): Report {
  const names = listOf(tables.map(({ name }) => code(name)));
  const message = `this join reads ${names} once, when the job starts, and never sees a later change`;
  const [table] = tables;
  const fix = lookUp(join);
  const canLookUp = tables.every(({ facts }) => facts?.lookup !== 'none');
  const needs = join.inputStates.some(({ syntax }) => syntax?.ttlHint)
    ? ', and take its inputs out of the STATE_TTL hint'
    : ', with the table alone on the right of an inner or left join and an equality on its key';
  return {
    at: join.node,
    message: [message, assumedStreams(join.inputs)].filter(Boolean).join('; '),
    label: 'a regular join, not a lookup',
    related: tables.flatMap(({ options }) => {
      const at = options.get('connector')?.node;
      return at ? [{ at, text: 'a scan of this table ends' }] : [];
    }),
    help: canLookUp
      ? `make it a lookup join: JOIN ${table?.name ?? ''} FOR SYSTEM_TIME AS OF a PROCTIME() column of the stream${fix ? '' : needs}; or read the table's changes with a CDC connector`
      : "read the table's changes with a CDC connector",
    fix,
  };
}
