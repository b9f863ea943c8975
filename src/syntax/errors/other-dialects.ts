// Explains syntax errors that come from the SQL of other databases, and says what to write in Flink SQL.
import * as T from '../generated/token-types.js';
import { isWord, type Token } from '../lexer/token.js';
import type { ErrorText } from './message.js';

/** Marks the flagged token in the text that patterns are matched against. */
const HERE = '@';
const TOKENS_BEFORE = 4;
const TOKENS_AFTER = 8;
/** After these, a word such as CHECK or DEFAULT is meant as a name. */
const BEFORE_NAME = new Set([T.TABLE, T.VIEW, T.INTO, T.EXISTS, T.DOT]);

/**
 * `pattern` is matched against the tokens around the error, in upper case and separated by spaces, with `@` before the
 * flagged one. Every string is `''`, every number `0`, and every quoted name `NAME`.
 */
interface ForeignSyntax extends ErrorText {
  readonly pattern: RegExp;
}

/** In CREATE TABLE and ALTER TABLE. After `(` or `,`, most of these words would be the name of a column. */
const IN_TABLE_DDL: readonly ForeignSyntax[] = [
  {
    pattern: /(?<!\bADD|\bMODIFY|\bCOLUMN|[(,<]) @DEFAULT(?! CHARSET) (?![,)])/,
    message: 'Flink SQL has no column defaults',
    help: 'remove the DEFAULT clause, and supply the value in the query with `COALESCE(column_name, value)`',
  },
  {
    pattern: /[^(,] @(AUTO_?INCREMENT\b|IDENTITY [(,)]|GENERATED (ALWAYS|BY DEFAULT) AS IDENTITY)/,
    message: 'Flink SQL has no auto-increment columns',
    help: 'remove this clause; to give each row a unique key, select `UUID()` into a STRING column',
  },
  {
    pattern: /[^(,] @GENERATED ALWAYS\b|(\b(BIG)?INT|\bSTRING|\bDOUBLE|\bBOOLEAN|0 \)) @AS (?!(\( )?SELECT)/,
    message: 'a computed column in Flink SQL has no data type and no GENERATED ALWAYS',
    help: 'write only the name and the expression, as in `total AS price * quantity`',
  },
  {
    pattern: /@FOREIGN KEY|[^(,] @REFERENCES \w/,
    message: 'Flink SQL has no foreign keys',
    help: 'remove this constraint',
  },
  {
    pattern: /@CHECK \(/,
    message: 'Flink SQL has no CHECK constraints',
    help: 'remove this constraint, and filter the rows with WHERE in the query',
  },
  {
    pattern: /([(,]|ADD) (UNIQUE @(KEY|INDEX) |(KEY|INDEX)( \w+)? @\( (?!0))/,
    message: 'Flink SQL has no indexes',
    help: 'remove the index here, and create it in the database that stores the data',
  },
  {
    pattern: /[^(,] @(UNSIGNED|ZEROFILL)\b/,
    message: 'Flink SQL has no unsigned types',
    help: 'use a larger type: BIGINT for INT UNSIGNED, and DECIMAL(20, 0) for BIGINT UNSIGNED',
  },
  {
    pattern: /\b((TINY|SMALL|BIG)?INT|INTEGER|FLOAT|DOUBLE|STRING) @\( 0/,
    message: 'this data type takes no length or precision in Flink SQL',
    help: 'remove the parentheses and the numbers in them',
  },
  {
    pattern: /(?<!\bADD|[(,<]) @COLLATE\b/,
    message: 'Flink SQL has no column collations',
    help: 'remove the COLLATE clause',
  },
  {
    pattern: /@ON UPDATE\b/,
    message: 'Flink SQL has no ON UPDATE clause for columns',
    help: 'remove the clause, and supply the value in the query, for example with `CURRENT_TIMESTAMP`',
  },
  {
    pattern: /\w @\[ \]|\) @\[ \]/,
    message: 'Flink SQL does not write array types with `[]`',
    help: 'write the element type in angle brackets, as in `ARRAY<INT>`',
  },
  {
    pattern: /@(ENGINE =|(DEFAULT )?CHARSET\b)|\) USING @\w/,
    message: 'Flink SQL takes the options of a table only in a WITH clause',
    help: "remove this clause, and name the storage system in the options, as in `WITH ('connector' = 'jdbc')`",
  },
  {
    pattern: /(\)|'') @PARTITION BY/,
    message: 'a table is partitioned with PARTITIONED BY in Flink SQL',
    help: 'write `PARTITIONED BY (column_name)`',
  },
];

const ANYWHERE: readonly ForeignSyntax[] = [
  {
    pattern: /\bTIMESTAMP( \( 0 \))? WITH @TIME ZONE|\( 0 \) WITH @TIME ZONE/,
    message: 'Flink SQL does not support TIMESTAMP WITH TIME ZONE',
    help: 'write `TIMESTAMP_LTZ(3)`, which holds a point in time',
  },
  {
    pattern: /@: :/,
    message: 'Flink SQL has no `::` operator',
    help: 'use CAST, as in `CAST(price AS INT)`',
  },
  {
    pattern: /= @=/,
    message: 'Flink SQL has no `==` operator',
    help: 'compare with a single `=`',
  },
  {
    pattern: /<= @>/,
    message: 'Flink SQL has no `<=>` operator',
    help: 'write `IS NOT DISTINCT FROM`',
  },
  {
    pattern: /SELECT( DISTINCT)? TOP @0/,
    message: 'Flink SQL has no SELECT TOP',
    help: 'put a limit at the end of the query, as in `LIMIT 10`',
  },
  {
    pattern: /LIMIT 0 @, 0/,
    message: 'LIMIT takes only one number in Flink SQL',
    help: 'write the rows to skip with OFFSET, as in `LIMIT 10 OFFSET 5`',
  },
  {
    pattern: /DISTINCT @ON \(/,
    message: 'Flink SQL has no DISTINCT ON',
    help: 'number the rows with `ROW_NUMBER() OVER (PARTITION BY … ORDER BY …)` in a subquery, and keep number 1',
  },
  {
    pattern: /(SELECT|[,.]) \* EXCEPT \( @\w+ [,)]/,
    message: 'Flink SQL cannot exclude columns from `*`',
    help: 'list the columns that you want to keep',
  },
  {
    pattern: /ON @DUPLICATE KEY/,
    message: 'Flink SQL has no ON DUPLICATE KEY UPDATE',
    help: 'remove the clause, and declare `PRIMARY KEY (…) NOT ENFORCED` on the sink table to get upserts',
  },
  {
    pattern: /@EMIT CHANGES|EMIT @CHANGES/,
    message: 'Flink SQL has no EMIT CHANGES',
    help: 'remove it; a streaming query always emits its changes',
  },
  {
    pattern: /@MINUS (ALL |\( )*SELECT/,
    message: 'Flink SQL has no MINUS operator',
    help: 'write `EXCEPT`',
  },
  {
    pattern: /LEFT @(SEMI|ANTI) JOIN|@LEFT (SEMI|ANTI) JOIN/,
    message: 'Flink SQL has no LEFT SEMI JOIN or LEFT ANTI JOIN',
    help: 'write `WHERE EXISTS (SELECT …)` for a semi join, or `WHERE NOT EXISTS (SELECT …)` for an anti join',
  },
  {
    pattern: /(CROSS|OUTER) @APPLY|@(CROSS|OUTER) APPLY/,
    message: 'Flink SQL has no CROSS APPLY or OUTER APPLY',
    help: 'write `CROSS JOIN LATERAL TABLE(f(…))`, or `LEFT JOIN LATERAL TABLE(f(…)) ON TRUE`',
  },
  {
    pattern: /@LATERAL VIEW/,
    message: 'Flink SQL has no LATERAL VIEW',
    help: 'expand an array with `CROSS JOIN UNNEST(array_column) AS t (item)`',
  },
];

/** The explanation for an error at the token at `index`, if the SQL there is known from another database. */
export function describeForeignSyntax(tokens: readonly Token[], index: number): ErrorText | undefined {
  if (BEFORE_NAME.has(tokens[index - 1]?.type ?? T.EOF)) return undefined;
  const before = tokens.slice(Math.max(0, index - TOKENS_BEFORE), index).map(normalize);
  const after = tokens.slice(index, index + TOKENS_AFTER).map(normalize);
  const text = `${before.join(' ')} ${HERE}${after.join(' ')}`;
  const candidates = isInTableDdl(tokens, index) ? [...IN_TABLE_DDL, ...ANYWHERE] : ANYWHERE;
  const found = candidates.find(({ pattern }) => pattern.test(text));
  return found && { message: found.message, help: found.help };
}

function normalize(token: Token): string {
  if (isWord(token)) return token.text.toUpperCase();
  if (token.type === T.NUMBER) return '0';
  if (token.type === T.STRING_LITERAL || token.type === T.DOUBLE_QUOTED) return "''";
  if (token.type === T.QUOTED_IDENTIFIER || token.type === T.PLACEHOLDER) return 'NAME';
  return token.text.replaceAll(HERE, '?');
}

/** Whether `index` is in a CREATE TABLE or ALTER TABLE, before any query in it. */
function isInTableDdl(tokens: readonly Token[], index: number): boolean {
  const types = tokens.slice(0, index).map(({ type }) => type);
  const isDdl = types[0] === T.CREATE || types[0] === T.ALTER;
  return isDdl && types.slice(0, 5).includes(T.TABLE) && !types.includes(T.SELECT);
}
