import { appendFileSync, readFileSync, statSync, unlinkSync, writeFileSync, type Stats } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve, sep } from "node:path";
import { runSource } from "../../language/interpreter/run";
import { OutputStream } from "../../language/output";
import { session } from "../../language/session";
import { LimitError, UserError } from "../../runtime/errors";
import { limits } from "../../runtime/limits";
import { decodeSource } from "../../runtime/source-text";
import {
  anything,
  Atom,
  bool,
  builtin,
  constant,
  kindOf,
  netOf,
  nothing,
  operator,
  string,
  types,
  variable,
  type Declaration,
  type Value,
} from "../declare";
import { instanceKind } from "./shared-kinds";

/** In Macaulay2 such names start a command or open a connection. A path of two slashes names another machine. */
export function localPath(name: string): string {
  if (/^(!|\$|[a-z]{2,}:\/\/|[\\/]{2})/i.test(name)) {
    throw new UserError(
      `m2ts opens only local files: it runs no command and opens no connection (${name.slice(0, 60)})`,
    );
  }
  return name;
}

const reasons = new Map(
  Object.entries({
    ENOENT: "no such file or folder",
    EACCES: "permission denied",
    EISDIR: "it is a folder",
    ENOTDIR: "it is not a folder",
    ENOTEMPTY: "it is not empty",
  }),
);

export function onDisk<T>(verb: string, path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    throw new UserError(`cannot ${verb} ${path}: ${reasons.get(code) ?? code}`);
  }
}

export function statusOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** The file of this name beside the running script, or else in the working folder. */
export function locate(name: string, preferred: "script" | "working"): string | undefined {
  const places = [resolve(dirname(session().file), localPath(name)), resolve(name)];
  return (preferred === "script" ? places : places.reverse()).find((path) => statusOf(path));
}

export function read(path: string | undefined, name: string): { path: string; text: string } {
  const status = path === undefined ? undefined : statusOf(path);
  if (path === undefined || !status) throw new UserError(`cannot read ${name}: no such file`);
  // A device or a pipe could block for ever, where no cancel reaches.
  if (!status.isFile()) throw new UserError(`cannot read ${name}: it is not an ordinary file`);
  if (status.size > limits.sourceCharacters) {
    throw new LimitError(`${name} is larger than the limit of ${limits.sourceCharacters} bytes`);
  }
  return { path, text: decodeSource(onDisk("read", name, () => readFileSync(path))) };
}

function load(name: string, once: boolean): void {
  const active = session();
  const { path, text } = read(locate(name, "script"), name);
  if (once && active.loaded.has(path)) return;
  const outer = active.file;
  active.file = path;
  active.loaded.add(path);
  try {
    runSource({ name: path, text });
  } catch (thrown) {
    active.loaded.delete(path);
    throw thrown;
  } finally {
    active.file = outer;
  }
}

const BUFFER_SIZE = 1 << 16;

function open(name: string, append: boolean): OutputStream {
  const path = resolve(localPath(name));
  if (statusOf(path)?.isFile() === false) throw new UserError(`cannot write ${name}: it is not an ordinary file`);
  onDisk("write", name, () => (append ? appendFileSync : writeFileSync)(path, ""));
  let buffer = "";
  const settle = (): void => {
    const text = buffer;
    buffer = "";
    if (text !== "") onDisk("write", name, () => appendFileSync(path, text));
  };
  const stream = new OutputStream(name, (text) => (buffer += text).length > BUFFER_SIZE && settle(), settle);
  session().streams.add(stream);
  return stream;
}

function close(stream: OutputStream): OutputStream {
  const { stdio, stderr, streams } = session();
  stream.flush();
  if (stream === stdio || stream === stderr) return stream;
  stream.isOpen = false;
  streams.delete(stream);
  return stream;
}

const [endl, flush, closing] = ["endl", "flush", "close"].map((name) => new Atom(types.Manipulator, name));

function send(stream: OutputStream, value: Value): OutputStream {
  if (value === closing) return close(stream);
  if (value === flush) stream.flush();
  else stream.write(value === endl ? "\n" : typeof value === "string" ? value : netOf(value));
  return stream;
}

export const file = kindOf(OutputStream, types.File);

export const files: Declaration[] = [
  operator("<<", {
    summary: "Sends a value to a stream, and gives the stream. It also shifts bits.",
    example: '<< "half: " << 1/2 << endl;',
  })
    .on([anything], file, "Prints the value, without ending the line.", (value) => send(session().stdio, value))
    .on([file, anything], file, "Writes the value in its two-dimensional form.", send)
    .on([string, anything], file, "Opens the file of this name, empties it and writes.", (name, value) =>
      send(open(name, false), value),
    )
    .on([nothing, anything], nothing, "Discards the value.", () => null),
  operator("SPACE").on([instanceKind(types.Manipulator), file], file, "`close f` is `f << close`.", (action, stream) =>
    send(stream, action),
  ),
  constant("endl", () => endl, "Ends the line of the stream that it is sent to with `<<`."),
  constant("flush", () => flush, "Makes a stream pass on what it holds back. The end of each statement does so too."),
  constant("close", () => closing, "Closes a file: `f << close` or `close f`."),
  variable("stdio", () => session().stdio, "The stream that `print` writes to."),
  variable("stderr", () => session().stderr, "The stream for warnings."),
  variable("currentFileName", () => "", "The name of the script that is running."),
  variable("currentFileDirectory", () => "", "The folder of the script that is running, with a separator at the end."),
  builtin("openOut", {
    summary: "Opens a file for writing, and empties it.",
    example: "save = (name, x) -> openOut name << toExternalString x << close",
  }).on([string], file, "Write to it with `<<`.", (name) => open(name, false)),
  builtin("openOutAppend", {
    summary: "Opens a file for writing at its end.",
    example: "record = (name, x) -> openOutAppend name << x << endl << close",
  }).on([string], file, "Write to it with `<<`.", (name) => open(name, true)),
  builtin("get", { summary: "The text of a file.", example: 'if fileExists "data.txt" then lines get "data.txt"' }).on(
    [string],
    string,
    "It looks in the working folder, and then beside the script.",
    (name) => read(locate(name, "working"), name).text,
  ),
  builtin("fileExists", { summary: "Whether a file exists.", example: 'fileExists "data.txt"' }).on(
    [string],
    bool,
    "It looks where `get` does.",
    (name) => locate(name, "working") !== undefined,
  ),
  builtin("removeFile", {
    summary: "Deletes a file.",
    example: "discard = name -> if fileExists name then removeFile name",
  }).on([string], nothing, "The name is relative to the working folder.", (name) =>
    onDisk("remove", name, () => unlinkSync(localPath(name))),
  ),
  builtin("load", {
    summary: "Runs another script, without printing its values.",
    example: 'if fileExists "setup.m2" then load "setup.m2"',
  }).on([string], nothing, "It looks beside the running script, and then in the working folder.", (name) =>
    load(name, false),
  ),
  builtin("needs", {
    summary: "Loads a script unless it has been loaded already.",
    example: 'if fileExists "setup.m2" then needs "setup.m2"',
  }).on([string], nothing, "It looks where `load` does.", (name) => load(name, true)),
  builtin("currentDirectory", { summary: "The working folder.", example: "currentDirectory()" }).on(
    [],
    string,
    "With a separator at the end.",
    () => join(process.cwd(), sep),
  ),
  builtin("temporaryFileName", {
    summary: "A name for a new file in the temporary folder.",
    example: "temporaryFileName()",
  }).on([], string, "The file is not made, and m2ts does not delete it.", () =>
    join(tmpdir(), `m2ts-${crypto.randomUUID()}`),
  ),
];
