import path from "node:path";
import ts from "typescript";
import * as tstl from "typescript-to-lua";

export const ROOT = path.resolve(__dirname, "..");

export function throwOnDiagnostics(diagnostics: readonly ts.Diagnostic[]): void {
  if (diagnostics.length === 0) return;
  const host: ts.FormatDiagnosticsHost = {
    getCanonicalFileName: (name) => name,
    getCurrentDirectory: () => ROOT,
    getNewLine: () => "\n",
  };
  throw new Error(`\n${ts.formatDiagnostics(diagnostics, host)}`);
}

/** Compiles a TypeScriptToLua project, and throws on any error or warning. */
export function compileLua(config: string): void {
  throwOnDiagnostics(tstl.transpileProject(path.resolve(ROOT, config)).diagnostics);
}
