import jsep from "jsep";

/** The values of the names in a bound or a condition. */
export type Scope = Record<string, unknown>;

/** A bound such as "n * (n + 1) / 2" or a condition such as "j >= i", ready to evaluate. */
export interface Expression {
  readonly text: string;
  /** The parameters that it mentions. */
  readonly names: readonly string[];
  readonly evaluate: (scope: Scope) => number;
}

type Operation = (...operands: number[]) => number | boolean;

const operations: Record<string, Operation> = {
  "+": (a, b) => a + b,
  "-": (a, b) => (b === undefined ? 0 - a : a - b),
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "&&": (a, b) => a && b,
  "||": (a, b) => a || b,
  "!": (a) => !a,
  "?:": (test, a, b) => (test ? a : b),
  abs: Math.abs,
  min: Math.min,
  max: Math.max,
  /** count(c, n): how many of c[1..n] are true. */
  count: (c, n) => (c as unknown as boolean[]).slice(1, n + 1).filter(Boolean).length,
  /** at(v, i): the element v[i]. */
  at: (v, i) => Number((v as unknown as number[])[i]),
};

export function expression(text: string): Expression {
  const names = new Set<string>();

  function apply(operator: string, operands: jsep.Expression[]): Expression["evaluate"] {
    const operation = operations[operator];
    if (!operation) throw new SyntaxError(`"${text}": ${operator} is not known`);
    const parts = operands.map(compile);
    const [a, b] = parts;
    if (parts.length === 2) return (scope) => Number(operation(a(scope), b(scope)));
    return (scope) => Number(operation(...parts.map((part) => part(scope))));
  }

  function compile(tree: jsep.Expression): Expression["evaluate"] {
    const node = tree as jsep.CoreExpression;
    switch (node.type) {
      case "Literal":
        return () => Number(node.value);
      case "Identifier":
        names.add(node.name);
        return (scope) => scope[node.name] as number;
      case "UnaryExpression":
        return apply(node.operator, [node.argument]);
      case "BinaryExpression":
        return apply(node.operator, [node.left, node.right]);
      case "ConditionalExpression":
        return apply("?:", [node.test, node.consequent, node.alternate]);
      case "CallExpression":
        return apply((node.callee as jsep.Identifier).name, node.arguments);
      default:
        throw new SyntaxError(`"${text}" is not a bound or a condition`);
    }
  }

  const evaluate = compile(jsep(text));
  return { text, names: [...names], evaluate };
}
