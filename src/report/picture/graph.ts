import { formatBytes } from '../../plan/estimate/format.js';
import type { ExplainedOperator } from '../explain/record.js';
import { statementTags, visibleInputs } from '../explain/visible-operators.js';
import { dependsOnKeyCount } from '../explain/state-size.js';
import { escapeControls } from '../printable.js';
import type { FindingRecord } from '../record.js';
import { pluralize } from '../words.js';
import { draw, type Drawing } from './layout.js';
import { isTable, SINGLE_BADGE, stateBadgeOf, subtitleOf, titleOf } from './labels.js';
import { markup, type Markup } from './markup.js';
import type { PicturedOperator, PicturedStatement } from './record.js';

/** An operator on the page. */
export interface Card {
  /** Unique on the page. */
  readonly key: string;
  readonly operator: PicturedOperator;
  readonly findings: readonly FindingRecord[];
}

const WIDTH = 248;
const TABLE_WIDTH = { min: 148, max: 320, padding: 32, perCharacter: 8.5 };
const HEADING_HEIGHT = 50;
const ROW_HEIGHT = 24;
const ESTIMATE_LINE_HEIGHT = 20;

export const cardKey = (statement: number, id: number): string => `op-${statement}-${id}`;

export function graphHtml(statement: PicturedStatement, index: number, cards: readonly Card[]): Markup {
  const inputsOf = (operator: ExplainedOperator): number[] =>
    visibleInputs(statement, operator).map(({ id }) => id);
  const drawing = draw(
    cards.map(({ operator }) => ({ id: operator.id, ...cardSize(operator), inputs: inputsOf(operator) })),
  );
  const { width, height, corners, edges } = drawing;
  const top = ({ operator }: Card): number =>
    (corners.get(operator.id)?.y ?? 0) + cardSize(operator).height / 2;
  const left = ({ operator }: Card): number => corners.get(operator.id)?.x ?? 0;
  // The Tab key moves through the cards in reading order.
  const ordered = cards.toSorted(
    (one, other) => Math.trunc((top(one) - top(other)) / 2) || left(one) - left(other),
  );
  const tags = statementTags(statement).map((tag) => markup`<span class="tag">${tag}</span>`);
  return markup`<section aria-labelledby="statement-${index}">
    <h2 id="statement-${index}"><span class="where">${escapeControls(statement.file)}:${statement.line}</span> <code>${escapeControls(statement.code)}</code> ${tags}</h2>
    <div class="canvas" style="width:${width}px;height:${height}px">
      <svg width="${width}" height="${height}" aria-hidden="true">${edges.map(
        ({ from, to, path }) =>
          markup`<path d="${path}" data-from="${cardKey(index, from)}" data-to="${cardKey(index, to)}"/>`,
      )}</svg>
      ${ordered.map((card) => cardHtml(card, drawing))}
    </div>
  </section>`;
}

function cardSize(operator: ExplainedOperator): { width: number; height: number } {
  const rows = Number(operator.state !== 'none') + Number(operator.distribution === 'single');
  const { min, max, padding, perCharacter } = TABLE_WIDTH;
  const tableWidth = Math.round(
    Math.min(max, Math.max(min, padding + perCharacter * titleOf(operator).length)),
  );
  return {
    width: isTable(operator) ? tableWidth : WIDTH,
    height: HEADING_HEIGHT + rows * ROW_HEIGHT + estimateLines(operator).length * ESTIMATE_LINE_HEIGHT,
  };
}

function cardHtml({ key, operator, findings }: Card, { corners }: Drawing): Markup {
  const { x, y } = corners.get(operator.id) ?? { x: 0, y: 0 };
  const { width, height } = cardSize(operator);
  const classes = [
    'node',
    isTable(operator) && 'table',
    operator.state === 'unbounded' && 'unbounded',
    operator.distribution === 'single' && 'single',
  ];
  return markup`<button type="button" id="${key}" class="${classes.filter(Boolean).join(' ')}" aria-pressed="false" aria-controls="${key}-details" style="left:${x}px;top:${y}px;width:${width}px;height:${height}px">
    <span class="title" title="${titleOf(operator)}">${titleOf(operator)}</span>
    <span class="subtitle">${subtitleOf(operator) || `line ${operator.line}`}</span>
    ${badgeRows(operator)}
    ${estimateLines(operator).map((line) => markup`<span class="size">${line}</span>`)}
    ${findings.length > 0 && markup`<span class="count" role="img" aria-label="${pluralize(findings.length, 'finding')}" title="${pluralize(findings.length, 'finding')}">${findings.length}</span>`}
  </button>`;
}

function badgeRows(operator: ExplainedOperator): Markup[] {
  const { state, distribution } = operator;
  const row = (kind: string, text: string | undefined): Markup =>
    markup`<span class="row"><span class="badge is-${kind}" title="${text}">${text}</span></span>`;
  return [
    ...(distribution === 'single' ? [row('single', SINGLE_BADGE)] : []),
    ...(state === 'none' ? [] : [row(state, stateBadgeOf(operator))]),
  ];
}

/** The estimate gets its own lines under the badges, so that neither is cut off. */
function estimateLines({ state, estimate }: ExplainedOperator): string[] {
  if (!estimate) return [];
  const { bytesPerDay, steadyBytes, bound } = estimate;
  if (bytesPerDay > 0) return [`grows by ${bound} ${formatBytes(bytesPerDay)} per day`];
  const size = formatBytes(steadyBytes);
  return dependsOnKeyCount(state, estimate)
    ? ['grows with each new key', `${size} for the assumed keys`]
    : [`${bound} ${size}`];
}
