import { groupBy } from '../../util/memo.js';
import { SEVERITIES } from '../../lint/finding.js';
import { compareSizes, describeSize, totalSize } from '../../plan/estimate/estimate.js';
import { visibleOperators } from '../explain/visible-operators.js';
import { describeStateSize } from '../explain/state-size.js';
import { escapeControls } from '../printable.js';
import type { FindingRecord } from '../record.js';
import { pluralize } from '../words.js';
import { detailsHtml, findingHtml } from './details.js';
import { cardKey, graphHtml, type Card } from './graph.js';
import { Markup, markup } from './markup.js';
import { operatorsAt, type Picture, type PicturedOperator } from './record.js';
import { SCRIPT } from './script.js';
import { STYLE } from './style.js';

const NO_SIZE = { steadyBytes: 0, bytesPerDay: 0 };

/** A self-contained page. Its content security policy blocks all requests, and all scripts except its own. */
export async function explainAsHtml(picture: Picture): Promise<string> {
  const byStatement = cardsOf(picture);
  const cards = byStatement.flat();
  const attached = new Set(cards.flatMap(({ findings }) => findings));
  const others = picture.findings.filter((finding) => !attached.has(finding));
  const [only, another] = picture.files;
  const title =
    only !== undefined && another === undefined
      ? escapeControls(only)
      : pluralize(picture.files.length, 'file');
  const policy = `default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${await hashOf(SCRIPT)}'`;
  return markup`<!doctype html>
    <html lang="en">
    <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="${policy}">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>${title} · flint explain</title>
      <style>${new Markup(STYLE)}</style>
    </head>
    <body data-first="${mostUrgentCard(cards)?.key}">
      <header>
        <h1><span class="brand">flint</span> ${title}</h1>
        <ul class="totals">${totalsOf(cards, picture.findings)}</ul>
        <div class="tools">
          <button type="button" id="fit" aria-pressed="true">Fit to width</button>
          <button type="button" id="theme" aria-pressed="false">Dark</button>
        </div>
      </header>
      <main>
        <svg class="shapes" aria-hidden="true">${['arrow', 'arrow-selected'].map(arrowOf)}</svg>
        ${picture.statements.map((statement, index) => graphHtml(statement, index, byStatement[index] ?? []))}
        ${cards.length === 0 && markup`<p class="empty">There is no query to explain.</p>`}
        ${others.length > 0 && markup`<section class="others"><h2>Other findings</h2>${others.map(findingHtml)}</section>`}
      </main>
      <aside aria-label="The selected operator" aria-live="polite" tabindex="0">
        ${cards.map(detailsHtml)}
        <p class="keys">Select an operator with a click, or with <kbd>Tab</kbd> and the arrow keys.</p>
      </aside>
      <script>${new Markup(SCRIPT)}</script>
    </body>
    </html>
  `.text;
}

function arrowOf(id: string): Markup {
  return markup`<marker id="${id}" markerUnits="userSpaceOnUse" markerWidth="8" markerHeight="8" refX="1" refY="4" orient="90"><path d="M0 0L8 4L0 8z"/></marker>`;
}

function cardsOf({ statements, findings }: Picture): Card[][] {
  const shown = statements.map((statement) =>
    visibleOperators(statement).flatMap(({ id }) => statement.operators[id] ?? []),
  );
  const byFile = groupBy(shown.flat(), ({ file }) => file);
  const findingsByOperator = new Map<PicturedOperator, FindingRecord[]>();
  for (const finding of findings.toSorted((one, other) => severityWeight(other) - severityWeight(one))) {
    for (const operator of operatorsAt(finding, byFile.get(finding.file) ?? []))
      findingsByOperator.set(operator, [...(findingsByOperator.get(operator) ?? []), finding]);
  }
  return shown.map((operators, index) =>
    operators.map((operator) => ({
      key: cardKey(index, operator.id),
      operator,
      findings: findingsByOperator.get(operator) ?? [],
    })),
  );
}

const severityWeight = ({ severity }: FindingRecord): number => SEVERITIES.indexOf(severity) + 1;

/** The operator that is selected when the page opens. */
function mostUrgentCard(cards: readonly Card[]): Card | undefined {
  const urgency = ({ findings: [finding], operator }: Card): number =>
    (finding ? 2 * severityWeight(finding) : 0) + Number(operator.state === 'unbounded');
  return cards.toSorted(
    (one, other) =>
      urgency(other) - urgency(one) ||
      compareSizes(other.operator.estimate ?? NO_SIZE, one.operator.estimate ?? NO_SIZE),
  )[0];
}

function totalsOf(cards: readonly Card[], findings: readonly FindingRecord[]): Markup[] {
  const operators = cards.map(({ operator }) => operator);
  const stateful = operators.filter(({ state }) => state !== 'none');
  const unbounded = stateful.filter(({ state }) => state === 'unbounded').length;
  const single = operators.filter(({ distribution }) => distribution === 'single').length;
  const estimates = stateful.flatMap(({ estimate }) => estimate ?? []);
  const bounds = stateful.map(({ estimate }) => estimate?.bound ?? 'at least');
  const bound = (['at least', 'up to'] as const).find((each) => bounds.includes(each)) ?? 'about';
  const size = totalSize(estimates);
  const total = { ...size, bound, summary: describeSize(size, bound) } as const;
  return [
    markup`<li>${pluralize(operators.length, 'operator')}</li>`,
    markup`<li>${pluralize(findings.length, 'finding')}</li>`,
    ...(unbounded > 0 ? [markup`<li class="badge is-unbounded">${unbounded} with unbounded state</li>`] : []),
    ...(single > 0 ? [markup`<li class="badge is-single">${single} with parallelism 1</li>`] : []),
    ...(estimates.length > 0
      ? [
          markup`<li class="total">State ${describeStateSize(unbounded > 0 ? 'unbounded' : 'bounded', total)}</li>`,
        ]
      : []),
  ];
}

async function hashOf(text: string): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(text));
  return btoa(String.fromCharCode(...new Uint8Array(digest)));
}
