import { isUtf8 } from "node:buffer";

/** What Windows-1252 has at 0x80 to 0x9f. Elsewhere it agrees with Latin-1, which is how some Node versions decode it. */
const windowsRow = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** The text of a file, with `\n` line ends and no byte-order mark, from UTF-8, UTF-16 or else Windows-1252. */
export function decodeSource(bytes: Uint8Array): string {
  return decodeCharacters(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length))
    .replace(/^\ufeff+/, "")
    .replace(/\r\n?/g, "\n");
}

function decodeCharacters(bytes: Buffer): string {
  const order = utf16Order(bytes);
  if (order) {
    const units = Buffer.from(bytes.subarray(0, bytes.length & ~1));
    return (order === "big" ? units.swap16() : units).toString("utf16le");
  }
  if (isUtf8(bytes)) return bytes.toString("utf8");
  // Line by line, since a UTF-8 file may have been given one comment by an older editor.
  return bytes.toString("latin1").replace(/^\xef\xbb\xbf|[^\r\n]+/g, (line) => {
    const raw = Buffer.from(line, "latin1");
    return isUtf8(raw) ? raw.toString("utf8") : line.replace(/[\x80-\x9f]/g, (c) => windowsRow[c.charCodeAt(0) - 0x80]);
  });
}

/** Without a mark, UTF-16 shows in the zero byte of each ASCII character; other encodings of text have no zeros. */
function utf16Order(bytes: Buffer): "little" | "big" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "little";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "big";
  const sample = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  if (Math.abs(zeros[0] - zeros[1]) * 10 <= sample.length) return undefined;
  return zeros[1] > zeros[0] ? "little" : "big";
}
