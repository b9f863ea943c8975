import type { Platform, Runner } from '../catalog/environment.js';
import type { OptionMap } from '../catalog/relation.js';
import type { Span } from '../source/span.js';
import type { Script, Statement } from '../syntax/ast.js';
import type { RelationReference, UnresolvedName } from './bind/binder.js';
import type { QueryBlock } from './logical/rel.js';
import type { Join, Operator } from './operator.js';
import type { RefusedUpdates } from './properties/changelog/refused-updates.js';

/** One query with its sink, if it has one. A statement set has one for each INSERT. */
export interface StatementPlan {
  /** The INSERT, query, CREATE TABLE AS or CREATE VIEW. */
  readonly node: Span;
  /** The statement at the top of `script` that holds it. */
  readonly statement: Statement;
  readonly script: Script;
  /** False for a view that nothing uses, which is planned so that its hazards are seen. */
  readonly job: boolean;
  readonly batch: boolean;
  /** Those of `script`. */
  readonly platform: Platform;
  readonly runner: Runner | undefined;
  /** The job options that take effect. The other platform's keys are left out. */
  readonly settings: OptionMap;
  readonly root: Operator;
  /** Each operator once, inputs first. */
  readonly operators: readonly Operator[];
  /** The runs of regular joins on one key, which a multi-way join could replace. */
  readonly joinChains: readonly (readonly Join[])[];
  readonly refusedUpdates: readonly RefusedUpdates[];
}

/** An operator of a streaming statement. One in a view comes once for each statement that uses the view. */
export interface Planned<T extends Operator = Operator> {
  readonly operator: T;
  readonly statement: StatementPlan;
}

export interface ScriptPlan {
  readonly script: Script;
  readonly platform: Platform;
  /** Undefined where neither the user nor the script tells. */
  readonly runner: Runner | undefined;
  readonly statements: readonly StatementPlan[];
  /**
   * The operators that the script answers for: those of its own streaming statements, and those in its views as the
   * statements of neighbouring files use them.
   */
  readonly operators: readonly Planned[];
  readonly joins: readonly Planned<Join>[];
  /** Each SELECT that was planned, in this script or in a view that it reads. */
  readonly blocks: readonly QueryBlock[];
  /** Each use of a table or view that has DDL, in this script or in a view that it reads. */
  readonly references: readonly RelationReference[];
  readonly unresolved: readonly UnresolvedName[];
  /** Tables that are read or written and have no DDL, sorted. */
  readonly unknownTables: readonly string[];
  /** Statements that are past flint's limits, and so have no plan. */
  readonly refused: readonly { readonly node: Span; readonly reason: string }[];
}
