import {
  CodeLensRefreshRequest,
  ErrorCodes,
  InlayHintRefreshRequest,
  LSPErrorCodes,
  Range,
  ResponseError,
} from "vscode-languageserver";
import type {
  CancellationToken,
  Connection,
  InitializeParams,
  ServerCapabilities,
  TextDocuments,
} from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Span } from "../../engine/language/syntax/ast";
import type { Rendered } from "../../engine/workspace/messages";
import { ServerCommand } from "../protocol";
import type { DocumentParams, EvaluateParams, EvaluateResult, InitializationOptions, Requests } from "../protocol";
import { codeLenses } from "./lenses";
import { details, inlayHints, statementResult } from "./results";
import { locate, spanOf, statementsTouched } from "./selection";
import type { Session } from "./session";
import type { Sessions } from "./sessions";

function controllerOf(token: CancellationToken): AbortController {
  const controller = new AbortController();
  if (token.isCancellationRequested) controller.abort();
  else token.onCancellationRequested(() => controller.abort());
  return controller;
}

function refuse(message: string): never {
  throw new ResponseError(LSPErrorCodes.RequestFailed, message);
}

function valueOf<T>(rendered: Rendered<T>): T {
  return rendered.status === "ok" ? rendered.value : refuse(rendered.message);
}

/** Registers everything about evaluation for the client that sent `initialize`, and returns its capabilities. */
export function registerEvaluation(
  connection: Connection,
  documents: TextDocuments<TextDocument>,
  sessions: Sessions,
  { capabilities, initializationOptions }: InitializeParams,
): ServerCapabilities {
  const { settings, trusted = true, drawsResults = false } = (initializationOptions ?? {}) as InitializationOptions;
  sessions.configure(settings);
  sessions.refresh = (): void => {
    const { codeLens, inlayHint } = capabilities.workspace ?? {};
    const ignore = (): void => undefined;
    if (codeLens?.refreshSupport) connection.sendRequest(CodeLensRefreshRequest.type).catch(ignore);
    if (inlayHint?.refreshSupport && !drawsResults) connection.sendRequest(InlayHintRefreshRequest.type).catch(ignore);
  };

  function documentOf(params: (DocumentParams & { range?: Range }) | undefined): TextDocument {
    const document = documents.get(params?.textDocument?.uri ?? "");
    if (!document) throw new ResponseError(ErrorCodes.InvalidParams, "textDocument.uri must name an open document");
    if (params?.range && !Range.is(params.range)) throw new ResponseError(ErrorCodes.InvalidParams, "invalid range");
    return document;
  }

  function sessionOf(params: DocumentParams): Session {
    const document = documentOf(params);
    return trusted ? sessions.start(document) : refuse("Evaluation is off, because this workspace is not trusted.");
  }

  async function evaluate(
    params: EvaluateParams,
    token: CancellationToken,
    choose: (session: Session) => readonly Span[] = ({ document }) => statementsTouched(document, params.range),
  ): Promise<EvaluateResult> {
    const session = sessionOf(params);
    const chosen = choose(session);
    const statements = params.certify ? session.withOverwrittenInputs(chosen) : chosen;
    const toCertify = new Set(params.certify ? chosen : []);
    const { status, steps } = await session.evaluate(statements, toCertify, controllerOf(token));
    sessions.flush(session.document.uri);
    return { status, results: steps.map((step) => statementResult(session, step)) };
  }

  function serve<M extends keyof Requests>(
    method: M,
    handler: (params: Requests[M][0], token: CancellationToken) => Requests[M][1] | Promise<Requests[M][1]>,
  ): void {
    connection.onRequest(method, handler);
  }

  serve("m2ts/evaluate", (params, token) => evaluate(params, token));
  serve("m2ts/move", ({ textDocument, to }) => sessions.move(textDocument.uri, documentOf({ textDocument: to })));
  serve("m2ts/locate", (params) => locate(documentOf(params), params.range));
  serve("m2ts/variables", (params) => sessions.variables(params.textDocument.uri));
  serve("m2ts/details", ({ textDocument, id }) => {
    const entries = sessions.find(textDocument.uri)?.entries();
    const run = entries?.find((entry) => entry.run?.id === id)?.run;
    return run ? details(run) : null;
  });
  serve("m2ts/page", async (params, token) =>
    valueOf(
      await sessionOf(params).render(
        (host, options) => host.page(params.id, params.page, options),
        controllerOf(token).signal,
      ),
    ),
  );
  serve("m2ts/copy", async (params, token) =>
    valueOf(
      await sessionOf(params).render(
        (host, options) => host.copy(params.id, params.format, options),
        controllerOf(token).signal,
      ),
    ),
  );

  const existing = (params: DocumentParams): Session | undefined => sessions.find(documentOf(params).uri);
  const commands = new Map<string, (params: EvaluateParams, token: CancellationToken) => unknown>([
    [ServerCommand.evaluate, (params, token) => evaluate(params, token)],
    [ServerCommand.evaluateStale, (params, token) => evaluate(params, token, (session) => session.stalePlan())],
    [
      ServerCommand.cancel,
      (params) => existing(params)?.cancel(params.range && spanOf(documentOf(params), params.range)),
    ],
    [ServerCommand.restart, (params) => existing(params)?.restart()],
    [ServerCommand.clearResults, (params) => existing(params)?.clearResults()],
  ]);
  connection.onExecuteCommand(({ command, arguments: args }, token) =>
    (commands.get(command) ?? refuse(`unknown command ${command}`))(args?.[0] as EvaluateParams, token),
  );

  connection.onCodeLens(({ textDocument: { uri } }) => {
    const document = documents.get(uri);
    return document && trusted ? codeLenses(document, sessions.find(uri), drawsResults ? "m2ts.showResults" : "") : [];
  });
  connection.languages.inlayHint.on(({ textDocument, range }) => {
    const session = sessions.find(textDocument.uri);
    return session ? inlayHints(session, range, sessions.settings.inlineLength) : [];
  });
  connection.onDidChangeConfiguration(({ settings: all }) => {
    const own = (all as { m2ts?: unknown } | null)?.m2ts;
    if (own !== undefined) sessions.configure(own);
  });
  documents.onDidClose(({ document }) => sessions.close(document.uri));
  connection.onShutdown(() => sessions.closeAll());

  return {
    codeLensProvider: { resolveProvider: false },
    inlayHintProvider: !drawsResults,
    executeCommandProvider: { commands: [...commands.keys()] },
  };
}
