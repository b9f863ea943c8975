import type { Finding } from '../lint/finding.js';
import { describeEstimate } from '../plan/estimate/estimate.js';

/** A line that follows the message of a finding, such as `help: …`. */
export type Note = readonly [kind: string, text: string];

type FindingNotes = Pick<Finding, 'notes' | 'help' | 'estimate'>;

export function notesOf({ estimate, notes, help }: FindingNotes): Note[] {
  const state: Note[] = estimate ? [['state', describeEstimate(estimate)]] : [];
  return [...state, ...notes.map((note): Note => ['note', note]), ['help', help]];
}

/** The notes as plain lines, for formats that show each finding on its own. */
export function noteLines(finding: FindingNotes): string[] {
  return notesOf(finding).map(([kind, text]) => `${kind}: ${text}`);
}
