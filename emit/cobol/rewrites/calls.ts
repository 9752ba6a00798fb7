import type * as Ast from "../../../core/ast/index.js";
import { type Node, walk } from "../../../core/ast/walk.js";
import { Refusal } from "../../../core/diagnostics/diagnostic.js";
import { behaviourChanges, cannotKeep } from "../messages.js";
import { forEachOccurrence } from "../operands/references.js";
import { descendants } from "../../../core/analysis/records.js";
import { type Builder, builder, type Clauses, numberPicture, textPicture } from "../tree/build.js";
import { contains } from "../tree/shape.js";
import type { Batch, Work } from "../work.js";

/** A CALL names a program exactly as its PROGRAM-ID does. */
export function spellProgramNames(work: Work): void {
  const { batch, ast } = work;
  const isMisspelled = (node: Node): boolean =>
    node.kind === "text" &&
    (programFor(node.value, work)?.ast.name ?? node.value.trim()) !== node.value.trim();
  const spell = (operand: Ast.Expression): void => {
    if (operand.kind === "text") {
      operand.value = programFor(operand.value, work)?.ast.name ?? operand.value;
    } else if (
      ast.traits.callsByPrefix ||
      batch.programs.some(
        ({ ast: { name, alias = name } }) => alias.toUpperCase() !== name.toUpperCase(),
      ) ||
      contains(ast, isMisspelled)
    ) {
      const change =
        "an item that names a program must now hold its whole PROGRAM-ID, in the same case";
      work.reportOnce(behaviourChanges(operand.at, change));
    }
  };
  const named: Ast.Expression[] = [];
  walk(ast.procedure, {
    call: ({ program }) => void named.push(program),
    cancel: ({ programs }) => void named.push(...programs),
  });
  // The literals come first, so that those which are mended count for nothing.
  named.filter(({ kind }) => kind === "text").forEach(spell);
  named.filter(({ kind }) => kind !== "text").forEach(spell);
}

function programFor(name: string, { batch, ast }: Work): Work | undefined {
  const key = (text: string): string => text.trim().toUpperCase().replaceAll("_", "-");
  const { programs } = batch;
  const started = ast.traits.callsByPrefix
    ? programs.filter((other) => key(other.ast.name).startsWith(key(name)))
    : [];
  return (
    batch.called(name) ??
    programs.find(({ ast: other }) => key(other.name) === key(name)) ??
    programs.find(({ ast: { alias } }) => alias !== undefined && key(alias) === key(name)) ??
    (started.length === 1 ? started[0] : undefined)
  );
}

/** The programs that something calls, or could. Any literal may be moved to an item that a CALL names. */
export function calledPrograms({ programs }: Batch): Set<Work> {
  const names = calledNames(programs.map(({ ast }) => ast));
  return new Set(
    programs.filter(
      ({ parent, ast }) =>
        parent !== undefined || ast.procedure.using.length > 0 || names.has(ast.name),
    ),
  );
}

export function calledNames(roots: readonly object[]): Set<string> {
  const names = new Set<string>();
  for (const root of roots) {
    let byItem = false;
    walk(root, {
      call({ program }) {
        if (program.kind === "text") names.add(program.value.trim());
        else byItem = true;
      },
    });
    if (byItem) walk(root, { text: ({ value }) => void names.add(value.trim()) });
  }
  return names;
}

/** Between COBOL programs, BY VALUE is a copy in the parameter's own description. */
export function passValuesAsCopies(batch: Batch): void {
  const takers = batch.programs.filter(({ ast }) =>
    ast.procedure.using.some(({ byValue }) => byValue),
  );
  if (takers.length === 0) return;
  const parameters = new Map(
    takers.map((work) => [work, work.ast.procedure.using.map(({ item }) => copyFor(item, work))]),
  );
  const reached = new Set<Work>();
  batch.each((work) =>
    work.rewrite((statement, b) => {
      if (statement.kind !== "call" || !statement.args.some(({ by }) => by === "value"))
        return undefined;
      const { program, args } = statement;
      if (program.kind !== "text")
        throw new Refusal(
          cannotKeep(statement.at, "BY VALUE in a call of a program that an item names"),
        );
      const callee = batch.called(program.value);
      if (!callee) return undefined;
      reached.add(callee);
      const moves = args.flatMap((argument, place) => {
        const clauses = parameters.get(callee)?.[place];
        if (argument.by !== "value" || !argument.value || !clauses) return [];
        const { value } = argument;
        const held = work.scratch("ARGUMENT", clauses, "", place + 1);
        Object.assign(argument, { by: "content", value: held });
        return [clauses.usage === "pointer" ? b.set(held, value) : b.move(value, held)];
      });
      return [...moves, statement];
    }),
  );
  for (const parameter of [...reached].flatMap(({ ast }) => ast.procedure.using))
    delete parameter.byValue;
}

/** Before 2002 an argument is a data item, and in 1974 it is always passed by reference. */
export function passItemsOnly(work: Work): void {
  work.rewrite((statement, b) => {
    if (statement.kind !== "call") return undefined;
    const moves = statement.args.flatMap((argument, place): Ast.Statement[] => {
      const { by, value } = argument;
      const isCopy =
        value?.kind === "reference"
          ? by === "content" && work.std === "74"
          : by !== "value" && (work.std !== "2014" || by === "reference");
      const clauses = value && isCopy ? copyFor(value, work) : undefined;
      if (!value || !clauses) return [];
      const held = work.scratch("ARGUMENT", clauses, "", place + 1);
      Object.assign(argument, { by: "reference", value: held });
      return [b.move(value, held)];
    });
    return moves.length > 0 ? [...moves, statement] : undefined;
  });
}

function copyFor(value: Ast.Expression, work: Work): Clauses | undefined {
  if (value.kind === "text") return { picture: textPicture(value.value.length) };
  if (value.kind === "number") {
    const [whole, fraction = ""] = value.value.replace(/^[+-]/, "").split(".");
    return {
      picture: numberPicture(
        whole.length + fraction.length,
        fraction.length,
        /^[+-]/.test(value.value),
      ),
    };
  }
  const item = value.kind === "reference" && !value.slice ? work.itemOf(value) : undefined;
  if (!item) return undefined;
  return item.category === "numeric" || item.category === "pointer"
    ? { picture: item.entry.picture, usage: item.usage, sign: item.sign }
    : { picture: textPicture(item.length) };
}

/** An EXTERNAL record can have no VALUE, so the first program that runs stores the values. */
export function initializeSharedData(work: Work): void {
  if (!work.ast.data.workingStorage.some(({ external }) => external)) return;
  const { b } = work;
  for (const record of work.model.records.filter(({ entry }) => entry.external)) {
    const { entry, name = "" } = record;
    const valued = descendants(record).filter((item) => item.entry.value);
    const imports = entry.sharing === "import";
    if (entry.level === 77) entry.level = 1;
    if (!imports && (entry.sharing === "export" || valued.length > 0)) {
      if (entry.sharing === "export" && calledPrograms(work.batch).has(work) && valued.length > 0)
        throw new Refusal(
          cannotKeep(entry.at, `the values of ${name}, which a called program exports`),
        );
      const ready = work.declare(work.fresh(name, "-READY"), { picture: "X", external: true });
      const values = valued.flatMap((item) =>
        forEachOccurrence(item, work, b, (target) => [b.move(item.entry.value ?? 0, target)]),
      );
      work.onEntry.push(
        b.if(b.is(ready, "<>", "Y"), [
          b.move("Y", ready),
          { kind: "initialize", targets: [b.item(name)], at: b.at },
          ...values,
        ]),
      );
    }
    for (const item of valued) delete item.entry.value;
    delete entry.sharing;
  }
}

/** The result of a program reaches its caller through an EXTERNAL item. */
export function passResults(batch: Batch): void {
  const gives = ({ ast: { procedure } }: Work): boolean =>
    (procedure.returnCode ?? procedure.returning) !== undefined ||
    contains(
      procedure,
      (node) => node.kind === "end" && node.verb !== "stop-run" && node.returning !== undefined,
    );
  const givers = batch.programs.filter(gives);
  const called = calledPrograms(batch);
  const anyCalledGives = givers.some((work) => called.has(work));
  for (const work of batch.programs) {
    const takes = contains(
      work.ast.procedure,
      (node) =>
        node.kind === "call" &&
        (node.returning !== undefined || (anyCalledGives && work.machine.passesStatus === true)),
    );
    if (takes || givers.includes(work))
      work.source.guarded(() => passResultsOf(work, called.has(work), anyCalledGives));
    work.source.forgetAnalysis();
  }
}

function passResultsOf(work: Work, called: boolean, calleesGive: boolean): void {
  const { procedure } = work.ast;
  const { returnCode, returning } = procedure;
  const shared = (): Ast.Reference =>
    work.scratch("CALL-RESULT", { picture: "S9(18)", external: true });
  work.bounds.set(shared().name, 2 ** 31 - 1);
  const passesOn =
    work.machine.passesStatus === true &&
    calleesGive &&
    contains(procedure, ({ kind }) => kind === "call");
  const isWhole = (item: Ast.Reference | undefined): boolean =>
    !item ||
    (work.itemOf(item)?.category === "numeric" &&
      work.itemOf(item)?.picture?.scale === 0 &&
      work.itemOf(item)?.section !== "linkage");
  if (!isWhole(returning))
    throw new Refusal(
      cannotKeep(procedure.at, "a result that is no whole number in the program's own storage"),
    );
  const ending = ({ verb, returning: given }: Ast.End, b: Builder): Ast.Statement[] => {
    const status =
      given ??
      (verb === "stop-run" && called ? undefined : returning) ??
      returnCode ??
      (passesOn ? shared() : undefined);
    const isParity =
      work.machine.oddResultSucceeds === true &&
      !called &&
      status !== undefined &&
      status === returning;
    if (isParity && verb !== "exit-program")
      return [
        b.compute(shared(), b.apply("MOD", b.formula(status, "+", 1), 2)),
        { ...b.end("stop-run"), returning: shared() },
      ];
    if (verb === "stop-run" || (verb === "goback" && !called))
      return [{ ...b.end("stop-run"), returning: status }];
    return called && (given ?? returning ?? returnCode) && status
      ? [b.move(status, shared()), b.end(verb)]
      : [b.end(verb)];
  };
  const last = procedure.sections.at(-1)?.paragraphs.at(-1);
  const end = last?.sentences.at(-1)?.statements.at(-1);
  if (last && end?.kind !== "end" && work.runsOffTheEnd())
    last.sentences.push(builder(last).sentence(builder(last).end("goback")));
  work.rewrite((statement, b) => {
    if (statement.kind === "end") return ending(statement, b);
    if (statement.kind !== "call") return undefined;
    const target = statement.returning ?? returnCode;
    if (statement.returning && work.itemOf(target)?.category !== "numeric")
      throw new Refusal(cannotKeep(statement.at, "a result that is no number"));
    if (!target && !passesOn) return undefined;
    delete statement.returning;
    const taken = target ? [b.move(shared(), target)] : [];
    if (!statement.onException && !statement.onSuccess)
      return [b.move(0, shared()), statement, ...taken];
    return [
      b.move(0, shared()),
      { ...statement, onSuccess: [...taken, ...(statement.onSuccess ?? [])] },
    ];
  });
  delete procedure.returnCode;
  delete procedure.returning;
}

/** The standard shares only what is declared EXTERNAL on both sides. */
export function refuseOfferedData(work: Work): void {
  const others = work.batch.programs.filter((other) => other !== work);
  const reaches = ({ ast }: Work): boolean =>
    ast.data.workingStorage.some(({ external }) => external) ||
    ast.environment.files.some(({ sharedAs }) => sharedAs);
  if (work.ast.offersData && others.some(reaches))
    work.report(
      cannotKeep(work.ast.at, "data that bound programs reach by its name", "pass it by USING"),
    );
}

/** Switches are set by a variable each, as the new compiler has it. */
export function noteSwitchList(work: Work): void {
  const [first] = work.ast.environment.specialNames.filter(({ kind }) => kind === "switch");
  const { switchList } = work.machine;
  if (first && switchList)
    work.report(
      behaviourChanges(
        first.at,
        `switches are no longer set by ${switchList}, but as the new compiler has it`,
      ),
    );
}
