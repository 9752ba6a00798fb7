import type { Program } from "../program.js";

/** A switch that the environment sets under a name of its own, such as COB_SET_DEBUG. */
export function switchedOn({ unit }: Program, variable: string): boolean {
  return /^(on|1|y|yes|true)$/i.test(unit.host.env[variable] ?? "");
}
