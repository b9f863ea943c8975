import { inputsRead, memo, memoized, type ast, type BlockInput, type Join } from '../../src/lint/rule-api.js';
import { allOf } from '../shared/block-names.js';
import { isInner, type FromClause } from './from-clause.js';

export interface Step {
  readonly syntax: ast.Join;
  readonly input: BlockInput;
}

/** Consecutive inner joins (a run), and an order in which each has a key. `head` is the inputs before the run. */
export interface BetterOrder {
  readonly head: readonly BlockInput[];
  readonly written: readonly Step[];
  readonly better: readonly Step[];
}

/** The inputs that the two operands of an equality read. */
type Link = readonly [readonly BlockInput[], readonly BlockInput[]];

const ordersOf = memoized<FromClause['operators'], Map<ast.Join | undefined, BetterOrder | undefined>>(
  () => new Map(),
);

/** The order is computed once and shared by all joins of a run. */
export function betterOrder(from: FromClause): BetterOrder | undefined {
  const run = runAround(from);
  return memo(ordersOf(from.operators), run[0], () => orderFor(run, from));
}

function orderFor(run: readonly ast.Join[], from: FromClause): BetterOrder | undefined {
  const { inputs } = from.block;
  const written = allOf(run.map((syntax) => stepOf(syntax, inputs)));
  if (!written?.[0]) return undefined;
  const links = written.flatMap(({ syntax }) => linksOf(from.operators.get(syntax), inputs));
  const head = inputs.slice(0, inputs.indexOf(written[0].input));
  const joined = new Set(head);
  const better: Step[] = [];
  while (better.length < written.length) {
    const next = written.find(
      ({ input }) => !joined.has(input) && links.some((link) => isJoinKey(link, input, joined)),
    );
    if (!next) return undefined;
    better.push(next);
    joined.add(next.input);
  }
  return better.some((step, i) => step !== written[i]) ? { head, written, better } : undefined;
}

function runAround({ steps, position, operators }: FromClause): ast.Join[] {
  const isFixed = (step: ast.Join): boolean => !isMovable(step, operators.get(step));
  const start = steps.slice(0, position + 1).findLastIndex(isFixed) + 1;
  const end = steps.findIndex((step, i) => i >= position && isFixed(step));
  return steps.slice(start, end < 0 ? undefined : end);
}

function isMovable(step: ast.Join, join: Join | undefined): boolean {
  const { right } = step;
  return isInner(step) && join?.kind === 'regular-join' && !('lateral' in right && right.lateral);
}

function stepOf(syntax: ast.Join, inputs: readonly BlockInput[]): Step | undefined {
  const input = inputs.find(({ item }) => item === syntax.right);
  return input && { syntax, input };
}

function linksOf(join: Join | undefined, inputs: readonly BlockInput[]): Link[] {
  return (join?.keys ?? []).map(({ leftValue, rightValue }) => [
    inputsRead(leftValue, inputs),
    inputsRead(rightValue, inputs),
  ]);
}

/** Whether an equality is a key for joining `input` to those that are joined already. */
function isJoinKey([first, second]: Link, input: BlockInput, joined: ReadonlySet<BlockInput>): boolean {
  const fits = (own: readonly BlockInput[], others: readonly BlockInput[]): boolean =>
    own.length === 1 && own[0] === input && others.length > 0 && others.every((other) => joined.has(other));
  return fits(first, second) || fits(second, first);
}

/** The name of each input in the better order. A derived table with no alias has none. */
export function namesInOrder({ head, better }: BetterOrder): (string | undefined)[] {
  return [...head, ...better.map(({ input }) => input)].map(({ name }) => name.at(-1));
}
