// What the rows in a store are to the job, which decides whether a TTL may expire them.
import { inputOf, isJoin, type Join, type Operator } from '../../operator.js';
import type { Column } from '../../scalar/scalar.js';
import { isUpdating } from '../changelog/change-kinds.js';
import { isUnbounded } from '../boundedness.js';
import { identifiesRow } from '../identifies-row.js';

/**
 * - `events`: rows of a stream, or results of them. Only these are meant to expire.
 * - `keyed`: a keyed table that is not a dimension, and results of keyed tables alone.
 * - `dimension`: a keyed table that is joined on its own unique key, and the state that produces it.
 * - `bounded`: an input that ends, so its rows are never written again.
 * - `versioned`: the versioned table of a temporal join, and the state that produces it.
 * - `changelog`: the last row of each key, from which ChangelogNormalize makes retractions.
 * - `limit`: the row count of a LIMIT.
 */
export type StateRole = 'events' | 'keyed' | 'dimension' | 'bounded' | 'versioned' | 'changelog' | 'limit';

/** Whether other rows look these up, however long ago they were written. */
export const isDimension = (role: StateRole): boolean =>
  role === 'dimension' || role === 'bounded' || role === 'versioned';

/** The roles of one statement's stores. */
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
      // A few rows that a stream keeps updating, such as a running total, are written as long as the stream flows.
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
    const isFoundByKey = (input: Operator): boolean => identifiesRow(input, keys);
    const streams = join.inputs.filter(({ boundedness: extent }) => isUnbounded(extent));
    const allTables = streams.every(isTable);
    // Between tables that are joined one to one, neither is the dimension of the other.
    const hasFacts = streams.some((input) => !isTable(input) || !isFoundByKey(input));
    return join.inputs.map((input) => {
      if (!isTable(input)) return this.#eventFed.has(input) ? 'events' : 'keyed';
      // With no key, as in a range lookup or a nullable NOT IN, each event is compared with the whole table.
      if (hasFacts && (isFoundByKey(input) || (keys.size === 0 && !allTables))) return 'dimension';
      return allTables || !this.#eventFed.has(input) ? 'keyed' : 'events';
    });
  }

  /** Whether it holds the current row of each key of a table, as opposed to events. */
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
      default:
        return false;
    }
  }

  #isReadOnce(operator: Operator): boolean {
    return !isUnbounded(operator.boundedness) && !this.#streamFed.has(operator);
  }

  /** As where a file gives the first rows of a table, and a stream the later ones. */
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
