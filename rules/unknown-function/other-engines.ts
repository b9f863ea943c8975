// Functions of Hive, Spark, MySQL, PostgreSQL, Oracle, SQL Server and Trino that Flink does not have.

/**
 * Each line has the names, the number of arguments, and Flink's spelling, in which `$1` is the first argument and `$*`
 * is all of them. After `=`, the spelling gives the same result. After `~`, it needs a look, so it is only advice.
 */
export const OTHER_ENGINES = `
NVL ISNULL 2 = COALESCE($*)
ISNULL 1 = ($1 IS NULL)
ISNOTNULL 1 = ($1 IS NOT NULL)
NVL2 3 = CASE WHEN $1 IS NOT NULL THEN $2 ELSE $3 END
IFF IIF 3 = IF($*)
ZEROIFNULL 1 = COALESCE($1, 0)
LENGTH LEN 1 ~ CHAR_LENGTH($1)
UCASE 1 = UPPER($1)
LCASE 1 = LOWER($1)
MID 3 = SUBSTRING($*)
CHARINDEX 2 = LOCATE($*)
STRPOS 2 = INSTR($*)
STARTS_WITH 2 ~ STARTSWITH($*)
ENDS_WITH 2 ~ ENDSWITH($*)
SPLIT_PART 3 ~ SPLIT_INDEX($1, $2, $3 - 1)
SUBSTRING_INDEX 3 ~ SPLIT_INDEX($1, $2, index)
STRING_TO_ARRAY 2 ~ SPLIT($*)
REGEXP_LIKE 2 ~ REGEXP($*)
BASE64 1 = TO_BASE64($1)
UNBASE64 1 ~ FROM_BASE64($1)
SHA 1 = SHA1($1)
FORMAT_STRING * ~ PRINTF($*)
TO_CHAR 2 ~ DATE_FORMAT($1, 'yyyy-MM-dd HH:mm:ss')
TO_CHAR TO_VARCHAR 1 ~ CAST($1 AS STRING)
TO_NUMBER 1 ~ CAST($1 AS DECIMAL(38, 10))
POW 2 = POWER($*)
RANDOM 0 ~ RAND()
TRUNC * ~ TRUNCATE(number, digits) or FLOOR(time TO DAY)
NEWID GEN_RANDOM_UUID 0 = UUID()
GET_JSON_OBJECT JSON_EXTRACT_SCALAR 2 ~ JSON_VALUE($*)
JSON_EXTRACT 2 ~ JSON_QUERY($*)
JSON_BUILD_OBJECT * ~ JSON_OBJECT('key' VALUE value)
NAMED_STRUCT * ~ CAST(ROW(value) AS ROW<name STRING>)
GETDATE SYSDATE 0 ~ CURRENT_TIMESTAMP
CURDATE 0 = CURRENT_DATE
CURTIME 0 = CURRENT_TIME
DATE 1 ~ CAST($1 AS DATE)
WEEKOFYEAR 1 = WEEK($1)
DATE_ADD ADDDATE 2 ~ TIMESTAMPADD(DAY, $2, $1)
DATE_SUB SUBDATE 2 ~ TIMESTAMPADD(DAY, -$2, $1)
DATE_ADD DATEADD 3 ~ TIMESTAMPADD(DAY, $2, $3)
ADD_MONTHS 2 ~ TIMESTAMPADD(MONTH, $2, $1)
DATEDIFF 2 ~ TIMESTAMPDIFF(DAY, $2, $1)
DATEDIFF DATE_DIFF 3 ~ TIMESTAMPDIFF(DAY, start, end)
MONTHS_BETWEEN 2 ~ TIMESTAMPDIFF(MONTH, $2, $1)
DATE_TRUNC 2 ~ FLOOR(time TO DAY)
DATE_PART DATEPART 2 ~ EXTRACT(DAY FROM $2)
STR_TO_DATE DATE_PARSE 2 ~ TO_TIMESTAMP($1, 'yyyy-MM-dd HH:mm:ss')
TO_UNIX_TIMESTAMP * ~ UNIX_TIMESTAMP($*)
TIMESTAMP_MILLIS 1 = TO_TIMESTAMP_LTZ($1, 3)
TIMESTAMP_SECONDS 1 = TO_TIMESTAMP_LTZ($1, 0)
FROM_UTC_TIMESTAMP 2 ~ CONVERT_TZ(CAST($1 AS STRING), 'UTC', $2)
TO_UTC_TIMESTAMP 2 ~ CONVERT_TZ(CAST($1 AS STRING), $2, 'UTC')
SIZE ARRAY_SIZE ARRAY_LENGTH 1 ~ CARDINALITY($1)
ELEMENT_AT 2 ~ $1[$2]
SORT_ARRAY * ~ ARRAY_SORT($*)
ARRAY_TO_STRING 2 ~ ARRAY_JOIN($*)
EXPLODE 1 ~ CROSS JOIN UNNEST($1) AS items (item)
GROUP_CONCAT STRING_AGG WM_CONCAT * ~ LISTAGG($*)
COLLECT_LIST 1 ~ ARRAY_AGG($1)
COLLECT_SET 1 ~ ARRAY_AGG(DISTINCT $1)
COUNT_IF COUNTIF 1 ~ COUNT(*) FILTER (WHERE $1)
ANY_VALUE ARBITRARY 1 ~ FIRST_VALUE($1)
BOOL_OR 1 ~ MAX($1)
BOOL_AND 1 ~ MIN($1)
APPROX_DISTINCT 1 ~ COUNT(DISTINCT $1)
MEDIAN 1 ~ PERCENTILE($1, 0.5)
`;

export interface Spelling {
  /** The number of arguments, or undefined for any number. */
  readonly count: number | undefined;
  readonly isExact: boolean;
  readonly template: string;
}

/** Flink's spelling of another engine's function. The one for this number of arguments is preferred. */
export function spellingOf(name: string, count: number): Spelling | undefined {
  if (!OTHER_ENGINES.includes(name)) return undefined;
  const spellings = OTHER_ENGINES.split('\n').flatMap((line): Spelling[] => {
    const [, names = '', written, sign, template = ''] = /^(.*?) ([\d*]) ([=~]) (.*)$/.exec(line) ?? [];
    if (!names.split(' ').includes(name)) return [];
    return [{ count: written === '*' ? undefined : Number(written), isExact: sign === '=', template }];
  });
  return spellings.find((spelling) => spelling.count === count) ?? spellings[0];
}
