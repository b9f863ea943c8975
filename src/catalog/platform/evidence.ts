// Collects evidence of a script's platform from its syntax tree, so that comments and strings do not count.
import { SourceFile } from '../../source/source-file.js';
import { textOf } from '../../source/span.js';
import type { Name, Option, Query, Script, Statement } from '../../syntax/ast.js';
import { tokenize } from '../../syntax/tokens.js';
import { walk } from '../../syntax/walk.js';
import { hasConfluentOptions, SHARED_CONNECTORS } from './confluent.js';
import { CONNECTORS } from '../connectors/registry.js';
import type { Platform } from '../environment.js';
import { memoized } from '../../util/memo.js';
import { literalOption, toOptions } from '../options/options.js';
import type { OptionMap, OptionValue } from '../relation.js';
import { dbtSettings } from '../dbt/settings.js';

/** Connectors that only Ververica's and Alibaba's platforms have. */
const VENDOR_CONNECTORS = new Set([
  'mysql',
  'hologres',
  'sls',
  'odps',
  'datahub',
  'rds',
  'ots',
  'lindorm',
  'cloudhbase',
  'mq',
  'mq5',
]);

function isVendorConnector(connector: string): boolean {
  return VENDOR_CONNECTORS.has(connector) || (connector.startsWith('adb') && /^[\w.]*$/.test(connector));
}

export function isConfluentTable(options: OptionMap): boolean {
  const connector = literalOption(options, 'connector') ?? '';
  const mayBe = !options.has('connector') || SHARED_CONNECTORS.has(connector);
  return connector === 'confluent' || (mayBe && hasConfluentOptions(options));
}

/** Whether the table has a connector that Confluent Cloud lacks. */
export function isApacheTable(options: OptionMap): boolean {
  const connector = literalOption(options, 'connector') ?? '';
  if (connector === 'confluent' || SHARED_CONNECTORS.has(connector)) return false;
  return CONNECTORS.has(connector) || isVendorConnector(connector) || options.has('connector.type');
}

export function platformOfTables(tables: readonly OptionMap[]): Platform | undefined {
  if (tables.some(isConfluentTable)) return 'confluent';
  return tables.some(isApacheTable) ? 'apache' : undefined;
}

interface PlatformEvidence {
  /** What the options of CREATE TABLE, ALTER TABLE and a dbt model's table show. */
  readonly tablePlatform: Platform | undefined;
  /** The keys of SET and RESET, and the job options of a dbt model. */
  readonly jobOptions: readonly string[];
  readonly usesConfluentNames: boolean;
  readonly hasVendorConnector: boolean;
}

export const platformEvidenceIn = memoized((script: Script): PlatformEvidence => {
  const { statements, source } = script;
  const tables = [...statements.map(tableOptionsIn), dbtTableOptions(script)]
    .filter((options) => options.length > 0)
    .map((options) => toOptions(options));
  const unparsed = statements.filter(({ kind }) => kind === 'broken' || kind === 'skipped').map(tokenSignsIn);
  for (const { options } of unparsed) if (options.size > 0) tables.push(options);
  // Searching the text first avoids walking the tree of most scripts.
  const names = ['$rowtime', 'marketplace'].some((word) => source.text.includes(word))
    ? statements.map(namesUsedIn)
    : [];
  return {
    tablePlatform: platformOfTables(tables),
    jobOptions: [...statements.flatMap(jobOptionIn), ...dbtSettings(script).keys()],
    usesConfluentNames:
      names.some(({ read }) => read.some(isConfluentExample)) ||
      ([...names, ...unparsed].some(({ readsRowtime }) => readsRowtime) &&
        !names.some(({ definesRowtime }) => definesRowtime)),
    hasVendorConnector: tables.some((options) =>
      isVendorConnector(literalOption(options, 'connector') ?? ''),
    ),
  };
});

/** A statement with no tree still has tokens. Without them, one syntax error would change the platform. */
function tokenSignsIn(statement: Statement): { options: OptionMap; readsRowtime: boolean } {
  const tokens = tokenize(new SourceFile(statement.source.path, textOf(statement)))
    .filter(({ kind }) => kind !== 'comment')
    .map(textOf);
  const options = new Map<string, OptionValue>();
  const isTable = tokens.slice(0, 5).some((token) => token.toUpperCase() === 'TABLE');
  for (const [index, token] of isTable ? tokens.entries() : []) {
    const [key = '', value = ''] = [tokens[index - 1], tokens[index + 1]];
    if (token === '=' && key.startsWith("'") && value.startsWith("'"))
      options.set(key.slice(1, -1), { value: value.slice(1, -1), templated: false, node: undefined });
  }
  return { options, readsRowtime: tokens.some((token) => /^`?\$rowtime`?$/.test(token)) };
}

function tableOptionsIn(statement: Statement): readonly Option[] {
  if (statement.kind === 'create-table') return statement.options?.options ?? [];
  return statement.kind === 'alter-table' && statement.change.kind === 'set' ? statement.change.options : [];
}

function dbtTableOptions({ dbtConfig }: Script): Option[] {
  return dbtConfig.flatMap((option) => {
    const key = /^(?:with|\w*(?:connector|table)_\w+)\.(.+)$/.exec(option.key.value)?.[1];
    return key === undefined ? [] : [{ ...option, key: { ...option.key, value: key } }];
  });
}

function jobOptionIn(statement: Statement): string[] {
  if (statement.kind === 'set') return [statement.option.key.value.trim()];
  return statement.kind === 'reset' && statement.key ? [statement.key.value.trim()] : [];
}

function isConfluentExample({ parts }: Name): boolean {
  return parts.length > 1 && parts[0]?.text === 'examples' && parts[1]?.text === 'marketplace';
}

interface UsedNames {
  /** The tables and views that the statement reads or writes, and the database that it switches to. */
  readonly read: readonly Name[];
  /** Names that a WITH clause declares. Outside its scope, such a name is a table. */
  readonly shadowed?: readonly Name[] | undefined;
  readonly readsRowtime: boolean;
  /** In Apache Flink, `$rowtime` is an ordinary column name that a table may declare. */
  readonly definesRowtime: boolean;
}

export const namesUsedIn = memoized((root: Statement | Query): UsedNames => {
  const read: Name[] = [];
  const commonTables = new Set<string>();
  let readsRowtime = false;
  let definesRowtime = false;
  walk(root, (node) => {
    switch (node.kind) {
      case 'table':
      case 'explicit-table':
      case 'use':
        read.push(node.name);
        break;
      case 'insert':
        read.push(node.target);
        break;
      case 'like':
        read.push(node.table);
        break;
      case 'table-argument':
        if (node.table.kind === 'name') read.push(node.table);
        break;
      case 'common-table':
        commonTables.add(node.name.text);
        break;
      case 'column-definition':
        definesRowtime ||= node.name.text === '$rowtime';
        break;
      case 'identifier':
        readsRowtime ||= node.text === '$rowtime';
        break;
      default:
    }
  });
  const isCommonTable = ({ parts }: Name): boolean =>
    parts.length === 1 && commonTables.has(parts[0]?.text ?? '');
  // `slice` drops the unused capacity, which the cache would keep for each statement.
  return {
    read: read.filter((name) => !isCommonTable(name)).slice(),
    shadowed: commonTables.size > 0 ? read.filter(isCommonTable) : undefined,
    readsRowtime,
    definesRowtime,
  };
});
