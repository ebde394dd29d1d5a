import { TextDocument } from "vscode-languageserver-textdocument";
import {
  createConnection,
  TextDocuments,
  TextDocumentSyncKind,
  type InitializeResult,
} from "vscode-languageserver/node";
import { permitCompilerTuning } from "../engine/workspace/compiler-tuning";
import { version } from "../engine/workspace/version";
import { registerEvaluation } from "./evaluation";
import { Sessions } from "./evaluation/sessions";
import { capabilities, registerFeatures } from "./features";

const namesTransport = process.argv.some((argument) => /^--(stdio|node-ipc|socket|pipe)/.test(argument));
if (!namesTransport) process.argv.push("--stdio");

permitCompilerTuning();
const connection = createConnection();
const sessions = new Sessions(connection);
const documents = new TextDocuments<TextDocument>({
  create: TextDocument.create,
  update: (document, changes, newVersion) => sessions.update(document, changes, newVersion),
});

connection.onInitialize((params): InitializeResult => ({
  serverInfo: { name: "m2ts", version },
  capabilities: {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
    ...capabilities,
    ...registerEvaluation(connection, documents, sessions, params),
  },
}));
registerFeatures(connection, documents, sessions);
documents.listen(connection);
connection.listen();
