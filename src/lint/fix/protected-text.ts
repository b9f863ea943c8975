import { memo, memoized } from '../../util/memo.js';
import { contains, textOf, type Span } from '../../source/span.js';
import type { Script } from '../../syntax/ast.js';
import { replace } from './edits.js';
import type { Edit, Fix } from '../finding.js';
import type { Report } from '../rule.js';
import type { ScriptOf } from '../scripts.js';
import { SpanIndex } from '../../source/span-index.js';
import { firstEndingAfter } from '../../source/span-search.js';
import { withLineEndsOf } from './code-style.js';

/** What edits have to keep clear of in one file. */
interface Obstacles {
  readonly broken: SpanIndex;
  readonly unanalysed: SpanIndex;
  readonly placeholders: SpanIndex;
}

const guarded = new WeakMap<readonly Edit[], readonly Edit[] | undefined>();

/** A finding's fix in the line ends of its files, or undefined where it would edit what no fix may. */
export function applicableFix({ fix, at }: Report, scriptOf: ScriptOf): Fix | undefined {
  if (!fix || fix.edits.length === 0 || touchesBroken(at, scriptOf)) return undefined;
  const edits = memo(guarded, fix.edits, () => guardedEdits(fix, scriptOf));
  return edits && { ...fix, edits };
}

function guardedEdits(fix: Fix, scriptOf: ScriptOf): readonly Edit[] | undefined {
  const isHarmful = (edit: Edit): boolean => {
    const script = scriptOf(edit.source);
    return (
      touchesBroken(edit, scriptOf) ||
      harmsTemplate(edit, fix, obstaclesIn(script)) ||
      cutsOffPlaceholder(edit, script)
    );
  };
  if (fix.edits.some(isHarmful)) return undefined;
  return fix.edits.map((edit) => replace(edit, withLineEndsOf(edit.source, edit.text)));
}

function touchesBroken(span: Span, scriptOf: ScriptOf): boolean {
  return obstaclesIn(scriptOf(span.source)).broken.touching(span).length > 0;
}

const obstaclesIn = memoized((script: Script): Obstacles => ({
  broken: new SpanIndex(script.errors.map((error) => error.statement)),
  unanalysed: new SpanIndex(script.unanalysed),
  placeholders: new SpanIndex(script.placeholders),
}));

function harmsTemplate(edit: Edit, fix: Fix, { unanalysed, placeholders }: Obstacles): boolean {
  if (unanalysed.overlapping(edit).length > 0) return true;
  return placeholders.overlapping(edit).some((placeholder) => !isCarriedOver(placeholder, edit, fix));
}

const NO_CODE = /^(?:\s|(?:--|\/\/).*[\r\n]|\/\*(?:[^*]|\*(?!\/))*\*\/)*$/;

/** An unread placeholder at either end of a statement may be a part of it, so no semicolon may come between them. */
function cutsOffPlaceholder(edit: Edit, { unanalysed, source }: Script): boolean {
  if (unanalysed.length === 0 || !edit.text.includes(';')) return false;
  const index = firstEndingAfter(unanalysed, edit.start);
  const [before, after] = [unanalysed[index - 1], edit.text === ';' ? unanalysed[index] : undefined];
  const adjoins = (part: Span, from: number, to: number): boolean =>
    /^(\$\{|\{\{)[^]*\}$/.test(textOf(part)) && NO_CODE.test(source.text.slice(from, to));
  if (before && adjoins(before, before.end, edit.start)) return true;
  return after !== undefined && adjoins(after, edit.end, after.start);
}

/** A whole placeholder may be moved or copied. A `{% … %}` tag may not, since it pairs with another. */
function isCarriedOver(placeholder: Span, edit: Edit, fix: Fix): boolean {
  const text = textOf(placeholder);
  return (
    contains(edit, placeholder) &&
    !text.startsWith('{%') &&
    fix.edits.some((other) => other.text.includes(text))
  );
}
