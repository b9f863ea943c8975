import type { Estimate } from '../../plan/estimate/estimate.js';
import type { ExplainedOperator } from '../explain/record.js';
import { formatLocation } from '../location.js';
import { oneLine, escapeControls } from '../printable.js';
import type { FindingRecord } from '../record.js';
import { remarksOf } from '../notes.js';
import type { Card } from './graph.js';
import type { Listing, Piece } from './listing.js';
import { isTable, titleOf } from './marks.js';
import { markup, type Markup } from './markup.js';

const CHANGES = { I: 'inserts', UB: 'update-before', UA: 'update-after', D: 'deletes' } as const;

/** What stands beside the graph while an operator is picked. */
export function detailsOf({ key, operator, findings }: Card): Markup {
  const { file, line, estimate, listing } = operator;
  return markup`<article id="${key}-details" hidden>
    <h2>${isTable(operator) && `${operator.kind} `}${titleOf(operator)} <span class="where">${escapeControls(file)}:${line}</span></h2>
    ${estimate ? estimateOf(estimate) : undefined}
    ${listing && sqlOf(listing)}
    ${findings.map(findingOf)}
    <dl>${factsOf(operator).map(([term, text]) => markup`<dt>${term}</dt><dd>${prose(text)}</dd>`)}</dl>
  </article>`;
}

export function findingOf(finding: FindingRecord): Markup {
  const { severity, rule, message, notes, help, related, fix } = finding;
  const causes = related.map(
    (other) => ['cause', `${other.label ?? ''} (${formatLocation(other)})`] as const,
  );
  const mend = fix ? [[fix.safety === 'safe' ? 'fix' : 'unsafe fix', fix.description] as const] : [];
  const remarks = [...causes, ...remarksOf({ notes, help }), ...mend].filter(([, text]) => text !== '');
  return markup`<div class="finding ${severity}">
    <p class="rule"><b>${severity}</b> ${rule} <span class="where">${formatLocation(finding)}</span></p>
    <p class="message">${prose(message)}</p>
    ${remarks.map(([kind, text]) => markup`<p class="remark"><b>${kind}</b> ${prose(text)}</p>`)}
  </div>`;
}

function estimateOf({ summary, assumptions, bytesPerDay }: Estimate): Markup {
  return markup`<div class="estimate${bytesPerDay > 0 && ' grows'}">
    <p class="figure">State ${summary}</p>
    <p>Assuming ${prose(assumptions.join('; '))}.</p>
  </div>`;
}

function factsOf({
  distribution,
  keys,
  changelog,
  stores,
  assumed,
}: ExplainedOperator): (readonly [string, string])[] {
  const spread = {
    hash: keys.length > 0 ? `by a hash of ${keys.join(', ')}` : 'by a hash',
    single: 'all on one subtask, whatever the parallelism',
    forward: 'stay on the subtask that they are on',
  };
  return [
    ['Rows', spread[distribution]],
    ['Emits', changelog?.map((kind) => CHANGES[kind]).join(', ') ?? 'unknown'],
    ...stores.map(({ of, description }) => ['Keeps', `of ${of}: ${description}`] as const),
    ...(assumed
      ? [['Assumed', 'missing DDL or a template leaves its kind or distribution a guess'] as const]
      : []),
  ];
}

/** Messages put names between backticks, and quote hints as they are. */
function prose(text: string): Markup[] {
  return oneLine(text)
    .split(/(`[^`]+`|\/\*\+.*?\*\/)/)
    .map((part, index) =>
      index % 2 === 1 ? markup`<code>${part.replace(/^`|`$/g, '')}</code>` : markup`${part}`,
    );
}

function sqlOf({ firstLine, lines }: Listing): Markup {
  const rows = lines.map(
    (pieces, index) =>
      markup`<span class="line${pieces.some(({ marked }) => marked) && ' marked'}" data-line="${firstLine + index}">${pieces.map(pieceOf)}</span>`,
  );
  return markup`<pre class="sql">${rows}</pre>`;
}

function pieceOf({ text, tone, marked }: Piece): Markup {
  const shown = escapeControls(text.replaceAll('\t', '  '));
  const toned = tone ? markup`<span class="${tone}">${shown}</span>` : markup`${shown}`;
  return marked ? markup`<mark>${toned}</mark>` : toned;
}
