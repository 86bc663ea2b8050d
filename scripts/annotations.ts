import { readFileSync } from "node:fs";
import path from "node:path";
import { ROOT } from "./compile";

const read = (file: string) => readFileSync(path.join(ROOT, "src/lua", file), "utf8");

/**
 * Replaces each line `-- shared: Map newMap` of a file of annotations with the paragraphs of
 * savescope.d.lua that declare those names, so that the maps are described in one place.
 */
export function withSharedAnnotations(file: string): string {
  const paragraphs = read("savescope.d.lua").split("\n\n");
  function declarationOf(name: string): string {
    const declares = new RegExp(`^(---@class|---@alias|function) savescope\\.${name}\\b`, "m");
    const paragraph = paragraphs.find((candidate) => declares.test(candidate));
    if (paragraph === undefined) throw new Error(`${file}: savescope.d.lua declares no ${name}.`);
    return paragraph;
  }
  return read(file).replace(/^-- shared: (.*)$/gm, (_, names: string) =>
    names.split(" ").map(declarationOf).join("\n\n"),
  );
}
