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

/** The binary operators, from the loosest. Each groups from the left, as in JavaScript. */
const levels = [["||"], ["&&"], ["==", "!="], ["<", "<=", ">", ">="], ["+", "-"], ["*", "/", "%"]];
const TOKEN = /\d*\.?\d+(?:e[+-]?\d+)?|\w+|[<>=!]=|&&|\|\||\S/g;

type Evaluate = Expression["evaluate"];

/** Parsed here, since every bundle of one procedure carries this, and a library is 10 kB more. */
export function expression(text: string): Expression {
  const names = new Set<string>();
  const tokens: string[] = text.match(TOKEN) ?? [];

  function refuse(): never {
    throw new SyntaxError(`"${text}" is not a bound or a condition`);
  }
  const take = (...wanted: string[]): string | undefined =>
    wanted.includes(tokens[0]) ? tokens.shift() : undefined;
  const endedBy = <T>(part: T, token: string): T => (take(token) ? part : refuse());

  function apply(operator: string, ...parts: Evaluate[]): Evaluate {
    const operation = operations[operator];
    if (!operation) throw new SyntaxError(`"${text}": ${operator} is not known`);
    const [a, b] = parts;
    if (parts.length === 2) return (scope) => Number(operation(a(scope), b(scope)));
    return (scope) => Number(operation(...parts.map((part) => part(scope))));
  }

  function primary(): Evaluate {
    const token = tokens.shift() ?? "";
    if (token === "-" || token === "!") return apply(token, primary());
    if (token === "(") return endedBy(conditional(), ")");
    if (!/^\.?\w/.test(token)) refuse();
    const value = Number(token);
    if (!Number.isNaN(value)) return () => value;
    if (take("(")) {
      const operands = [conditional()];
      while (take(",")) operands.push(conditional());
      return apply(token, ...endedBy(operands, ")"));
    }
    names.add(token);
    return (scope) => scope[token] as number;
  }

  function binary(level: number): Evaluate {
    if (level === levels.length) return primary();
    let left = binary(level + 1);
    for (let operator; (operator = take(...levels[level]));)
      left = apply(operator, left, binary(level + 1));
    return left;
  }

  function conditional(): Evaluate {
    const test = binary(0);
    return take("?") ? apply("?:", test, endedBy(conditional(), ":"), conditional()) : test;
  }

  const evaluate = conditional();
  if (tokens.length > 0) refuse();
  return { text, names: [...names], evaluate };
}
