/** Text from a save or a mod must not be able to drive the terminal. */
export function escapeControls(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, (character) =>
    character === "\n" ? "\\n" : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Prints a text whose line breaks are meant. */
export function printText(text: string): void {
  const unusual = /[^\n -~]+/g;
  process.stdout.write(`${text.replace(unusual, escapeControls)}\n`);
}

export function printLines(lines: readonly string[]): void {
  process.stdout.write(lines.map((line) => `${escapeControls(line)}\n`).join(""));
}
