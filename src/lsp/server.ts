import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  CodeActionKind,
  createConnection,
  DidChangeWatchedFilesNotification,
  MarkupKind,
  TextDocuments,
  TextDocumentSyncKind,
  type ClientCapabilities,
  type Connection,
  type InitializeParams,
  type ServerCapabilities,
} from 'vscode-languageserver/node.js';
import { FIX_ALL, fixAll, quickFixes } from './code-actions.js';
import { hoverAt } from './hover.js';
import { pathOfUri } from './positions.js';
import { Session } from './scheduler.js';

const CAPABILITIES: ServerCapabilities = {
  positionEncoding: 'utf-16',
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL] },
  hoverProvider: true,
};

/** Speaks the Language Server Protocol on standard input and output. The process ends when the client says so, or goes. */
export function serve(cwd: string, version: string): void {
  const connection = createConnection(process.stdin, process.stdout);
  connection.onInitialize((client) => {
    const session = new Session(connection, rootOf(client) ?? cwd);
    followDocuments(connection, session);
    followDisk(connection, session, client.capabilities);
    answerRequests(connection, session, client.capabilities);
    connection.onShutdown(() => session.stop());
    return { capabilities: CAPABILITIES, serverInfo: { name: 'flint', version } };
  });
  connection.listen();
}

function rootOf({ workspaceFolders, rootUri }: InitializeParams): string | undefined {
  const uri = workspaceFolders?.[0]?.uri ?? rootUri;
  return uri ? pathOfUri(uri) : undefined;
}

function followDocuments(connection: Connection, session: Session): void {
  const documents = new TextDocuments(TextDocument);
  documents.onDidChangeContent(({ document }) =>
    session.update(document.uri, document.version, document.getText()),
  );
  documents.onDidClose(({ document }) => session.close(document.uri));
  documents.onDidSave(() => session.diskChanged());
  documents.listen(connection);
}

function followDisk(connection: Connection, session: Session, client: ClientCapabilities): void {
  connection.onDidChangeWatchedFiles(() => session.diskChanged());
  if (!client.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
  const watchers = ['**/*.sql', '**/flint.yaml', '**/flint.yml'].map((globPattern) => ({ globPattern }));
  connection.onInitialized(() => {
    // If the client refuses, polling sees the change a little later.
    connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(() => undefined);
  });
}

function answerRequests(connection: Connection, session: Session, client: ClientCapabilities): void {
  const format = client.textDocument?.hover?.contentFormat?.includes(MarkupKind.Markdown)
    ? MarkupKind.Markdown
    : MarkupKind.PlainText;
  connection.onHover(({ textDocument, position }) =>
    session.ask(textDocument.uri, (checked) => hoverAt(checked, position, format)),
  );
  connection.onCodeAction(({ textDocument, range, context: { only } }) => {
    const isAskedFor = (kind: string): boolean =>
      only?.some((wanted) => `${kind}.`.startsWith(`${wanted}.`)) === true;
    return session.ask(textDocument.uri, (checked, findings) => [
      ...(!only || isAskedFor(CodeActionKind.QuickFix) ? quickFixes(findings, range) : []),
      ...(isAskedFor(FIX_ALL) ? fixAll(checked) : []),
    ]);
  });
}
