// Checks that a CREATE TABLE does not declare again what its LIKE clause includes.
import type { Relation, Table } from '../../../catalog/relation.js';
import type * as ast from '../../../syntax/ast.js';
import { firstRepeat } from '../columns.js';
import type { RefuseDdl } from './refusal.js';

const CAN_BE_OVERWRITTEN = ['GENERATED', 'METADATA', 'OPTIONS', 'WATERMARKS'];

export function checkLike(
  node: ast.CreateTable,
  like: ast.Like,
  base: Relation | undefined,
  refuse: RefuseDdl,
): void {
  const [repeated] = firstRepeat(like.options, ({ feature }) => feature) ?? [];
  const illegal =
    repeated ??
    like.options.find(
      ({ strategy, feature }) => strategy === 'OVERWRITING' && !CAN_BE_OVERWRITTEN.includes(feature),
    );
  if (illegal)
    return refuse({
      kind: 'like-option',
      at: like,
      feature: illegal.feature,
      repeated: illegal === repeated,
    });
  if (!base || base.origin === 'sibling') return;
  if (base.kind === 'view') refuse({ kind: 'view', at: like.table, name: base.name, statement: 'LIKE' });
  else checkConflicts(node, like, base, refuse);
}

function featureOf({ computed, metadata }: ast.ColumnDefinition): string | undefined {
  return computed ? 'GENERATED' : metadata ? 'METADATA' : undefined;
}

function checkConflicts(node: ast.CreateTable, like: ast.Like, base: Table, refuse: RefuseDdl): void {
  const strategyOf = (wanted: string): string =>
    (
      like.options.find(({ feature }) => feature === wanted) ??
      like.options.find(({ feature }) => feature === 'ALL')
    )?.strategy ?? (wanted === 'OPTIONS' ? 'OVERWRITING' : 'INCLUDING');
  const inherited = new Map(base.columns.all.map((column) => [column.name.text, column]));
  for (const at of node.elements) {
    if (at.kind === 'primary-key') {
      if (base.primaryKey && strategyOf('CONSTRAINTS') === 'INCLUDING')
        refuse({ kind: 'inherited', at, what: 'a primary key', option: 'EXCLUDING CONSTRAINTS' });
      else checkInheritedKey(at, node, base, refuse);
    } else if (at.kind === 'watermark') {
      const strategy = strategyOf('WATERMARKS');
      const overwrites = strategy === 'OVERWRITING' && base.watermark?.column.text === at.column.text;
      if (base.watermark && strategy !== 'EXCLUDING' && !overwrites)
        refuse({ kind: 'inherited', at, what: 'a watermark', option: 'EXCLUDING WATERMARKS' });
      else checkInheritedRowtime(at.column, node, inherited.get(at.column.text), strategyOf, refuse);
    } else {
      const column = inherited.get(at.name.text);
      const feature = column && featureOf(column);
      const strategy = feature ? strategyOf(feature) : 'INCLUDING';
      if (!column || strategy === 'EXCLUDING' || (strategy === 'OVERWRITING' && feature === featureOf(at)))
        continue;
      const option = feature && `${feature === featureOf(at) ? 'OVERWRITING' : 'EXCLUDING'} ${feature}`;
      refuse({ kind: 'inherited', at: at.name, what: 'the column', name: at.name.text, option });
    }
  }
  const [partition] = node.partitionedBy;
  if (partition && base.partitionedBy.length > 0 && strategyOf('PARTITIONS') === 'INCLUDING')
    refuse({ kind: 'inherited', at: partition, what: 'partitions', option: 'EXCLUDING PARTITIONS' });
  const at = node.options?.options.find(({ key }) => base.options.get(key.value)?.node)?.key;
  if (at && strategyOf('OPTIONS') === 'INCLUDING')
    refuse({ kind: 'inherited', at, what: 'the option', name: at.value, option: 'OVERWRITING OPTIONS' });
}

/** Of the inherited columns, a new watermark sees only the physical ones. */
function checkInheritedRowtime(
  at: ast.Identifier,
  node: ast.CreateTable,
  column: ast.ColumnDefinition | undefined,
  strategyOf: (feature: string) => string,
  refuse: RefuseDdl,
): void {
  const feature = column && featureOf(column);
  if (!feature || strategyOf(feature) === 'EXCLUDING' || node.incomplete) return;
  const mayBeOwn = node.elements.some(
    (each) => each.kind === 'column-definition' && (each.name.templated || each.name.text === at.text),
  );
  if (!mayBeOwn) refuse({ kind: 'inherited-rowtime', at, name: at.text, feature, apacheOnly: true });
}

/** A key makes the statement's own columns NOT NULL, but not the inherited ones. */
function checkInheritedKey(key: ast.PrimaryKey, node: ast.CreateTable, base: Table, refuse: RefuseDdl): void {
  const isNullable = ({ text }: ast.Identifier): boolean =>
    !base.primaryKey?.columns.some((column) => column.text === text) &&
    base.columns.all.some(
      ({ name, type, metadata }) =>
        name.text === text && !metadata && type?.name !== 'UNKNOWN' && type?.notNull === false,
    );
  const at = node.incomplete || !base.complete ? undefined : key.columns.find(isNullable);
  if (at) refuse({ kind: 'nullable-key', at, name: at.text, apacheOnly: true });
}
