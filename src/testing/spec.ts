import { errorText } from "../values/tables";
import { difference, show } from "./difference";
import { host } from "./host";
import type { ModSource } from "./options";

/** Puts a name in front of the specs that `body` declares. */
export function describe(this: void, name: string, body: (this: void) => void): void {
  host.groups.push(name);
  body();
  host.groups.pop();
}

export function it(this: void, name: string, body: (this: void) => void): void {
  host.specs.push({ name: [...host.groups, name].join(": "), body });
}

/** A mod that the runner was given, by the name of its folder. */
export function builtMod(this: void, folder: string): ModSource {
  return (
    host.mods.find((mod) => mod.folder === folder) ?? error(`the runner has no mod ${folder}.`, 0)
  );
}

/** Throws at the line of the spec. No caller returns this call, which would drop its own frame. */
function failAssertion(message: string, context: string | undefined): void {
  error(context === undefined ? message : `${context}: ${message}`, 3);
}

/** Compares deeply and exactly: classes, order, shared references, and 1 against 1.0. */
export function assertEqual(
  this: void,
  actual: unknown,
  expected: unknown,
  context?: string,
): void {
  const found = difference(actual, expected);
  if (found !== undefined) failAssertion(found, context);
}

export function assertTrue(this: void, condition: unknown, context?: string): void {
  if (condition !== true) failAssertion(`expected true, got ${show(condition)}`, context);
}

/** Looks for plain text in a string, or in any of a list of lines. */
export function assertContains(
  this: void,
  text: string | readonly string[] | undefined,
  part: string,
): void {
  const whole = typeof text === "object" ? text.join("\n") : (text ?? "");
  if (!whole.includes(part)) failAssertion(`expected ${show(part)} in ${show(whole)}`, undefined);
}

export function assertThrows(this: void, action: (this: void) => unknown, part = ""): void {
  const [returned, thrown] = pcall(action);
  if (returned) failAssertion(`expected an error with ${show(part)}, got none`, undefined);
  else if (!errorText(thrown).includes(part)) {
    failAssertion(
      `expected an error with ${show(part)}, got ${show(errorText(thrown))}`,
      undefined,
    );
  }
}
