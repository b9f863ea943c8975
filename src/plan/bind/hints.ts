import type { HintBlock } from '../../syntax/ast.js';
import type { BlockInput, InputSyntax } from '../logical/rel.js';
import { describeInputs } from '../logical/describe.js';

/** Flink compares a hint's key with an input's name part by part, from the right, until the shorter one ends. */
export function hintKeyMatches(key: string, input: BlockInput): boolean {
  const wanted = key.split('.').toReversed();
  const name = input.name.join('.').split('.').toReversed();

  return input.name.length > 0 && wanted.every((part, i) => (name[i] ?? part) === part);
}

/** A STATE_TTL hint applies only to an input that has a name. The result of an earlier join has none. */
export function inputSyntax(
  inputs: readonly BlockInput[],
  ...blocks: (HintBlock | undefined)[]
): InputSyntax {
  const only =
    inputs.length === 1 && inputs[0]?.name.length && inputs[0].item.kind !== 'match-recognize'
      ? inputs[0]
      : undefined;
  // Within one hint the last key wins, and among hints the first.
  const matches = blocks
    .flatMap((block) => block?.hints ?? [])
    .filter((hint) => hint.name === 'STATE_TTL')
    .map((hint) =>
      hint.options.findLast(({ key }) => only && (key.templated || hintKeyMatches(key.value, only))),
    );
  return { description: describeInputs(inputs), hintKey: only?.name.at(-1), ttlHint: matches.find(Boolean) };
}
