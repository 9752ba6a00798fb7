import type {
  CharacterClass,
  Name,
  Switch,
  SymbolicCharacter,
  TextLiteral,
} from "../../core/ast/index.js";
import * as messages from "./messages.js";
import type { Maybe, Parsing } from "./parsing.js";

export function currency(p: Parsing, { value, at }: TextLiteral): [] {
  if (!/^[^\dABCDPRSVXZ *+\-,.;()"=/]$/i.test(value)) p.report(messages.badCurrency(at, value));
  p.scope.machine.currency = value;
  return [];
}

export function decimalComma(p: Parsing): [] {
  p.scope.machine.decimalComma = true;
  return [];
}

export function symbolicCharacters(
  p: Parsing,
  groups: [names: Name[], ordinals: number[]][],
  alphabet: Maybe<Name>,
): SymbolicCharacter[] {
  return groups.flatMap(([names, ordinals]) => {
    if (names.length !== ordinals.length) {
      p.report(messages.symbolicCount(names[0].at, names.length, ordinals.length));
    }
    return names.map(({ name, at }, place): SymbolicCharacter => {
      p.scope.declareSymbolicCharacter(name);
      const ordinal = ordinals[place];
      return { kind: "symbolic-character", name, ordinal, ...(alphabet && { alphabet }), at };
    });
  });
}

export function characterClass(p: Parsing, node: CharacterClass): CharacterClass {
  p.scope.declareClass(node.name);
  return node;
}

/** Only a switch leaves a node. Any other mnemonic is replaced by its meaning where it is used. */
export function mnemonic(
  p: Parsing,
  index: number,
  deviceName: string,
  name: Maybe<string>,
  statuses: Pick<Switch, "on" | "off">[],
): Switch[] {
  const at = p.at(index);
  const { devices } = p.dialect;
  if (!(deviceName in devices))
    p.report(messages.unknownDevice(at, deviceName, Object.keys(devices)));
  const device = devices[deviceName] ?? {};
  if (name) p.scope.declareMnemonic(name, device);
  if (device.switch === undefined) {
    if (statuses.length > 0 && deviceName in devices) p.report(messages.notASwitch(at, deviceName));
    return [];
  }
  const conditions = p.merge(index, statuses);
  for (const condition of Object.values(conditions))
    p.scope.declareCondition(condition, name ? [name] : []);
  return [
    { kind: "switch", number: device.switch, ...(name && { mnemonic: name }), ...conditions, at },
  ];
}
