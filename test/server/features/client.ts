import { after, before } from "node:test";
import { LspClient } from "../../support/lsp-client";

/** One server for all the tests of a file. */
export function sharedServer() {
  const client = new LspClient();
  before(() => client.start());
  after(() => client.stop());
  return client;
}
