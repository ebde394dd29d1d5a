import assert from "node:assert/strict";
import { test } from "node:test";
import { decodeSource } from "../../../engine/runtime/source-text";

const text = "-- Gröbner’s basis\nx = 1\n";
const wide = (source) => Buffer.from(source, "utf16le");

test("every way of saving a script gives the same text", () => {
  const saved = {
    "UTF-8": Buffer.from(text),
    "UTF-8 with a mark": Buffer.from(`\ufeff${text}`),
    CRLF: Buffer.from(text.replaceAll("\n", "\r\n")),
    "UTF-16LE": wide(text),
    "UTF-16LE with a mark": wide(`\ufeff${text}`),
    "UTF-16BE": wide(text).swap16(),
    "UTF-16BE with a mark": wide(`\ufeff${text}`).swap16(),
    "UTF-8 with one Windows-1252 letter": Buffer.from(text.replace("’", "\xe2\x80\x99"), "latin1"),
    "the same with a mark": Buffer.from(`\xef\xbb\xbf${text.replace("’", "\xe2\x80\x99")}`, "latin1"),
    CR: Buffer.from(text.replaceAll("\n", "\r")),
    "Windows-1252": Buffer.from(text.replace("’", "\x92"), "latin1"),
  };
  for (const [name, bytes] of Object.entries(saved)) assert.equal(decodeSource(bytes), text, name);
});

test("an empty file is an empty script", () => assert.equal(decodeSource(new Uint8Array()), ""));
