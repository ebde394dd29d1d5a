import {
  CodeActionKind,
  type Connection,
  type Range,
  type SemanticTokens,
  type ServerCapabilities,
  type TextDocuments,
} from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { type Analysis, analysisOf } from "../analysis";
import type { LiveState } from "../evaluation/live-state";
import { completions, withDocumentation } from "./completion";
import { diagnostics, quickFixes } from "./diagnostics";
import { hover } from "./hover";
import { definitions, highlights, references } from "./navigation";
import { foldingRanges, outline } from "./outline";
import { prepareRename, rename } from "./rename";
import { legend, semanticTokens } from "./semantic-tokens";
import { signatureHelp } from "./signature-help";

export const capabilities: ServerCapabilities = {
  hoverProvider: true,
  completionProvider: { resolveProvider: true },
  signatureHelpProvider: { triggerCharacters: ["(", ","] },
  definitionProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  renameProvider: { prepareProvider: true },
  documentSymbolProvider: true,
  foldingRangeProvider: true,
  semanticTokensProvider: { legend, full: true, range: true },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
};

/** Edits that arrive together are checked once. */
const settleMilliseconds = 2;

/** The features that read a document and never run it. They work in an untrusted folder, and while the engine is busy. */
export function registerFeatures(
  connection: Connection,
  documents: TextDocuments<TextDocument>,
  live: LiveState,
): void {
  function provider<P extends { textDocument: { uri: string } }, R>(
    provide: (analysis: Analysis, params: P) => R,
  ): (params: P) => R | null {
    return (params) => {
      const document = documents.get(params.textDocument.uri);
      return document ? provide(analysisOf(document), params) : null;
    };
  }

  connection.onHover(provider((analysis, { position }) => hover(analysis, position, live)));
  connection.onCompletion(provider((analysis, { position }) => completions(analysis, position, live)));
  connection.onCompletionResolve(withDocumentation);
  connection.onSignatureHelp(
    provider((analysis, { position, context }) => signatureHelp(analysis, position, context?.activeSignatureHelp)),
  );
  connection.onDefinition(provider((analysis, { position }) => definitions(analysis, position)));
  connection.onReferences(
    provider((analysis, { position, context }) => references(analysis, position, context?.includeDeclaration ?? true)),
  );
  connection.onDocumentHighlight(provider((analysis, { position }) => highlights(analysis, position)));
  connection.onPrepareRename(provider((analysis, { position }) => prepareRename(analysis, position)));
  connection.onRenameRequest(provider((analysis, { position, newName }) => rename(analysis, position, newName)));
  connection.onDocumentSymbol(provider(outline));
  connection.onFoldingRanges(provider(foldingRanges));
  connection.onCodeAction(provider((analysis, { range }) => quickFixes(analysis, range, live)));
  const tokensOf = (uri: string, range?: Range): SemanticTokens => {
    const document = documents.get(uri);
    return document ? semanticTokens(analysisOf(document), range) : { data: [] };
  };
  connection.languages.semanticTokens.on(({ textDocument }) => tokensOf(textDocument.uri));
  connection.languages.semanticTokens.onRange(({ textDocument, range }) => tokensOf(textDocument.uri, range));

  const pending = new Set<string>();
  const publish = (uri: string): void => {
    pending.delete(uri);
    const document = documents.get(uri);
    const found = document ? diagnostics(analysisOf(document), live) : [];
    void connection.sendDiagnostics({ uri, version: document?.version, diagnostics: found });
  };
  const schedule = (uri: string): void => {
    if (!pending.has(uri)) setTimeout(publish, settleMilliseconds, uri);
    pending.add(uri);
  };
  documents.onDidChangeContent(({ document }) => schedule(document.uri));
  documents.onDidClose(({ document }) => schedule(document.uri));
  live.onRuntimeDiagnostics(schedule);
}
