import luaparse, { Identifier, Node } from "luaparse";

const OPTIONS = { luaVersion: "5.3", ranges: true, comments: false } as const;
const LETTERS = [..."abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"];
const SHORT_NAMES = [
  ...LETTERS,
  ...LETTERS.flatMap((letter) => [..."0123456789"].map((digit) => letter + digit)),
];

/** A local variable: the end of its scope, and where it is named, its declaration first. */
interface Local {
  readonly end: number;
  readonly uses: number[];
}

const rangeOf = (node: Node) => (node as Node & { range: [number, number] }).range;

/** Puts Lua on one line, with the same tokens, but for the names in `renamed` by position. */
export function joinTokens(source: string, renamed = new Map<number, string>()): string {
  const lexer = luaparse.parse(source, { ...OPTIONS, wait: true });
  let text = "";
  let previous = "";
  for (let token = lexer.lex(); token.value !== "<eof>"; token = lexer.lex()) {
    const piece = renamed.get(token.range[0]) ?? source.slice(...token.range);
    const wouldFuse =
      /^(\w\w|--|\.[.\d]|\[[[=]|[<>=~]=|::)$/.test(previous.slice(-1) + piece[0]) ||
      (/^\d/.test(previous) && piece[0] === ".");
    text += wouldFuse ? ` ${piece}` : piece;
    previous = piece;
  }
  return text;
}

/**
 * Shortens local names and drops blanks. It prints no expression anew, which is where luamin goes
 * wrong: that turns `(a | b) & c` into `a|b&c`.
 */
export function minify(source: string): string {
  const byName = new Map<string, Local[]>();
  const renamed = new Map<number, string>();
  const hides = (inner: Local, outer: Local) =>
    outer.uses[0] < inner.uses[0] && outer.uses.some((at) => at > inner.uses[0] && at <= inner.end);

  for (const local of findLocals(source).sort((a, b) => b.uses.length - a.uses.length)) {
    const isFree = (name: string) =>
      !byName.get(name)?.some((other) => hides(local, other) || hides(other, local));
    const name = SHORT_NAMES.find(isFree)!;
    byName.set(name, [...(byName.get(name) ?? []), local]);
    for (const at of local.uses) renamed.set(at, name);
  }
  return joinTokens(source, renamed);
}

function findLocals(source: string): Local[] {
  const locals: Local[] = [];
  type Scope = { readonly names: Map<string, Local>; readonly end: number };
  const inside = (scope: Scope, node: Node): Scope => ({
    names: new Map(scope.names),
    end: rangeOf(node)[1],
  });

  function declare(identifiers: Node[], scope: Scope): void {
    for (const node of identifiers.filter(({ type }) => type === "Identifier")) {
      const local = { end: scope.end, uses: [rangeOf(node)[0]] };
      scope.names.set((node as Identifier).name, local);
      locals.push(local);
    }
  }

  function visit(value: unknown, scope: Scope): void {
    if (typeof value !== "object" || value === null) return;
    if (Array.isArray(value)) return value.forEach((child) => visit(child, scope));
    const node = value as Node;
    switch (node.type) {
      case "Identifier":
        return void scope.names.get(node.name)?.uses.push(rangeOf(node)[0]);
      case "MemberExpression":
        return visit(node.base, scope);
      case "TableKeyString":
        return visit(node.value, scope);
      case "LabelStatement":
      case "GotoStatement":
        return;
      case "LocalStatement":
        visit(node.init, scope);
        return declare(node.variables, scope);
      case "FunctionDeclaration":
        if (node.isLocal) declare([node.identifier!], scope);
        else visit(node.identifier, scope);
        return visitBlock(node, node.parameters, node.body, scope);
      case "ForNumericStatement":
        visit([node.start, node.end, node.step], scope);
        return visitBlock(node, [node.variable], node.body, scope);
      case "ForGenericStatement":
        visit(node.iterators, scope);
        return visitBlock(node, node.variables, node.body, scope);
      case "RepeatStatement":
        return visitBlock(node, [], [...node.body, node.condition], scope);
      default:
        for (const [field, child] of Object.entries(node))
          visit(child, field === "body" ? inside(scope, node) : scope);
    }
  }

  function visitBlock(node: Node, variables: Node[], body: Node[], outer: Scope): void {
    const scope = inside(outer, node);
    declare(variables, scope);
    visit(body, scope);
  }

  visit(luaparse.parse(source, { ...OPTIONS, wait: false }), {
    names: new Map(),
    end: source.length,
  });
  return locals;
}
