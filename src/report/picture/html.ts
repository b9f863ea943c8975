import { groupBy } from '../../util/memo.js';
import { SEVERITIES } from '../../lint/finding.js';
import { compareSizes, describeSize, totalSize } from '../../plan/estimate/estimate.js';
import { shownOperators } from '../explain/visible-operators.js';
import { escapeControls } from '../printable.js';
import type { FindingRecord } from '../record.js';
import { pluralize } from '../words.js';
import { detailsOf, findingOf } from './details.js';
import { cardKey, graphOf, type Card } from './graph.js';
import { Markup, markup } from './markup.js';
import { subjectsOf, type Picture, type PicturedOperator } from './record.js';
import { SCRIPT } from './script.js';
import { STYLE } from './style.js';

const NO_SIZE = { steadyBytes: 0, bytesPerDay: 0 };

/** One page that needs nothing else. Its policy lets it load nothing, and run no script but its own. */
export async function explainAsHtml(picture: Picture): Promise<string> {
  const byStatement = cardsOf(picture);
  const cards = byStatement.flat();
  const placed = new Set(cards.flatMap(({ findings }) => findings));
  const others = picture.findings.filter((finding) => !placed.has(finding));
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
    <body data-first="${worstOf(cards)?.key}">
      <header>
        <h1><span class="brand">flint</span> ${title}</h1>
        <ul class="totals">${totalsOf(cards, picture.findings)}</ul>
        <div class="tools">
          <button type="button" id="fit" aria-pressed="true">Fit</button>
          <button type="button" id="theme" aria-pressed="false">Dark</button>
        </div>
      </header>
      <main>
        <svg class="shapes" aria-hidden="true">${['arrow', 'arrow-picked'].map(arrowOf)}</svg>
        ${picture.statements.map((statement, index) => graphOf(statement, index, byStatement[index] ?? []))}
        ${cards.length === 0 && markup`<p class="empty">There is no query to explain.</p>`}
        ${others.length > 0 && markup`<section class="others"><h2>Other findings</h2>${others.map(findingOf)}</section>`}
      </main>
      <aside aria-label="The picked operator" aria-live="polite" tabindex="0">
        ${cards.map(detailsOf)}
        <p class="keys">Pick an operator with a click, or with <kbd>Tab</kbd> and the arrow keys.</p>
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
    shownOperators(statement).flatMap(({ id }) => statement.operators[id] ?? []),
  );
  const byFile = groupBy(shown.flat(), ({ file }) => file);
  const about = new Map<PicturedOperator, FindingRecord[]>();
  for (const finding of findings.toSorted((one, other) => weightOf(other) - weightOf(one))) {
    for (const operator of subjectsOf(finding, byFile.get(finding.file) ?? []))
      about.set(operator, [...(about.get(operator) ?? []), finding]);
  }
  return shown.map((operators, index) =>
    operators.map((operator) => ({
      key: cardKey(index, operator.id),
      operator,
      findings: about.get(operator) ?? [],
    })),
  );
}

const weightOf = ({ severity }: FindingRecord): number => SEVERITIES.indexOf(severity) + 1;

/** The page opens on what most needs a look. */
function worstOf(cards: readonly Card[]): Card | undefined {
  const urgency = ({ findings: [finding], operator }: Card): number =>
    (finding ? 2 * weightOf(finding) : 0) + Number(operator.state === 'unbounded');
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
  return [
    markup`<li>${pluralize(operators.length, 'operator')}</li>`,
    markup`<li>${pluralize(findings.length, 'finding')}</li>`,
    ...(unbounded > 0 ? [markup`<li class="mark is-unbounded">${unbounded} with unbounded state</li>`] : []),
    ...(single > 0 ? [markup`<li class="mark is-single">${single} on a single subtask</li>`] : []),
    ...(estimates.length > 0
      ? [markup`<li class="total">State ${describeSize(totalSize(estimates), bound)}</li>`]
      : []),
  ];
}

async function hashOf(text: string): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(text));
  return btoa(String.fromCharCode(...new Uint8Array(digest)));
}
