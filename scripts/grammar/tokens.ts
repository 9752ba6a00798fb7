import peggy from "peggy";

type Expression = peggy.ast.Expression;

/**
 * A Peggy plugin for grammars over tokens. The input has one code unit a token, and each literal
 * of the grammar becomes the code of its place in `terminals`, which this plugin fills.
 *
 * What a literal matched is then of no use to an action, so two notations take a new meaning:
 * `$x` is the first token of x in lower case, and `label:"WORD"?` is `true` where the words stand.
 */
export function tokens(terminals: string[], firstCode: number): peggy.Plugin {
  const number = peggy.compiler.visitor.build({
    literal(literal) {
      if (literal.value === "") return;
      if (!terminals.includes(literal.value)) terminals.push(literal.value);
      literal.value = String.fromCharCode(firstCode + terminals.indexOf(literal.value));
    },
  });
  const giveValues = peggy.compiler.visitor.build({
    text(text) {
      Object.assign(text, action(text.expression, "return p.keyword(offset());"));
    },
    labeled({ expression }) {
      if (expression.type === "optional" && isOnlyWords(expression)) {
        Object.assign(expression, { expression: action(expression.expression, "return true;") });
      } else giveValues(expression);
    },
  });
  return {
    use(config) {
      // A class is tested by a regular expression, which is slower than comparing a few codes.
      config.passes.transform = config.passes.transform.filter(
        (pass) => pass.name !== "mergeCharacterClasses",
      );
      config.passes.transform.unshift(giveValues, number);
    },
  };
}

function action(expression: Expression, code: string): object {
  const { location } = expression;
  return { type: "action", expression, code, location, codeLocation: location };
}

function isOnlyWords(expression: Expression | peggy.ast.Alternative): boolean {
  switch (expression.type) {
    case "literal":
      return true;
    case "optional":
    case "group":
      return isOnlyWords(expression.expression);
    case "sequence":
      return expression.elements.every(isOnlyWords);
    case "choice":
      return expression.alternatives.every(isOnlyWords);
    default:
      return false;
  }
}
