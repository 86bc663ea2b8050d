import ts from "typescript";
import * as lua from "typescript-to-lua";

const { SyntaxKind: Ts, TypeFlags } = ts;
const { SyntaxKind: Lua } = lua;

/** A compiler plugin for three things that cost time in hot loops, and cannot be said in TypeScript. */
const plugin: lua.Plugin = {
  visitors: {
    [Ts.ForOfStatement]: (node, context) =>
      context.superTransformStatements(node).map(inlineFieldsOf),
    [Ts.TemplateExpression]: (node, context) =>
      concatenateOnce(context.superTransformExpression(node)),
    [Ts.BinaryExpression](node, context) {
      const result = concatenateOnce(context.superTransformExpression(node));
      return testDirectly(
        result,
        node,
        () => context.checker.getTypeAtLocation(node.left),
        context.checker,
      );
    },
    [Ts.CallExpression](node, context) {
      const result = context.superTransformExpression(node);
      const callee = node.expression;
      if (!ts.isPropertyAccessExpression(callee) || callee.name.text !== "has") return result;
      const { checker } = context;
      const table = checker.getNonNullableType(checker.getTypeAtLocation(callee.expression));
      // A LuaSet holds `true`. The other tables hold their second type argument.
      const valueType = () =>
        table.symbol?.name === "LuaSet"
          ? checker.getTrueType()
          : checker.getTypeArguments(table as ts.TypeReference)[1];
      return testDirectly(result, node, valueType, checker);
    },
  },
};
export default plugin;

/** `for k, v in fieldsOf(t)` becomes `for k, v in next, t`, which saves a call for each table. */
function inlineFieldsOf(statement: lua.Statement): lua.Statement {
  const call = lua.isForInStatement(statement) ? statement.expressions[0] : undefined;
  if (
    call &&
    lua.isCallExpression(call) &&
    lua.isIdentifier(call.expression) &&
    call.expression.text === "fieldsOf"
  ) {
    (statement as lua.ForInStatement).expressions = [lua.createIdentifier("next"), ...call.params];
  }
  return statement;
}

/** `(a .. b) .. c` builds two strings, and `a .. b .. c` one. */
function concatenateOnce(expression: lua.Expression): lua.Expression {
  const piecesOf = (piece: lua.Expression): lua.Expression[] =>
    lua.isBinaryExpression(piece) && piece.operator === Lua.ConcatOperator
      ? [...piecesOf(piece.left), ...piecesOf(piece.right)]
      : [piece];
  return piecesOf(expression).reduceRight((right, left) =>
    lua.createBinaryExpression(left, right, Lua.ConcatOperator),
  );
}

/** `x ~= nil` is a function call inside Lua 5.3. Where `x` cannot be false, `if x` is the same. */
function testDirectly(
  result: lua.Expression,
  node: ts.Node,
  typeOfLeft: () => ts.Type | undefined,
  checker: ts.TypeChecker,
): lua.Expression {
  if (!lua.isBinaryExpression(result) || !lua.isNilLiteral(result.right)) return result;
  const type = typeOfLeft();
  if (type === undefined || mayBeFalse(type, checker)) return result;
  if (result.operator === Lua.EqualityOperator)
    return lua.createUnaryExpression(result.left, Lua.NotOperator);
  return result.operator === Lua.InequalityOperator && isCondition(node) ? result.left : result;
}

function mayBeFalse(type: ts.Type, checker: ts.TypeChecker): boolean {
  if (type.isUnionOrIntersection()) return type.types.some((member) => mayBeFalse(member, checker));
  return (
    (type.flags & (TypeFlags.Instantiable | TypeFlags.Never)) !== 0 ||
    checker.isTypeAssignableTo(checker.getFalseType(), type)
  );
}

/** Whether only the truth of an expression is used, and not its value. */
function isCondition(node: ts.Node): boolean {
  const { parent } = node;
  if (parent === undefined) return false;
  if (ts.isIfStatement(parent) || ts.isWhileStatement(parent)) return parent.expression === node;
  if (ts.isConditionalExpression(parent)) return parent.condition === node;
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === Ts.ExclamationToken;
  const isLogical =
    ts.isBinaryExpression(parent) &&
    [Ts.AmpersandAmpersandToken, Ts.BarBarToken].includes(parent.operatorToken.kind);
  return (isLogical || ts.isParenthesizedExpression(parent)) && isCondition(parent);
}
