import * as vscode from "vscode";
import { CloseAction, ErrorAction, LanguageClient, State, TransportKind } from "vscode-languageclient/node";
import type { LanguageClientOptions } from "vscode-languageclient/node";
import type { DocumentParams, EvaluateParams, InitializationOptions } from "../server/protocol";
import type { Notifications, Requests, ServerCommand, Settings } from "../server/protocol";
import { Successors } from "./successors";

export const languageId = "m2ts";

export function paramsOf({ uri }: vscode.TextDocument): DocumentParams {
  return { textDocument: { uri: uri.toString() } };
}

/** So many deaths within a minute mean that starting again will not help. */
const deathsToGiveUp = 5;

/** The language server's process, with typed requests. */
export class Server implements vscode.Disposable {
  private readonly client: LanguageClient;
  private readonly stopped = new vscode.EventEmitter<void>();
  /** Every workspace is gone. */
  readonly onDidStop = this.stopped.event;
  private readonly successors = new Successors();
  private deaths: number[] = [];
  private starting?: Promise<void>;

  constructor(module: string) {
    this.client = new LanguageClient(languageId, "m2ts", { module, transport: TransportKind.ipc }, this.options());
    this.client.onDidChangeState(({ newState }) => newState === State.Stopped && this.stopped.fire());
  }

  start(): Promise<void> {
    this.starting ??= this.client.start().finally(() => (this.starting = undefined));
    return this.starting;
  }

  async restart(): Promise<void> {
    await this.start();
    await this.client.restart();
  }

  async request<M extends keyof Requests>(method: M, params: Requests[M][0]): Promise<Requests[M][1]> {
    await this.start();
    return this.client.sendRequest(method, params);
  }

  async execute(command: ServerCommand, params: EvaluateParams): Promise<unknown> {
    await this.start();
    return this.client.sendRequest("workspace/executeCommand", { command, arguments: [params] }).catch(ignoreDeath);
  }

  on<M extends keyof Notifications>(method: M, handler: (params: Notifications[M]) => void): vscode.Disposable {
    return this.client.onNotification(method, handler);
  }

  dispose(): Promise<void> {
    this.successors.dispose();
    return this.client.dispose();
  }

  private options(): LanguageClientOptions {
    return {
      documentSelector: [{ language: languageId }],
      synchronize: { configurationSection: "m2ts" },
      initializationOptions: (): InitializationOptions => ({
        settings: vscode.workspace.getConfiguration().get<Settings>("m2ts"),
        trusted: vscode.workspace.isTrusted,
        drawsResults: true,
      }),
      middleware: {
        executeCommand: (command, args, next) => Promise.resolve(next(command, args)).catch(ignoreDeath),
        didClose: async (document, next) => {
          const successor = this.successors.of(document);
          if (successor)
            await this.request("m2ts/move", { ...paramsOf(document), to: paramsOf(successor).textDocument }).catch(
              () => undefined,
            );
          return next(document);
        },
      },
      errorHandler: {
        error: () => ({ action: ErrorAction.Continue, handled: true }),
        closed: () => ({ action: this.afterDeath(), handled: true }),
      },
    };
  }

  private afterDeath(): CloseAction {
    this.deaths = this.deaths.filter((time) => Date.now() - time < 60_000).concat(Date.now());
    const givingUp = this.deaths.length >= deathsToGiveUp;
    void vscode.window.showErrorMessage(
      givingUp
        ? "The m2ts server keeps stopping. The m2ts channel of the Output view may say why. The next Run tries again."
        : "The m2ts server stopped, perhaps for lack of memory, and has been restarted. All variables were lost.",
    );
    return givingUp ? CloseAction.DoNotRestart : CloseAction.Restart;
  }
}

/** JSON-RPC's code for a request that was pending when the connection closed. */
const pendingResponseRejected = -32097;

/** The death has a message of its own. */
function ignoreDeath(error: { code?: number }): void {
  if (error.code !== pendingResponseRejected) throw error;
}
