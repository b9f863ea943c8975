import {
  MessageType,
  ShowMessageNotification,
  type Connection,
  type Diagnostic,
} from 'vscode-languageserver';
import { describeFailure } from '../project/errors.js';
import { diagnosticOf, findingsByUri, troubleIn, type Shown } from './diagnostics.js';
import { Workspace, type Checked } from './workspace.js';

/** The other open documents wait for a pause in the typing. */
const PAUSE_MILLIS = 150;
const POLL_MILLIS = 1000;
/** Looking at the disk takes at most one part in this many of the time. */
const POLL_SHARE = 50;

/** Decides when documents are checked, and keeps the client's diagnostics up to date. */
export class Session {
  readonly #workspace: Workspace;
  readonly #edited = new Set<string>();
  /** What the client shows for each file, as JSON. */
  readonly #published = new Map<string, string>();
  readonly #timers = new Map<string, NodeJS.Timeout>();
  #failures = new Set<string>();
  #work: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly connection: Connection,
    root: string,
  ) {
    this.#workspace = new Workspace(root);
    this.#poll(POLL_MILLIS);
  }

  update(uri: string, version: number, text: string): void {
    this.#inTurn(async () => {
      const isNew = this.#workspace.versionOf(uri) === undefined;
      this.#workspace.update(uri, version, text);
      if (isNew) await this.#workspace.lookAtDisk();
      this.#edited.add(uri);
      // Changes that came in during a check are all read first, and get one check between them.
      this.#after('edited', 0, () => this.#checkEdited());
    });
  }

  close(uri: string): void {
    this.#inTurn(() => {
      this.#workspace.close(uri);
      return this.#checkAll();
    });
  }

  diskChanged(): void {
    this.#after('disk', 0, async () => {
      await this.#workspace.lookAtDisk(true);
      await this.#checkAll();
    });
  }

  /** Answers a request from the present text of a document; undefined if it is not open. */
  ask<T>(uri: string, answer: (checked: Checked, findings: readonly Shown[]) => T): Promise<T | undefined> {
    const reply = this.#work.then(async () => {
      const checked = await this.#workspace.check(uri);
      return checked && answer(checked, this.#findings().get(uri) ?? []);
    });
    this.#work = reply.catch(() => undefined);
    return reply;
  }

  stop(): void {
    for (const timer of this.#timers.values()) clearTimeout(timer);
  }

  /** One piece of work at a time, in the order of the messages. */
  #inTurn(task: () => Promise<void>): void {
    this.#work = this.#work
      .then(task)
      .catch((error: unknown) => this.connection.console.error(describeFailure(error)));
  }

  /** Replaces the task that waits under the same name. */
  #after(name: string, millis: number, task: () => Promise<void>): void {
    clearTimeout(this.#timers.get(name));
    this.#timers.set(name, setTimeout(() => this.#inTurn(task), millis).unref());
  }

  #poll(millis: number): void {
    this.#after('poll', millis, async () => {
      const start = performance.now();
      const wasCurrent = this.#workspace.staleDocuments.length === 0;
      await this.#workspace.lookAtDisk();
      this.#poll(Math.max(POLL_MILLIS, Math.min((performance.now() - start) * POLL_SHARE, 10 * POLL_MILLIS)));
      if (wasCurrent && this.#workspace.staleDocuments.length > 0) await this.#checkAll();
    });
  }

  async #checkEdited(): Promise<void> {
    const edited = new Set(this.#edited);
    this.#edited.clear();
    for (const uri of edited) await this.#workspace.check(uri);
    this.#publish(edited);
    this.#after('others', PAUSE_MILLIS, () => this.#checkAll());
  }

  async #checkAll(): Promise<void> {
    for (const uri of this.#workspace.staleDocuments) await this.#workspace.check(uri);
    this.#publish(new Set());
  }

  /** What a document found in another is dropped while it is stale, since that other text may have moved. */
  #findings(): Map<string, Shown[]> {
    const stale = new Set(this.#workspace.staleDocuments);
    const isOpen = (uri: string): boolean => this.#workspace.versionOf(uri) !== undefined;
    return findingsByUri(
      this.#workspace.outcomes,
      (uri, checked) => uri === checked.uri || !isOpen(uri) || !stale.has(checked.uri),
    );
  }

  /** Sends what has changed. An edited document always gets an answer, so that the client sees its new version. */
  #publish(edited: ReadonlySet<string>): void {
    const findings = this.#findings();
    const outcomes = new Map(this.#workspace.outcomes.map((checked) => [checked.uri, checked]));
    const stale = new Set(this.#workspace.staleDocuments);
    for (const uri of new Set([...outcomes.keys(), ...findings.keys(), ...this.#published.keys()])) {
      if (stale.has(uri)) continue;
      const own = outcomes.get(uri);
      const shown = findings.get(uri) ?? [];
      const diagnostics = [
        ...(own ? troubleIn(own) : []),
        ...shown.map(({ finding, checked }) => diagnosticOf(finding, checked)),
      ];
      this.#send(uri, diagnostics, own?.version, edited.has(uri));
    }
    this.#tellFailures([...outcomes.values()]);
  }

  #send(uri: string, diagnostics: Diagnostic[], version: number | undefined, always: boolean): void {
    const json = JSON.stringify(diagnostics);
    if (always || json !== (this.#published.get(uri) ?? '[]'))
      void this.connection.sendDiagnostics({ uri, version, diagnostics });
    if (diagnostics.length > 0) this.#published.set(uri, json);
    else this.#published.delete(uri);
  }

  /** Once for as long as it lasts. A fault in flint may come and go with each key, so it is only a diagnostic. */
  #tellFailures(outcomes: readonly Checked[]): void {
    const failures = new Set(
      outcomes.flatMap(({ failure }) => (failure?.of === 'configuration' ? [failure.message] : [])),
    );
    for (const message of failures) {
      if (!this.#failures.has(message))
        void this.connection.sendNotification(ShowMessageNotification.type, {
          type: MessageType.Error,
          message: `flint: ${message}`,
        });
    }
    this.#failures = failures;
  }
}
