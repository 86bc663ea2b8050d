import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect } from "chai";
import ts from "typescript";
import { ROOT } from "../scripts/compile";
import { stageProject } from "../scripts/examples";

const CASES = readdirSync(path.join(ROOT, "test/types")).filter((name) => name !== "exact.ts");

describe("types", () => {
  let program: ts.Program;
  let project: string;
  const errorsOf = (name: string) =>
    program
      .getSemanticDiagnostics(program.getSourceFile(path.join(project, name)))
      .map(
        ({ file, start, messageText }) =>
          `${file.getLineAndCharacterOfPosition(start).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`,
      );

  before(() => {
    project = stageProject("types", "test/types");
    const rejected = readFileSync(path.join(project, "saveData.ts"), "utf8").replaceAll(
      "@ts-expect-error",
      "",
    );
    writeFileSync(path.join(project, "rejected.ts"), rejected);
    program = ts.createProgram(
      [...CASES, "rejected.ts"].map((name) => path.join(project, name)),
      {
        strict: true,
        target: ts.ScriptTarget.ESNext,
        lib: ["lib.es2022.d.ts"],
        module: ts.ModuleKind.NodeNext,
        types: ["isaac-typescript-definitions"],
      },
    );
  });

  for (const name of CASES) {
    it(`accept and reject what test/types/${name} says`, () =>
      expect(errorsOf(name)).to.deep.equal([]));
  }

  it("say in words what cannot be saved", () => {
    const [ofFunction, , ofEntity, , inMap] = errorsOf("rejected.ts");
    expect(ofFunction).to.include("savescope: a function cannot be saved");
    expect(ofEntity).to.include("savescope: an entity or other game object cannot be saved");
    expect(inMap).to.include("savescope: an entity or other game object cannot be saved");
  });

  it("have no any in the public declarations", () => {
    const declarations = program
      .getSourceFiles()
      .filter(({ fileName }) => fileName.includes("/savescope/dist/"));
    const hasAny = (node: ts.Node) =>
      node.kind === ts.SyntaxKind.AnyKeyword || ts.forEachChild(node, hasAny);
    expect(declarations).to.have.length.above(10);
    expect(declarations.filter(hasAny).map(({ fileName }) => fileName)).to.deep.equal([]);
  });
});
