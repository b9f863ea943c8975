// Whether the keys of a SELECT's hints name its inputs. Flink checks this only as it plans a job.
import {
  hintKeyMatches,
  isJoin,
  memo,
  replaceText,
  suggest,
  ttlKey,
  type ast,
  type BlockInput,
  type Operator,
  type Planned,
  type QueryBlock,
  type Report,
  type RuleContext,
  type ScriptPlan,
  type Target,
} from '../../src/lint/rule-api.js';

import { code, listOf } from '../shared/messages.js';
import { blocksTouching } from '../shared/lookups.js';
import { operatorName } from '../shared/operator-names.js';
import { errorUnlessUncertain, UNUSED_VIEW_NOTE } from '../shared/refusal.js';
import { isVendorScript, KNOWN_HINTS } from './form.js';
import { passesHintsTo, reachOf, type Reach } from './reach.js';

/** A hinted SELECT, with the joins and aggregates that it became in each statement. */
interface Hinted {
  readonly block: QueryBlock;
  readonly uses: readonly Planned[];
  /** The subqueries into which Flink carries its hints. */
  readonly nested: readonly Hinted[];
}

export function checkKeys(context: RuleContext): void {
  const hinted = hintedBlocks(context.plan);
  const byJob = hintedByJob(hinted);
  for (const each of hinted) {
    const { select, inputs } = each.block;
    const isTemplated = ({ item }: BlockInput): boolean =>
      item.kind !== 'join' &&
      (item.alias?.name.templated ??
        (item.kind === 'table' && item.name.parts.some(({ templated }) => templated)));
    if (select.incomplete || inputs.some(isTemplated)) continue;
    for (const hint of select.hints?.hints ?? []) {
      const known = KNOWN_HINTS.get(hint.name);
      if (!known || !context.environment.target.since(known.since)) continue;
      if (known.takes === 'names' && isVendorScript(context)) continue;
      problemsOf(hint, each, byJob, context).forEach(context.report);
    }
  }
}

function hintedBlocks(plan: ScriptPlan): Hinted[] {
  const blocks = plan.blocks.filter(({ select }) => select.hints);
  if (blocks.length === 0) return [];
  const placeOf = ({ source, start }: Pick<ast.Select, 'source' | 'start'>): string =>
    `${start}:${source.path}`;
  const batch = plan.statements.flatMap((statement) =>
    statement.batch ? statement.operators.map((operator) => ({ operator, statement })) : [],
  );
  const uses = new Map<string, Planned[]>();
  for (const use of [...plan.operators, ...batch]) {
    const { operator } = use;
    // The operator of SELECT DISTINCT starts where its SELECT does.
    if ('block' in operator)
      memo(uses, placeOf(operator.block?.select ?? operator.node), (): Planned[] => []).push(use);
  }
  const withUses = (block: QueryBlock): Hinted => ({
    block,
    uses: uses.get(placeOf(block.select)) ?? [],
    nested: [],
  });
  return blocks.map((block) => {
    const nested = blocksTouching(block.select, plan).filter(({ select }) => passesHintsTo(block, select));
    return { ...withUses(block), nested: nested.map(withUses) };
  });
}

type HintedByJob = ReadonlyMap<ast.Statement, readonly QueryBlock[]>;

function hintedByJob(hinted: readonly Hinted[]): HintedByJob {
  const byJob = new Map<ast.Statement, QueryBlock[]>();
  for (const { block, uses } of hinted)
    for (const { statement } of uses) memo(byJob, statement.statement, (): QueryBlock[] => []).push(block);
  return byJob;
}

function keysOf({ name, options, list }: ast.Hint): ast.Text[] {
  if (name === 'OPTIONS') return [];
  const pairs =
    name === 'LOOKUP'
      ? options.filter(({ key }) => key.value === 'table').map(({ value }) => value)
      : options.map(({ key }) => key);
  return (KNOWN_HINTS.get(name)?.takes === 'pairs' ? pairs : list).filter(({ templated }) => !templated);
}

const isOwnAggregate = (operator: Operator): boolean =>
  'groupKeys' in operator && operator.origin !== 'subquery';

function reachIn({ block, uses }: Hinted, hintName: string, target: Target): Reach {
  const { groupBy, distinct } = block.select;
  const reach = reachOf(
    hintName,
    block,
    groupBy !== undefined || distinct || uses.some(({ operator }) => isOwnAggregate(operator)),
  );
  // Flink 1.x loses the alias of a window table function.
  return target.since('2.0')
    ? reach
    : { ...reach, inputs: reach.inputs.filter(({ item }) => item.kind !== 'table-function') };
}

function problemsOf(hint: ast.Hint, own: Hinted, byJob: HintedByJob, context: RuleContext): Report[] {
  const { target } = context.environment;
  const setTtl = `SET '${ttlKey(context.plan.platform)}'`;
  const isNested = (key: ast.Text): boolean =>
    own.nested.some(({ block }) => block.inputs.some((input) => hintKeyMatches(key.value, input)));
  const reach = reachIn(own, hint.name, target);
  const below = own.nested.map((inner) => reachIn(inner, hint.name, target));
  if (keysOf(hint).length === 0 || [reach, ...below].some(({ certain }) => !certain)) return [];
  const attachesBelow = below.some(({ attaches }) => attaches);
  if (!reach.attaches && !attachesBelow) return [unattached(hint, setTtl)];
  // Past the first subquery, an alias may or may not stop the hint.
  if (!reach.attaches && !below[0]?.attaches) return [];
  const keys = keysOf(hint).filter((key) => !(attachesBelow && isNested(key)));
  return keys.flatMap((key) => {
    const named = reach.inputs.filter((input) => hintKeyMatches(key.value, input));
    if (named.length > 0) return unused(hint, key, named, own) ?? [];
    return errorUnlessUncertain(
      unmatched(hint, key, reach, own.block, setTtl),
      doubtOf(hint, key, own, byJob),
    );
  });
}

function doubtOf({ name }: ast.Hint, key: ast.Text, own: Hinted, byJob: HintedByJob): string | undefined {
  const jobs = own.uses.filter(({ statement }) => statement.job).map(({ statement }) => statement.statement);
  if (jobs.length === 0) return UNUSED_VIEW_NOTE;
  const excuses = ({ select, inputs }: QueryBlock): boolean =>
    select !== own.block.select &&
    select.hints?.hints.some((hint) => hint.name === name) === true &&
    inputs.some((input) => hintKeyMatches(key.value, input));
  const isExcused = jobs.every((job) => byJob.get(job)?.some(excuses));
  return isExcused
    ? 'another hinted SELECT of the statement has an input of this name, so Flink may ignore the key without refusing it'
    : undefined;
}

function unattached(hint: ast.Hint, setTtl: string): Report {
  const isTtl = hint.name === 'STATE_TTL';
  return {
    at: hint,
    severity: 'warning',
    message: `Flink ignores this ${hint.name} hint: its SELECT has no ${isTtl ? 'regular join and no aggregate' : hint.name === 'LOOKUP' ? 'join' : 'regular join'}`,
    notes: ['a hint does not reach into the views and subqueries in FROM'],
    help: isTtl
      ? `put it on the SELECT that joins or groups; for deduplication, Top-N, OVER, IN and EXISTS, ${setTtl}`
      : 'put it on the SELECT that has the join',
  };
}

function unmatched(
  hint: ast.Hint,
  key: ast.Text,
  reach: Reach,
  { inputs }: QueryBlock,
  setTtl: string,
): Report {
  const nameOf = ({ name }: BlockInput): string => name.at(-1) ?? '';
  const taken = keysOf(hint).map(({ value }) => value);
  const free = reach.inputs.filter(
    (input) => nameOf(input) !== '' && !taken.some((other) => hintKeyMatches(other, input)),
  );
  const bare = key.value.replaceAll('`', '').trim();
  const aliased = free.filter(
    (input) =>
      input.item.kind === 'table' &&
      hintKeyMatches(bare, { ...input, name: input.item.name.parts.map(({ text }) => text) }),
  );
  const [only, ...others] =
    aliased.length > 0
      ? aliased.map(nameOf)
      : free.map(nameOf).filter((name) => name.toLowerCase() === bare.toLowerCase());
  const sure = others.length === 0 ? only : undefined;
  const meant = sure ?? (only ? undefined : suggest(bare, free.map(nameOf)));
  const outOfReach = inputs.some((input) => hintKeyMatches(key.value, input));
  const choices = reach.inputs.map(nameOf).filter(Boolean);
  const why = aliased.some((input) => input.item.kind === 'table' && input.item.alias)
    ? ': a table that has an alias goes by the alias'
    : '';
  return {
    at: key,
    message: `'${key.value}' in this ${hint.name} hint ${outOfReach ? 'is no direct input of an operator that takes the hint' : 'names no input of its SELECT'}`,
    notes: ['Flink refuses a hint whose key it cannot match'],
    help: meant
      ? `write '${meant}'${why}`
      : choices.length > 0 && !(outOfReach && hint.name === 'STATE_TTL')
        ? `name ${choices.length > 1 ? 'one of ' : ''}${listOf(choices.map(code))}; a hint does not reach into the views and subqueries in FROM`
        : reach.attaches
          ? 'put what is joined or grouped in a subquery with an alias, and name that'
          : `no hint reaches the join that Flink makes of a subquery; for its state, ${setTtl}`,
    fix: meant
      ? {
          safety: sure ? 'safe' : 'unsafe',
          description: `write '${meant}'${sure ? '' : ', a guess at what was meant'}`,
          edits: [replaceText(key, meant)],
        }
      : undefined,
  };
}

/** The operator whose direct input this is, in each statement. */
function takersOf(input: BlockInput, { block, uses }: Hinted): Operator[] {
  return uses
    .map(({ operator }) => operator)
    .filter((operator) =>
      isJoin(operator)
        ? operator.kind === 'multi-join' ||
          (operator.origin.kind === 'from' &&
            [operator.origin.syntax.left, operator.origin.syntax.right].includes(input.item))
        : isOwnAggregate(operator) && block.inputs.length === 1,
    );
}

const BOUNDED_BY_TIME: readonly Operator['kind'][] = ['interval-join', 'window-join', 'window-aggregate'];

function unused(
  hint: ast.Hint,
  key: ast.Text,
  named: readonly BlockInput[],
  own: Hinted,
): Report | undefined {
  const takers = named.flatMap((input) => takersOf(input, own));
  const [taker] = takers;
  if (!taker || takers.some(({ assumed }) => assumed)) return undefined;
  const ignored = {
    at: key,
    severity: 'warning',
    related: [{ at: taker.node, text: `the ${operatorName(taker)}` }],
  } as const;
  if (hint.name === 'STATE_TTL' && takers.every(({ kind }) => BOUNDED_BY_TIME.includes(kind))) {
    return {
      ...ignored,
      message: `Flink ignores the TTL of '${key.value}': the ${operatorName(taker)} frees its state by time`,
      help: 'remove it',
    };
  }
  if (hint.name === 'LOOKUP' && takers.every(({ kind }) => kind !== 'lookup-join')) {
    const help = 'to look the table up, join it FOR SYSTEM_TIME AS OF a processing time';
    return { ...ignored, message: `Flink ignores this LOOKUP hint: '${key.value}' is not looked up`, help };
  }
  return undefined;
}
