// Lua prints and reads floats, and orders strings, as the host's locale says. These functions do
// not. They remember nothing of the locale, since the host may change it at any time.

const { find, format, gsub, match, byte } = string;

/** `string.format` for one finite float, always with a point. */
export function formatFloat(pattern: string, value: number): string {
  const text = format(pattern, value);
  return find(text, ".", 1, true)[0] === undefined ? gsub(text, "[^%de+-]+", ".")[0] : text;
}

/** What `tonumber` gives in the C locale. */
export function toNumber(text: string): number | undefined {
  if (find(text, "[^ %x.xX+-]")[0] !== undefined) return undefined;
  const number = tonumber(text);
  if (number !== undefined) return number;
  // 1.5 is also 15e-1, which has no point for a locale to disagree with.
  const [whole, fraction, rest] = match(text, "^([+-]?%d*)%.(%d*)(.*)$");
  if (whole === undefined) return undefined;
  const exponent = rest === "" ? 0 : tonumber(match(rest, "^[eE]([+-]?%d+)$")[0] ?? "");
  if (exponent === undefined) return undefined;
  return tonumber(`${whole}${fraction}e${exponent - fraction.length}`);
}

/** Whether one text comes before another by its bytes. */
export function isBefore(first: string, second: string): boolean {
  for (const at of $range(1, math.min(first.length, second.length))) {
    const difference = byte(first, at) - byte(second, at);
    if (difference !== 0) return difference < 0;
  }
  return first.length < second.length;
}

/** In the order of their bytes. A language puts some pair of them the other way round. */
const PROBES = ["Z", "_", "a", "z", "é", "一", "亜"];

export function sortByBytes(texts: string[]): void {
  if (texts.length < 2) return;
  for (const index of $range(1, PROBES.length - 1)) {
    if (PROBES[index - 1] >= PROBES[index]) return table.sort(texts, isBefore);
  }
  // Lua's own comparison is many times faster.
  table.sort(texts);
}
