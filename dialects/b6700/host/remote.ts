/** A REMOTE file has one station, which is the console. */
import type * as Ast from "../../../core/ast/index.js";
import { rewrite } from "../../../core/ast/walk.js";
import { Items } from "../../common/items.js";
import { inPlaceOf, intrinsic, move, text } from "../../common/nodes.js";
import { copyOf } from "../../standard/conditions.js";
import type { Parsing } from "../../standard/parsing.js";
import { declared } from "../declared.js";
import * as messages from "../messages.js";

export function connectRemoteFiles(program: Ast.Program, p: Parsing): void {
  const remotes = program.environment.files.filter(
    ({ name }) => declared(p).files.get(name) === "remote",
  );
  if (remotes.length === 0) return;
  const stationKeys = new Map(remotes.map(({ name, actualKey }) => [name, actualKey]));
  for (const file of remotes) {
    p.report(messages.oneStation(file.at, file.name));
    Object.assign(file, {
      assign: text("/dev/stdin", file.at),
      organization: "line-sequential",
      access: "sequential",
    });
    delete file.actualKey;
  }
  const items = new Items(program);
  rewrite(program.procedure, {
    open: ({ files }) => {
      for (const opened of files) if (stationKeys.has(opened.file.name)) opened.mode = "input";
      return undefined;
    },
    close: ({ files }) => {
      for (const closed of files) if (stationKeys.has(closed.file.name)) delete closed.option;
      return undefined;
    },
    read: (read) => {
      if (!stationKeys.has(read.file.name)) return undefined;
      const key = stationKeys.get(read.file.name);
      const station = key ? [move(1, copyOf(key), read.at)] : [];
      // The end of the input takes INVALID KEY.
      return inPlaceOf(read, [...station, Object.assign(read, { direction: "next" })]);
    },
    write: (write) => {
      const { record, from, onSuccess = [], at } = write;
      if (!stationKeys.has(items.find(record)?.file?.name ?? "")) return undefined;
      const line: Ast.FunctionCall = { ...intrinsic("TRIM", copyOf(record)), side: "trailing" };
      const display: Ast.Display = { kind: "display", operands: [line], stream: "output", at };
      return inPlaceOf(write, [...(from ? [move(from, record, at)] : []), display, ...onSuccess]);
    },
  });
}
