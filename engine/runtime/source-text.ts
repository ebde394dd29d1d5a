/** What Windows-1252 has at bytes 0x80 to 0x9f. Everywhere else it agrees with Latin-1. */
const windowsPunctuation = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

/** Without a byte-order mark, UTF-16 shows in the zero bytes that pad its ASCII characters. */
function wideEncoding(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = Math.min(bytes.length, 1024);
  const zeros = [0, 0];
  for (let i = 0; i < sample; i++) if (bytes[i] === 0) zeros[i % 2]++;
  if (4 * Math.abs(zeros[0] - zeros[1]) <= sample) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

/** Pasting mixes encodings in one file, so a well-formed UTF-8 sequence is read as such even among stray bytes. */
function mixedCharacter(bytes: string): string {
  return bytes.length > 1 ? Buffer.from(bytes, "latin1").toString() : windowsPunctuation[bytes.charCodeAt(0) - 0x80];
}

function decode(bytes: Uint8Array): string {
  const wide = wideEncoding(bytes);
  if (wide !== undefined) return new TextDecoder(wide).decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return Buffer.from(bytes)
      .toString("latin1")
      .replace(/^\xef\xbb\xbf/, "")
      .replace(
        /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\x9f]/g,
        mixedCharacter,
      );
  }
}

/** The text of a script saved as UTF-8, UTF-16 or Windows-1252, without its byte-order mark and with LF line ends. */
export function decodeSource(bytes: Uint8Array): string {
  return decode(bytes).replace(/\r\n?/g, "\n");
}
