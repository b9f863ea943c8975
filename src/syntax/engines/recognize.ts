// Tells from the text alone which engine a script is written for.
import type { Engine, OtherEngine } from './engine.js';
import { describeSign, findSigns, type FoundSign } from './find-signs.js';
import { commentAboutEngineIn, toolCommentIn } from './tool-comments.js';

export interface EngineEvidence {
  /** The engine that the text points to, if any. */
  readonly engine: Engine | undefined;
  /**
   * `certain` needs no other evidence. `likely` may be outweighed by the files around the script. `weak` is a single
   * habit, which holds only if other evidence agrees.
   */
  readonly strength: 'certain' | 'likely' | 'weak';
  /** The engines that lack something that the text uses. */
  readonly ruledOut: readonly Engine[];
  /** Whether it has a kind of statement that Flink cannot run, such as MERGE. */
  readonly hasForeignStatement?: boolean;
  /** Computed on demand, because it scans the text again. */
  reason(): string;
}

/** The total weight of different signs from which they cannot all be mistakes in a Flink script. */
const CERTAIN_WEIGHT = 4;

export function engineEvidenceIn(text: string): EngineEvidence {
  if (plainlyHasConnector(text)) return HAS_CONNECTOR;
  const found = findSigns(text);
  const ruledOut = found.flatMap(({ sign }) => (sign.weight === 0 ? sign.engines : []));
  const evidence = (
    engine: Engine | undefined,
    strength: EngineEvidence['strength'],
    signs: readonly FoundSign[],
  ): EngineEvidence => ({
    engine,
    strength,
    ruledOut,
    reason: () => `it has ${signs.map((sign) => describeSign(text, sign)).join(' and ')}`,
  });

  const flink = found.filter(({ sign }) => sign.engines[0] === 'flink');
  const others = found.filter(({ sign }) => sign.weight > 0 && sign.engines[0] !== 'flink');
  const decisive = others.filter(({ sign }) => sign.weight === 3);
  if (flink.length > decisive.length) {
    const isCertain = flink.length > 1 || flink[0]?.sign.weight === 3;
    return evidence('flink', isCertain ? 'certain' : 'likely', flink.slice(0, 1));
  }

  const tool = decisive.length === 0 ? toolCommentIn(text) : undefined;
  if (tool) return { ...tool, strength: 'certain', ruledOut };

  const candidates =
    decisive.length > 0
      ? decisive.flatMap(({ sign }) => sign.engines)
      : others.flatMap(({ sign }) => sign.engines).filter((engine) => !ruledOut.includes(engine));
  const best = bestSupported(candidates, others);
  if (best && decisive.length > 0) return evidence(best.engine, 'certain', best.signs.slice(0, 1));
  const strength = best ? strengthOf(best) : 'weak';
  const comment = strength === 'weak' ? commentAboutEngineIn(text) : undefined;
  if (comment) return { ...comment, strength: 'likely', ruledOut };
  if (!best) return evidence(undefined, 'weak', []);
  const hasForeignStatement = best.signs.some(isForeignStatement);
  return { ...evidence(best.engine, strength, best.signs.slice(0, 2)), hasForeignStatement };
}

const HAS_CONNECTOR: EngineEvidence = {
  engine: 'flink',
  strength: 'certain',
  ruledOut: [],
  reason: () => "it has `'connector' =`",
};

/** Most Flink scripts pass this test, which is much faster than a search for all signs. */
function plainlyHasConnector(text: string): boolean {
  const before = text.slice(0, Math.max(text.indexOf("'connector' ="), 0));
  const line = before.slice(before.lastIndexOf('\n') + 1);
  const mayBeComment =
    ['--', '//', '#'].some((mark) => line.includes(mark)) ||
    before.lastIndexOf('/*') > before.lastIndexOf('*/') ||
    before.includes('{#');
  return before !== '' && !mayBeComment;
}

/** Habits alone are never certain: a Flink job can load Hive's functions, or register functions of any name. */
function strengthOf({ signs, weight }: Support): EngineEvidence['strength'] {
  if (signs.length === 1) return signs.some(isForeignStatement) ? 'likely' : 'weak';
  return weight >= CERTAIN_WEIGHT && weight > signs.length ? 'certain' : 'likely';
}

/** MySQL's forms of INSERT, and BEGIN or COMMIT around a statement set, are likely mistakes in a Flink job. */
function isForeignStatement({ sign }: FoundSign): boolean {
  return sign.weight === 2 && /^\^ (?!INSERT|REPLACE|BEGIN|COMMIT)/.test(sign.pattern);
}

interface Support {
  readonly engine: OtherEngine;
  readonly weight: number;
  /** The heaviest first. */
  readonly signs: readonly FoundSign[];
}

function bestSupported(candidates: readonly Engine[], found: readonly FoundSign[]): Support | undefined {
  const ranked = [...new Set(candidates as OtherEngine[])]
    .map((engine): Support => {
      const signs = found
        .filter(({ sign }) => sign.engines.includes(engine))
        .sort((one, other) => other.sign.weight - one.sign.weight);
      return { engine, signs, weight: signs.reduce((total, { sign }) => total + sign.weight, 0) };
    })
    .sort((one, other) => other.weight - one.weight);
  const [best] = ranked;
  // Signs that most engines share do not tell which of them it is.
  return best && ranked[3]?.weight === best.weight ? { ...best, engine: 'other' } : best;
}
