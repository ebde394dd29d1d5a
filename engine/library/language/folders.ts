import { copyFileSync, mkdirSync, readdirSync, renameSync, rmdirSync } from "node:fs";
import { basename, resolve } from "node:path";
import { breakable } from "../../language/interpreter/signals";
import { UserError } from "../../runtime/errors";
import { anything, bool, builtin, func, int, listOf, nothing, string, type Declaration } from "../declare";
import { file, localPath, locate, onDisk, read, statusOf } from "./files";
import { linesOf } from "./regular-expressions";

const found = (name: string): ReturnType<typeof statusOf> => statusOf(locate(name, "working") ?? name);

function transfer(name: string, verb: string, summary: string, action: typeof renameSync): Declaration {
  return builtin(name, { summary, example: `backUp = name -> ${name}(name, name | ".old")` }).on(
    [string, string],
    nothing,
    "From the first name to the second, whose old contents are lost.",
    (from, to) => {
      const [source, target] = [localPath(from), localPath(to)];
      // A device or a pipe could block for ever, where no cancel reaches.
      const special = [source, target].find((path) => statusOf(path)?.isFile() === false);
      if (special !== undefined) throw new UserError(`cannot ${verb} ${from}: ${special} is not an ordinary file`);
      onDisk(verb, from, () => action(source, target));
    },
  );
}

export const folders: Declaration[] = [
  builtin("scanLines", {
    summary: "Applies a function to each line of a file.",
    example: 'if fileExists "data.txt" then scanLines(print, "data.txt")',
  }).on([func, string], anything, "`break x` in the function ends it with the value x.", (f, name) =>
    breakable(() => (linesOf(read(locate(name, "working"), name).text).forEach((line) => f.apply(line)), null)),
  ),
  builtin("fileLength", {
    summary: "The size of a file.",
    example: 'if fileExists "data.txt" then fileLength "data.txt"',
  }).on([string], int, "In bytes.", (name) => {
    const status = found(name);
    if (!status) throw new UserError(`cannot read ${name}: no such file`);
    return status.size;
  }),
  builtin("isRegularFile", { summary: "Whether a name is an ordinary file's.", example: 'isRegularFile "."' }).on(
    [string],
    bool,
    "It looks where `get` does.",
    (name) => found(name)?.isFile() === true,
  ),
  builtin("isDirectory", { summary: "Whether a name is a folder's.", example: 'isDirectory "."' }).on(
    [string],
    bool,
    "It looks where `get` does.",
    (name) => found(name)?.isDirectory() === true,
  ),
  builtin("isOpen", { summary: "Whether a stream can still be written to.", example: "isOpen stdio" }).on(
    [file],
    bool,
    "False after `close`.",
    (stream) => stream.isOpen,
  ),
  builtin("readDirectory", {
    summary: "The names in a folder.",
    example: 'scriptsIn = folder -> select(readDirectory folder, name -> match("\\\\.m2$", name))',
  }).on([string], listOf(string), "They include `.` and `..`.", (name) =>
    [".", ".."].concat(onDisk("read", name, () => readdirSync(locate(name, "working") ?? name)).sort()),
  ),
  builtin("makeDirectory", {
    summary: "Makes a folder, and those above it that are missing.",
    example: 'prepare = () -> makeDirectory "results"',
    aliases: ["mkdir"],
  }).on([string], string, "Gives the name. The folder may exist already.", (name) => {
    onDisk("make", name, () => mkdirSync(localPath(name), { recursive: true }));
    return name;
  }),
  builtin("removeDirectory", {
    summary: "Deletes an empty folder.",
    example: 'tidy = () -> removeDirectory "results"',
  }).on([string], nothing, "The name is relative to the working folder.", (name) =>
    onDisk("remove", name, () => rmdirSync(localPath(name))),
  ),
  transfer("copyFile", "copy", "Copies a file.", copyFileSync),
  transfer("moveFile", "move", "Renames a file.", renameSync),
  builtin("baseFilename", { summary: "The last part of a path.", example: 'baseFilename "results/a.txt"' }).on(
    [string],
    string,
    "With its extension.",
    (name) => basename(name),
  ),
  builtin("toAbsolutePath", { summary: "A path that starts at the root.", example: 'toAbsolutePath "a.txt"' }).on(
    [string],
    string,
    "A relative one is taken from the working folder.",
    (name) => resolve(name),
  ),
];
