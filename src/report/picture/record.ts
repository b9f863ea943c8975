import type { LintResult } from '../../lint/lint.js';
import { explainRecords, type ExplainedOperator, type ExplainedStatement } from '../explain/record.js';
import { locationOf } from '../location.js';
import type { FindingRecord, Location } from '../record.js';
import { writtenAs } from '../written.js';
import { listingOf, type Listing } from './listing.js';

export interface PicturedOperator extends ExplainedOperator {
  readonly place: Location;
  /** Undefined for one that is not shown. */
  readonly listing: Listing | undefined;
}

export interface PicturedStatement extends ExplainedStatement {
  readonly operators: readonly PicturedOperator[];
}

/** All that the page shows, as plain data. */
export interface Picture {
  readonly files: readonly string[];
  readonly statements: readonly PicturedStatement[];
  readonly findings: readonly FindingRecord[];
}

export function picturedStatements({ plan, settings, scriptOf }: LintResult): PicturedStatement[] {
  return explainRecords(plan, settings).map((statement, index) => ({
    ...statement,
    operators: statement.operators.flatMap((operator) => {
      const planned = plan.statements[index]?.operators[operator.id];
      if (!planned) return [];
      const span = writtenAs(planned);
      const listing = operator.kind === 'calc' ? undefined : listingOf(span, scriptOf(span.source));
      return { ...operator, place: locationOf(span, {}), listing };
    }),
  }));
}

/** The operators that a finding is about: those written just there, or else the smallest one around it. */
export function subjectsOf(finding: Location, operators: readonly PicturedOperator[]): PicturedOperator[] {
  const around = operators.filter(({ place }) => encloses(place, finding));
  return around.filter(
    ({ place }) => !around.some((other) => encloses(place, other.place) && !encloses(other.place, place)),
  );
}

function encloses(outer: Location, inner: Location): boolean {
  return (
    outer.file === inner.file &&
    (outer.line - inner.line || outer.column - inner.column) <= 0 &&
    (outer.endLine - inner.endLine || outer.endColumn - inner.endColumn) >= 0
  );
}
