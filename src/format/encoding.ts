import { joinSurrogates } from "./parse";

const UTF8_BOM = string.char(0xef, 0xbb, 0xbf);
const UTF16_ORDERS: Record<string, string | undefined> = {
  [string.char(0xff, 0xfe)]: "<I2",
  [string.char(0xfe, 0xff)]: ">I2",
};

/** Whether this is all that a reader which stops at the first NUL sees of a UTF-16 file. */
export function isStartOfUtf16(bytes: string): boolean {
  return bytes.length <= 3 && UTF16_ORDERS[string.sub(bytes, 1, 2)] !== undefined;
}

/** Undoes what an editor or a chat may have done: a byte-order mark, UTF-16, or a code fence. */
export function toUtf8(bytes: string): string {
  const text = decode(bytes);
  return string.match(text, "^```[a-z]*\r?\n(.*)\n```[\r\n]*$")[0] ?? text;
}

function decode(bytes: string): string {
  if (string.sub(bytes, 1, 3) === UTF8_BOM) return string.sub(bytes, 4);
  const marked = UTF16_ORDERS[string.sub(bytes, 1, 2)];
  if (marked !== undefined) return fromUtf16(bytes, marked, 3);
  if (string.find(bytes, "^[ \t\r\n{]\0[^\0]\0")[0] !== undefined)
    return fromUtf16(bytes, "<I2", 1);
  if (string.find(bytes, "^\0[ \t\r\n{]\0[^\0]")[0] !== undefined)
    return fromUtf16(bytes, ">I2", 1);
  return bytes;
}

function fromUtf16(bytes: string, order: string, start: number): string {
  const unitAt = (at: number) => string.unpack(order, bytes, at)[0] as number;
  const chunks: string[] = [];
  let codes: number[] = [];
  for (let at = start; at < bytes.length; at += 2) {
    let code = unitAt(at);
    if (code >= 0xd800 && code < 0xdc00 && at + 2 < bytes.length && unitAt(at + 2) >= 0xdc00) {
      at += 2;
      code = joinSurrogates(code, unitAt(at));
    }
    if (codes.push(code) === 4096) {
      chunks.push(utf8.char(...codes));
      codes = [];
    }
  }
  return table.concat(chunks) + utf8.char(...codes);
}
