/** The engine gives up fast access to an object with about a thousand properties. */
const PROPERTIES_PER_PROTOTYPE = 400;

/** The source of one class, and the objects that it refers to. No name enters it unquoted. */
export class ClassSource {
  private readonly constants = new Map<unknown, string>();
  private readonly declarations: string[] = [];
  private readonly helpers: string[] = [];
  private readonly properties: string[] = [];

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

  /** A class that is built when it is first reached. */
  lazily(build: () => unknown): string {
    const builder = this.constant(build);
    this.declarations.push(`var ${builder}Class;`);
    return `(${builder}Class ??= ${builder}())`;
  }

  /** A function of the source's own. Gives its name. */
  helper(parameters: string, body: string): string {
    const name = `f${this.helpers.length}`;
    this.helpers.push(`function ${name}(${parameters}) { ${body} }`);
    return name;
  }

  getter(name: string, body: string): void {
    this.properties.push(`get ${JSON.stringify(name)}() { ${body} }`);
  }

  /** Both in one entry, since a pair must not be parted between prototypes. */
  accessor(name: string, get: string, set: string): void {
    const key = JSON.stringify(name);
    this.properties.push(`get ${key}() { ${get} }, set ${key}(value) { ${set} }`);
  }

  method(name: string, parameters: string, body: string): void {
    this.properties.push(`${JSON.stringify(name)}(${parameters}) { ${body} }`);
  }

  compile<Class>(base: object): Class {
    const lines = ['"use strict";', ...this.helpers, ...this.declarations];
    for (const [index, name] of [...this.constants.values()].entries()) {
      lines.push(`const ${name} = constants[${index}];`);
    }
    for (let i = 0; i < this.properties.length; i += PROPERTIES_PER_PROTOTYPE) {
      const layer = this.properties.slice(i, i + PROPERTIES_PER_PROTOTYPE).join(",\n");
      lines.push(`prototype = { __proto__: prototype,\n${layer} };`);
    }
    lines.push(`function View(${this.parameters}) { ${this.construction} }`);
    lines.push("View.prototype = prototype;", "return View;");
    return new Function("constants", "prototype", lines.join("\n"))(
      [...this.constants.keys()],
      base,
    );
  }
}
