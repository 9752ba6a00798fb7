import peggy from "peggy";

type Rule = peggy.ast.Rule;

/**
 * A Peggy plugin that bounds backtracking. Where two choices both try something nested, a fault
 * deep inside doubles the work at each level. So one rule of every cycle counts its tries.
 */
export const boundedRecursion: peggy.Plugin = {
  use(config) {
    config.passes.transform.unshift(({ rules }) => rulesClosingCycles(rules).forEach(countTries));
  },
};

function rulesClosingCycles(rules: Rule[]): Set<Rule> {
  const named = new Map(rules.map((rule) => [rule.name, rule]));
  const [seen, open, closing] = [new Set<Rule>(), new Set<Rule>(), new Set<Rule>()];
  const follow = peggy.compiler.visitor.build({ rule_ref: ({ name }) => visit(named.get(name)) });

  function visit(rule: Rule | undefined): void {
    if (!rule) return;
    if (open.has(rule)) closing.add(rule);
    if (seen.has(rule)) return;
    seen.add(rule);
    open.add(rule);
    follow(rule);
    open.delete(rule);
  }

  rules.forEach(visit);
  return closing;
}

/** `Rule = x` becomes `Rule = &{ return p.countTry(offset()); } @(x)`. */
function countTries(rule: Rule): void {
  const owner = rule.expression.type === "named" ? rule.expression : rule;
  const { expression, location } = owner;
  const code = "return p.countTry(offset());";
  const body = { type: "group", expression, location };
  const elements = [
    { type: "semantic_and", code, location, codeLocation: location },
    { type: "labeled", label: null, pick: true, expression: body, location },
  ];
  Object.assign(owner, { expression: { type: "sequence", elements, location } });
}
