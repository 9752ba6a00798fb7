/** The engine gives up fast access to an object with about a thousand properties. */
const PROPERTIES_PER_PROTOTYPE = 400;

/** The source of one class, and the objects that it refers to. No name enters it unquoted. */
export class ClassSource {
  private readonly constants = new Map<unknown, string>();
  private readonly declarations: string[] = [];
  private readonly helpers: string[] = [];
  private readonly properties: string[] = [];
  private readonly statements: string[] = [];
  private ownProperties = 0;

  /** The constructor's parameters and body. */
  constructor(
    private readonly parameters: string,
    private construction: string,
  ) {}

  construct(statements: string): void {
    this.construction += ` ${statements}`;
  }

  /** A name for a value in the source. */
  constant(value: unknown): string {
    const name = this.constants.get(value) ?? `c${this.constants.size}`;
    this.constants.set(value, name);
    return name;
  }

  /** A variable that all instances share. */
  variable(initial = "undefined"): string {
    const name = `v${this.declarations.length}`;
    this.declarations.push(`var ${name} = ${initial};`);
    return name;
  }

  /** Runs once, when the class is compiled. */
  run(statement: string): void {
    this.statements.push(statement);
  }

  /** A class that is built when it is first reached. */
  lazily(build: () => unknown): string {
    const builder = this.constant(build);
    this.declarations.push(`var ${builder}Class;`);
    return `(${builder}Class ??= ${builder}())`;
  }

  /** A call of a function that has this body, which keeps a rare case out of a small accessor. */
  outOfLine(body: string, parameter?: string): string {
    const name = `f${this.helpers.length}`;
    const rest = parameter ? `, ${parameter}` : "";
    this.helpers.push(`function ${name}(view${rest}) { ${body.replaceAll("this.$", "view.$")} }`);
    return `${name}(this${rest})`;
  }

  /** A property that each instance has for itself. */
  property(initial: string): string {
    const name = `this.$${this.ownProperties++}`;
    this.construct(`${name} = ${initial};`);
    return name;
  }

  /** A getter of what an expression makes. If that is `kept`, it is made once. */
  madeGetter(name: string, expression: string, kept: boolean): void {
    if (!kept) return this.getter(name, `return ${expression};`);
    const own = this.property("undefined");
    this.getter(name, `return ${own} ?? ${this.outOfLine(`return ${own} = ${expression};`)};`);
  }

  getter(name: string, body: string): void {
    this.properties.push(`get ${JSON.stringify(name)}() { ${body} }`);
  }

  /** Both in one entry, since a pair must not be parted between prototypes. */
  accessor(name: string, get: string, set: string): void {
    const key = JSON.stringify(name);
    this.properties.push(`get ${key}() { ${get} }, set ${key}(value) { ${set} }`);
  }

  setter(name: string, body: string): void {
    this.properties.push(`set ${JSON.stringify(name)}(value) { ${body} }`);
  }

  method(name: string, parameters: string, body: string): void {
    this.properties.push(`${JSON.stringify(name)}(${parameters}) { ${body} }`);
  }

  compile<Class>(base: object): Class {
    const lines = ['"use strict";', ...this.declarations, ...this.helpers];
    for (const [index, name] of [...this.constants.values()].entries()) {
      lines.push(`var ${name} = constants[${index}];`);
    }
    for (let i = 0; i < this.properties.length; i += PROPERTIES_PER_PROTOTYPE) {
      const layer = this.properties.slice(i, i + PROPERTIES_PER_PROTOTYPE).join(",\n");
      lines.push(`prototype = { __proto__: prototype,\n${layer} };`);
    }
    lines.push(`function View(${this.parameters}) { ${this.construction} }`);
    lines.push("View.prototype = prototype;", ...this.statements, "return View;");
    return new Function("constants", "prototype", lines.join("\n"))(
      [...this.constants.keys()],
      base,
    );
  }
}
