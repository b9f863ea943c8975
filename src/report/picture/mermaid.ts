import type { ExplainedOperator, ExplainedStatement } from '../explain/record.js';
import { remarksOnStatement, shownInputs, shownOperators } from '../explain/visible-operators.js';
import { escapeControls } from '../printable.js';
import { joinLines } from '../words.js';
import { isTable, SINGLE_MARK, stateMarkOf, subtitleOf, titleOf } from './marks.js';

/** Borders only, so that the reader's light or dark theme keeps its fills. */
const CLASSES = [
  'classDef unbounded stroke:#d9480f,stroke-width:4px',
  'classDef single stroke-dasharray:8 4,stroke-width:4px',
];

export function explainAsMermaid(statements: readonly ExplainedStatement[]): string {
  const body =
    statements.length > 0
      ? [...statements.flatMap(subgraph), ...CLASSES]
      : ['none["There is no query to explain"]'];
  return joinLines(['flowchart TB', ...body.map((row) => `  ${row}`)]);
}

function subgraph(statement: ExplainedStatement, index: number): string[] {
  const idOf = ({ id }: ExplainedOperator): string => `s${index}_${id}`;
  const operators = shownOperators(statement);
  const title = [
    `${escapeControls(statement.file)} line ${statement.line}`,
    ...remarksOnStatement(statement),
  ].join(', ');
  const rows = [
    'direction TB',
    ...operators.map((operator) => idOf(operator) + shape(operator)),
    ...operators.flatMap((operator) =>
      shownInputs(statement, operator).map((input) => `${idOf(input)} --> ${idOf(operator)}`),
    ),
    ...operators.flatMap((operator) => classesOf(operator).map((name) => `class ${idOf(operator)} ${name}`)),
  ];
  return [`subgraph s${index} ["${escaped(title)}"]`, ...rows.map((row) => `  ${row}`), 'end'];
}

function classesOf({ state, distribution }: ExplainedOperator): string[] {
  return [...(state === 'unbounded' ? ['unbounded'] : []), ...(distribution === 'single' ? ['single'] : [])];
}

function shape(operator: ExplainedOperator): string {
  const single = operator.distribution === 'single' ? SINGLE_MARK : undefined;
  const details = [subtitleOf(operator), single, stateMarkOf(operator), operator.estimate?.summary];
  const label = [
    `<b>${escaped(titleOf(operator))}</b>`,
    ...details.flatMap((text) => (text ? escaped(text) : [])),
  ].join('<br>');
  if (isTable(operator)) return `[("${label}")]`;
  return classesOf(operator).length > 0 ? `{{"${label}"}}` : `("${label}")`;
}

/**
 * A label is read as Mermaid, then as Markdown, then as HTML. So all ASCII punctuation becomes an entity code, but for
 * what is harmless where it stands. "direction TB" is a command anywhere in a line, even in quotes. A formula's `$$`, an
 * icon's `fa:fa-` and `\n` act even as entity codes, so an invisible word joiner parts them.
 */
function escaped(text: string): string {
  const active =
    /(?<=direction)\s|(?<=www)\.|(?<![a-z\d])[_.-]|[_.-](?![a-z\d])|[^\w\s.,()/=\u0080-\uffff-]/gi;
  return text
    .replace(/\$(?=\$)|:(?=fa-)|\\(?=n)/g, '$&\u2060')
    .replace(active, (character) => `#${character.charCodeAt(0)};`);
}
