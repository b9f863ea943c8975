// Classifies state by what its rows mean to the job. This decides whether a TTL may expire them.
import { inputOf, isJoin, unhandledKind, type Join, type Operator } from '../../operator.js';
import type { Column } from '../../scalar/scalar.js';
import { isUpdating } from '../changelog/change-kinds.js';
import { isUnbounded } from '../boundedness.js';
import { identifiesRow } from '../identifies-row.js';

/**
 * - `events`: the rows of a stream, or results computed from them. Only these are meant to expire.
 * - `keyed`: a keyed table that is not a dimension table, and results computed only from keyed tables.
 * - `dimension`: a keyed table that is joined on its own unique key, and the state that produces it.
 * - `bounded`: a bounded input, whose rows are never written again.
 * - `versioned`: the versioned table of a temporal join, and the state that produces it.
 * - `changelog`: the last row per key, from which ChangelogNormalize creates retractions.
 * - `limit`: the row count of a LIMIT.
 */
export type StateRole = 'events' | 'keyed' | 'dimension' | 'bounded' | 'versioned' | 'changelog' | 'limit';

/** Whether other rows look up the rows in this state, no matter how long ago they were written. */
export const isDimension = (role: StateRole): boolean =>
  role === 'dimension' || role === 'bounded' || role === 'versioned';

/** Works out the role of each operator state in one statement. */
export class StateRoles {
  readonly #tables = new Set<Operator>();
  readonly #streamFed = new Set<Operator>();
  /** The operators that read an append-only stream with no primary key. */
  readonly #eventFed = new Set<Operator>();
  readonly #roles = new Map<Operator, readonly StateRole[]>();

  /** `operators` has inputs first. `partsOf` gives the binary joins that a join was merged from. */
  constructor(
    operators: readonly Operator[],
    private readonly partsOf: (join: Join) => readonly Join[],
  ) {
    for (const operator of operators) {
      const isEventFed =
        operator.kind === 'source'
          ? operator.role === 'stream' &&
            !operator.scan.primaryKey &&
            !isUpdating(operator) &&
            isUnbounded(operator.boundedness)
          : operator.inputs.some((input) => this.#eventFed.has(input));
      if (isEventFed) this.#eventFed.add(operator);
      if (this.#isKeyedTable(operator)) this.#tables.add(operator);
      if (this.#isStreamFed(operator)) this.#streamFed.add(operator);
    }
    const inherited = new Map<Operator, StateRole>();
    for (const operator of operators.toReversed()) {
      const above = inherited.get(operator);
      const roles = this.#ownRoles(operator).map((role) =>
        above && (role === 'events' || role === 'keyed') ? above : role,
      );
      this.#roles.set(operator, roles);
      for (const [side, input] of operator.inputs.entries()) {
        const role = roles[side];
        if (role === 'dimension' || role === 'versioned') inherited.set(input, role);
      }
    }
  }

  of(operator: Operator, side: number): StateRole {
    return this.#roles.get(operator)?.[side] ?? 'events';
  }

  #ownRoles(operator: Operator): StateRole[] {
    const joinRoles = isJoin(operator) ? this.#joinRoles(operator) : [];
    return operator.inputs.map((input, side) => {
      if (operator.kind === 'changelog-normalize') return 'changelog';
      if (operator.kind === 'limit') return 'limit';
      if (operator.kind === 'temporal-join' && side === 1) return 'versioned';
      // A small result that a stream keeps updating, such as a running total, is not a bounded input.
      if (this.#isReadOnce(input) || (isJoin(operator) && this.#hasBoundedBranch(input))) return 'bounded';
      return joinRoles[side] ?? (this.#eventFed.has(input) ? 'events' : 'keyed');
    });
  }

  #joinRoles(join: Join): StateRole[] {
    if (join.kind !== 'regular-join' && join.kind !== 'multi-join') return [];
    const keys = new Set<Column>(
      this.partsOf(join).flatMap((part) => part.keys.flatMap(({ left, right }) => [left, right])),
    );
    const isTable = (input: Operator): boolean => this.#tables.has(input);
    const isJoinedOnKey = (input: Operator): boolean => identifiesRow(input, keys);
    const streams = join.inputs.filter(({ boundedness }) => isUnbounded(boundedness));
    const allTables = streams.every(isTable);
    // If two tables are joined one to one, neither is a dimension table of the other.
    const hasFacts = streams.some((input) => !isTable(input) || !isJoinedOnKey(input));
    return join.inputs.map((input) => {
      if (!isTable(input)) return this.#eventFed.has(input) ? 'events' : 'keyed';
      // With no key, as in a range lookup or a nullable NOT IN, each event is compared with the whole table.
      if (hasFacts && (isJoinedOnKey(input) || (keys.size === 0 && !allTables))) return 'dimension';
      return allTables || !this.#eventFed.has(input) ? 'keyed' : 'events';
    });
  }

  /** Whether the operator's output is a table with one current row per key, rather than a stream of events. */
  #isKeyedTable(operator: Operator): boolean {
    const isTable = (input: Operator): boolean => this.#tables.has(input);
    switch (operator.kind) {
      case 'source':
        return operator.scan.primaryKey !== undefined;
      case 'deduplicate':
      case 'top-n':
        // Keeping the last row of each key makes a versioned view.
        return (
          operator.limit === 1 &&
          operator.partitionBy.length > 0 &&
          (operator.orderBy[0]?.descending === true || isTable(inputOf(operator)))
        );
      case 'calc':
      case 'changelog-normalize':
      case 'lookup-join':
      case 'temporal-join':
        return isTable(inputOf(operator));
      case 'group-aggregate':
        if (operator.origin === 'subquery' && operator.calls.length === 0) return isTable(inputOf(operator));
        return operator.groupKeys.length > 0 && isTable(inputOf(operator)) && !this.#eventFed.has(operator);
      case 'union':
        return operator.inputs.every(isTable);
      case 'regular-join':
      case 'multi-join':
      case 'delta-join':
        return operator.joinType === 'semi' || operator.joinType === 'anti'
          ? isTable(inputOf(operator))
          : operator.inputs.some(isTable) &&
              operator.inputs.every((input) => isTable(input) || !isUnbounded(input.boundedness));
      case 'values':
      case 'correlate':
      case 'table-function':
      case 'window-table-function':
      case 'interval-join':
      case 'window-join':
      case 'window-aggregate':
      case 'over-aggregate':
      case 'window-deduplicate':
      case 'window-top-n':
      case 'sort':
      case 'limit':
      case 'match-recognize':
      case 'sink-materializer':
      case 'sink':
        return false;
      default:
        return unhandledKind(operator);
    }
  }

  #isReadOnce(operator: Operator): boolean {
    return !isUnbounded(operator.boundedness) && !this.#streamFed.has(operator);
  }

  /**
   * Whether one branch of a union is bounded. For example, a file has the first rows of a table and a stream has the
   * rest.
   */
  #hasBoundedBranch(operator: Operator): boolean {
    if (operator.kind !== 'union' && operator.kind !== 'calc') return false;
    return operator.inputs.some((input) => this.#isReadOnce(input) || this.#hasBoundedBranch(input));
  }

  #isStreamFed(operator: Operator): boolean {
    if (operator.kind === 'source') return operator.role === 'stream' && isUnbounded(operator.boundedness);
    if (operator.kind === 'limit') return false;
    const inputs =
      operator.joinType === 'semi' || operator.joinType === 'anti' ? [inputOf(operator)] : operator.inputs;
    return inputs.some((input) => this.#streamFed.has(input));
  }
}
