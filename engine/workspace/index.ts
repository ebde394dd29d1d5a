import type * as Api from "./api";
import { evaluateScript } from "./evaluation";
import { WorkspaceHost } from "./host";
import { settingsFrom } from "./settings";

export { version } from "./version";

export const createWorkspace: typeof Api.createWorkspace = (options = {}) => {
  const host = new WorkspaceHost(settingsFrom(options));
  let closed = false;
  return {
    async evaluate(script, { file = "script", ...rest } = {}): Promise<Api.Evaluation> {
      if (closed) throw new Error("the workspace is closed");
      if (typeof script !== "string") throw new TypeError("the script must be a string");
      return evaluateScript(host, { name: file, text: script }, { ...rest, detail: "text" });
    },
    close(): Promise<void> {
      closed = true;
      return host.stop();
    },
  };
};
