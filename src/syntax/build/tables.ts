import type {
  ColumnDefinition,
  CreateTable,
  Distribution,
  Like,
  OptionList,
  TableChange,
  TableElement,
} from '../ast.js';
import type * as P from '../generated/parse-tree.js';
import * as R from '../generated/rules.js';
import * as T from '../generated/token-types.js';
import { isUnresolvedPlaceholder, type Token } from '../lexer/token.js';
import { expression } from './expressions.js';
import { tokenLiteral } from './literals.js';
import { firstPart, identifiers, name, options, text, withOptions } from './names.js';
import { query } from './queries.js';
import type { StatementSpan } from './statements.js';
import {
  asToken,
  hasToken,
  optional,
  directTokens,
  reject,
  required,
  spanOf,
  upperText,
  type ParseTree,
} from './parse-tree.js';
import { dataType } from './types.js';

/** Enough type keywords for the error to say that a data type is expected. */
const SOME_TYPES = [T.BIGINT, T.BOOLEAN, T.DOUBLE, T.STRING, T.TIMESTAMP];

/** `head` is the rule that holds the words before TABLE. */
export function createTable(rule: P.CreateTableContext, head: ParseTree, range: StatementSpan): CreateTable {
  const written = rule.tableElements()?.tableElement() ?? [];
  const visible = written.filter((element) => !isOnlyPlaceholder(element));
  for (const element of visible) checkColumn(element.column(), rule.query() !== null);
  const partitions = rule.partitionedBy()?.column() ?? [];
  const typedPartitions = partitions.filter((partition) => partition.dataType());
  const hiveClauses = rule.hiveClause();
  const mode = rule.refreshClause().find((clause) => hasToken(clause, T.REFRESH_MODE));
  // With a spread, V8 would store this many fields in a hash table of five times the size.
  return {
    kind: 'create-table',
    source: range.source,
    start: range.start,
    end: range.end,
    terminatorEnd: range.terminatorEnd,
    name: name(rule.name()),
    temporary: hasToken(head, T.TEMPORARY),
    ifNotExists: rule.ifNotExists() !== null,
    replace: hasToken(head, T.REPLACE) || hasToken(head, T.ALTER),
    materialized: hasToken(rule, T.MATERIALIZED),
    refreshMode: mode && (hasToken(mode, T.FULL) ? 'FULL' : 'CONTINUOUS'),
    hive: hasToken(rule, T.EXTERNAL) || hiveClauses.length > 0 || typedPartitions.length > 0,
    elements: [
      ...visible.flatMap((element) => tableElements(element)),
      ...typedPartitions.map((part) => column(part)),
    ],
    uniqueConstraints: visible.flatMap((element) => {
      const constraint = element.tableConstraint() ?? element.column()?.columnConstraint();
      return constraint && hasToken(constraint, T.UNIQUE) ? [spanOf(constraint)] : [];
    }),
    partitionedBy: partitions.map((partition) => firstPart(partition.name())),
    distribution: optional(rule.distributedBy(), (clause) => distribution(clause.buckets())),
    options: optional(rule.withOptions(), withOptions) ?? tableProperties(hiveClauses),
    like: optional(rule.like(), like),
    query: optional(rule.query(), query),
    incomplete: visible.length < written.length,
  };
}

function distribution(rule: P.BucketsContext): Distribution {
  const count = optional(rule.bucketCount(), (clause) => tokenLiteral(clause.count().first));
  return { kind: 'distribution', ...spanOf(rule), keys: identifiers(rule.identifierList()), count };
}

function isOnlyPlaceholder(rule: ParseTree): boolean {
  return rule.first === rule.last && isUnresolvedPlaceholder(rule.first);
}

/**
 * Rejects a dotted column name or a missing type. The grammar allows both, because ALTER TABLE and CREATE TABLE … AS
 * SELECT use the same rule.
 */
function checkColumn(rule: P.ColumnContext | null, hasQuery: boolean): void {
  if (!rule) return;
  const [dot] = directTokens(rule.name());
  if (dot) reject(dot);
  if (!hasQuery && !rule.dataType() && !rule.expression()) reject(tokenAfterName(rule), SOME_TYPES);
}

function tokenAfterName(rule: P.ColumnContext): Token {
  const element = required(rule.parent);
  const siblings = required(element.parent).children;
  return rule.comment()?.first ?? required(asToken(siblings[siblings.indexOf(element) + 1]));
}

function tableProperties(clauses: readonly P.HiveClauseContext[]): OptionList | undefined {
  const clause = clauses.find((candidate) => hasToken(candidate, T.TBLPROPERTIES));
  return (
    clause && { kind: 'option-list', ...spanOf(clause), options: options(required(clause.optionList())) }
  );
}

function tableElements(rule: P.TableElementContext, position?: ColumnDefinition['position']): TableElement[] {
  const [watermark, constraint] = [rule.watermark(), rule.tableConstraint()];
  if (watermark) {
    const parts = { column: firstPart(watermark.name()), expression: expression(watermark.expression()) };
    return [{ kind: 'watermark', ...spanOf(rule), ...parts }];
  }
  if (constraint) {
    const columns = identifiers(constraint.identifierList());
    const enforced = isEnforced(constraint.enforcement());
    return hasToken(constraint, T.PRIMARY)
      ? [{ kind: 'primary-key', ...spanOf(rule), columns, enforced }]
      : [];
  }
  const written = required(rule.column());
  const definition = column(written, position);
  const key = written.columnConstraint();
  if (!key || !hasToken(key, T.PRIMARY)) return [definition];
  return [
    definition,
    {
      kind: 'primary-key',
      ...spanOf(key),
      columns: [definition.name],
      enforced: isEnforced(key.enforcement()),
    },
  ];
}

function isEnforced(rule: P.EnforcementContext | null): boolean {
  return rule === null || rule.first.type === T.ENFORCED;
}

function column(rule: P.ColumnContext, position?: ColumnDefinition['position']): ColumnDefinition {
  const { source, start, end } = spanOf(rule);
  const metadata = rule.metadata();
  return {
    kind: 'column-definition',
    source,
    start,
    end: typeof position === 'object' ? position.end : end,
    name: firstPart(rule.name()),
    type: optional(rule.dataType(), dataType),
    computed: optional(rule.expression(), expression),
    metadata: metadata
      ? { key: optional(metadata.string(), text)?.value, virtual: hasToken(metadata, T.VIRTUAL) }
      : undefined,
    position,
  };
}

function like(rule: P.LikeContext): Like {
  const choices = rule.likeOption().map((option) => ({
    strategy: upperText(option.first) as Like['options'][number]['strategy'],
    feature: upperText(option.last),
  }));
  return { kind: 'like', ...spanOf(rule), table: name(rule.name()), options: choices };
}

export function tableChange(rule: P.AlterTableContext): TableChange {
  const change = rule.children.at(-1);
  if (change?.id === R.renameTo) return { kind: 'rename', to: name(change.name()) };
  if (change?.id === R.renameColumn) return renameColumnClause(change);
  if (change?.id === R.addOrModify) return addOrModify(change);
  if (change?.id === R.dropColumns) return dropColumns(change);
  if (change?.id === R.setOptions) return { kind: 'set', options: options(change.optionList()) };
  if (change?.id === R.resetOptions) return { kind: 'reset', keys: change.string_().map(text) };
  const buckets = rule.otherTableChange()?.buckets();
  if (buckets) {
    const kind = hasToken(rule.otherTableChange(), T.ADD) ? 'add-distribution' : 'modify-distribution';
    return { kind, distribution: distribution(buckets) };
  }
  return change?.id === R.query ? { kind: 'query', query: query(change) } : { kind: 'other' };
}

/** A change inside a ROW leaves the table's own columns as they are. */
function isNested(rule: P.NameContext | undefined): boolean {
  return rule !== undefined && rule.children.length > 1;
}

function renameColumnClause(rule: P.RenameColumnContext): TableChange {
  const [from, to] = [required(rule.name(0)), required(rule.name(1))];
  return isNested(from)
    ? { kind: 'other' }
    : { kind: 'rename-column', from: firstPart(from), to: firstPart(to) };
}

function addOrModify(rule: P.AddOrModifyContext): TableChange {
  const elements = rule.placedElement().flatMap((placed) => {
    const element = placed.tableElement();
    const written = element.column();
    if (written && !written.dataType() && !written.expression()) reject(written.last);
    const position = hasToken(placed, T.FIRST) ? 'first' : optional(placed.name(), firstPart);
    return isNested(written?.name()) ? [] : tableElements(element, position);
  });
  return { kind: hasToken(rule, T.ADD) ? 'add' : 'modify', elements };
}

function dropColumns(rule: P.DropColumnsContext): TableChange {
  if (hasToken(rule, T.WATERMARK)) return { kind: 'drop-watermark' };
  // The primary key is the only constraint that Flink keeps.
  if (hasToken(rule, T.PRIMARY) || hasToken(rule, T.CONSTRAINT)) return { kind: 'drop-primary-key' };
  const names = rule.nameList()?.name() ?? [required(rule.name())];
  if (rule.children.length === 2 && rule.last.type === T.DISTRIBUTION) return { kind: 'drop-distribution' };
  return { kind: 'drop-columns', columns: names.filter((path) => !isNested(path)).map(firstPart) };
}
