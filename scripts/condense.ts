const IMPORT = /^local (____\w+) = (require\("[^"]+"\))\n((?:local \w+ = \1\.\w+\n)+)/gm;
const CLASS_NAME = /^(\w+)\.name = "\1"$/gm;

/** Rewrites the compiler's boilerplate to fewer tokens, which load faster and fit the size limit. */
export function condense(source: string): string {
  return aliasPrototypes(joinImports(source))
    .replaceAll("__TS__", "_")
    .replaceAll("__continue", "c");
}

/** The names from one module become one statement. */
function joinImports(source: string): string {
  return source.replace(IMPORT, (_, module: string, call: string, lines: string) => {
    const imports = [...lines.matchAll(/local (\w+) = \w+\.(\w+)/g)];
    const names = imports.map(([, name]) => name).join(", ");
    const from = (table: string) => imports.map(([, , field]) => `${table}.${field}`).join(", ");
    const isUsedOnce = source.match(new RegExp(`\\b${module}\\b`, "g"))!.length === 2;
    return isUsedOnce
      ? `local ${names} = ${from(call)}\n`
      : `local ${module} = ${call}\nlocal ${names} = ${from(module)}\n`;
  });
}

/** Methods are defined on a local, which the minifier gives a short name. */
function aliasPrototypes(source: string): string {
  for (const [line, name] of [...source.matchAll(CLASS_NAME)]) {
    const alias = `____${name}Prototype`;
    source = source
      .replace(`\n${line}\n`, `\n${line}\nlocal ${alias} = ${name}.prototype\n`)
      .replaceAll(`\nfunction ${name}.prototype.`, `\nfunction ${alias}.`);
  }
  return source;
}
