import { posix } from "node:path";
import peggy from "peggy";

type Grammar = peggy.ast.Grammar;
type Rule = peggy.ast.Rule;

/** In a rule that is defined again, this name stands for the definition that it replaces. */
const inherited = "Inherited";

/**
 * A Peggy plugin that lets one grammar extend another. The sources come in layers, a folder each.
 * A rule of a later layer replaces the earlier rule of its name.
 */
export function layers(outputFolder: string): peggy.Plugin {
  return {
    use(config) {
      // Peggy's typings leave out this first stage.
      const passes: Record<string, peggy.Pass[]> = { ...config.passes };
      passes.prepare.unshift((grammar) => {
        replaceRules(grammar);
        mergeImports(grammar, outputFolder);
      });
    },
  };
}

function replaceRules(grammar: Grammar): void {
  const folders = [...new Set(grammar.rules.map(folderOf))];
  const rank = (rule: Rule): number =>
    2 * folders.indexOf(folderOf(rule)) + (inheritedReferences(rule).length > 0 ? 1 : 0);
  const current = new Map<string, Rule>();
  const replaced: Rule[] = [];
  for (const rule of grammar.rules.toSorted((a, b) => rank(a) - rank(b))) {
    const earlier = current.get(rule.name);
    const references = inheritedReferences(rule);
    if (references.length > 0) {
      if (!earlier) throw new peggy.GrammarError(`${rule.name} inherits nothing`, rule.location);
      earlier.name = `${rule.name}_${replaced.push(earlier)}`;
      for (const reference of references) reference.name = earlier.name;
    } else if (earlier && folderOf(earlier) === folderOf(rule)) {
      throw new peggy.GrammarError(`${rule.name} is defined twice in one folder`, rule.location);
    }
    current.set(rule.name, rule);
  }
  grammar.rules = [...current.values(), ...replaced];
}

function inheritedReferences(rule: Rule): peggy.ast.RuleReference[] {
  const found: peggy.ast.RuleReference[] = [];
  peggy.compiler.visitor.build({
    rule_ref(reference) {
      if (reference.name === inherited) found.push(reference);
    },
  })(rule);
  return found;
}

/** Each source imports its helpers by its own relative paths, one import a line. */
function mergeImports(grammar: Grammar, outputFolder: string): void {
  const blocks = [grammar.topLevelInitializer ?? []].flat();
  const lines = blocks.flatMap((block) =>
    block.code
      .replace(/from "(\.[^"]*)"/g, (_, path: string) => {
        return `from "./${posix.relative(outputFolder, posix.join(folderOf(block), path))}"`;
      })
      .split("\n")
      .map((line) => line.trim()),
  );
  grammar.topLevelInitializer = { ...blocks[0], code: [...new Set(lines)].join("\n") };
}

function folderOf(node: { location: peggy.LocationRange }): string {
  return posix.dirname(String(node.location.source));
}
