import { formatBytes } from '../../plan/estimate/format.js';
import type { Estimate } from '../../plan/estimate/estimate.js';
import type { ExplainedOperator } from '../explain/record.js';
import { remarksOnStatement, shownInputs } from '../explain/visible-operators.js';
import { escapeControls } from '../printable.js';
import type { FindingRecord } from '../record.js';
import { pluralize } from '../words.js';
import { draw, type Drawing } from './layout.js';
import { isTable, SINGLE_MARK, stateMarkOf, subtitleOf, titleOf } from './marks.js';
import { markup, type Markup } from './markup.js';
import type { PicturedOperator, PicturedStatement } from './record.js';

/** An operator on the page. */
export interface Card {
  /** Unique on the page. */
  readonly key: string;
  readonly operator: PicturedOperator;
  readonly findings: readonly FindingRecord[];
}

const WIDTH = 236;
const TABLE_WIDTH = { least: 148, most: 320, padding: 32, letter: 8.5 };
const HEADING_HEIGHT = 50;
const ROW_HEIGHT = 24;
const BOUND_SIGNS = { about: '≈', 'at least': '≥', 'up to': '≤' } as const;

export const cardKey = (statement: number, id: number): string => `op-${statement}-${id}`;

export function graphOf(statement: PicturedStatement, index: number, cards: readonly Card[]): Markup {
  const inputsOf = (operator: ExplainedOperator): number[] =>
    shownInputs(statement, operator).map(({ id }) => id);
  const drawing = draw(
    cards.map(({ operator }) => ({ id: operator.id, ...sizeOf(operator), inputs: inputsOf(operator) })),
  );
  const { width, height, corners, edges } = drawing;
  const top = ({ operator }: Card): number =>
    (corners.get(operator.id)?.y ?? 0) + sizeOf(operator).height / 2;
  const left = ({ operator }: Card): number => corners.get(operator.id)?.x ?? 0;
  // The tab key follows the order of reading.
  const ordered = cards.toSorted(
    (one, other) => Math.trunc((top(one) - top(other)) / 2) || left(one) - left(other),
  );
  const remarks = remarksOnStatement(statement).map((remark) => markup`<span class="tag">${remark}</span>`);
  return markup`<section aria-labelledby="statement-${index}">
    <h2 id="statement-${index}"><span class="where">${escapeControls(statement.file)}:${statement.line}</span> <code>${escapeControls(statement.code)}</code> ${remarks}</h2>
    <div class="canvas" style="width:${width}px;height:${height}px">
      <svg width="${width}" height="${height}" aria-hidden="true">${edges.map(
        ({ from, to, path }) =>
          markup`<path d="${path}" data-from="${cardKey(index, from)}" data-to="${cardKey(index, to)}"/>`,
      )}</svg>
      ${ordered.map((card) => buttonOf(card, drawing))}
    </div>
  </section>`;
}

function sizeOf(operator: ExplainedOperator): { width: number; height: number } {
  const rows = Number(operator.state !== 'none') + Number(operator.distribution === 'single');
  const { least, most, padding, letter } = TABLE_WIDTH;
  const ofName = Math.round(Math.min(most, Math.max(least, padding + letter * titleOf(operator).length)));
  return { width: isTable(operator) ? ofName : WIDTH, height: HEADING_HEIGHT + rows * ROW_HEIGHT };
}

function buttonOf({ key, operator, findings }: Card, { corners }: Drawing): Markup {
  const { x, y } = corners.get(operator.id) ?? { x: 0, y: 0 };
  const { width, height } = sizeOf(operator);
  const classes = [
    'node',
    isTable(operator) && 'table',
    operator.state === 'unbounded' && 'unbounded',
    operator.distribution === 'single' && 'single',
  ];
  return markup`<button type="button" id="${key}" class="${classes.filter(Boolean).join(' ')}" aria-pressed="false" aria-controls="${key}-details" style="left:${x}px;top:${y}px;width:${width}px;height:${height}px">
    <span class="title" title="${titleOf(operator)}">${titleOf(operator)}</span>
    <span class="subtitle">${subtitleOf(operator) || `line ${operator.line}`}</span>
    ${marksOf(operator).map((mark) => markup`<span class="row">${mark}</span>`)}
    ${findings.length > 0 && markup`<span class="count" role="img" aria-label="${pluralize(findings.length, 'finding')}" title="${pluralize(findings.length, 'finding')}">${findings.length}</span>`}
  </button>`;
}

function marksOf(operator: ExplainedOperator): Markup[] {
  const { state, estimate, distribution } = operator;
  const size = estimate ? markup` <span class="size">${briefly(estimate)}</span>` : undefined;
  return [
    ...(state === 'none'
      ? []
      : [markup`<span class="mark is-${state}">${stateMarkOf(operator)}</span>${size}`]),
    ...(distribution === 'single' ? [markup`<span class="mark is-single">${SINGLE_MARK}</span>`] : []),
  ];
}

function briefly({ bytesPerDay, steadyBytes, bound }: Estimate): string {
  return `${BOUND_SIGNS[bound]} ${bytesPerDay > 0 ? `${formatBytes(bytesPerDay)}/day` : formatBytes(steadyBytes)}`;
}
