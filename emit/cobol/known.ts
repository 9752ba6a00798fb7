import type * as Ast from "../../core/ast/index.js";
import type { Position } from "../../core/diagnostics/diagnostic.js";
import { fileTraitsOf } from "../../core/runtime/files/traits.js";
import { hostService, unknownClause, unknownConstruct, unknownTrait } from "./messages.js";
import { isSame } from "./tree/shape.js";
import type { Work } from "./work.js";

const branching = "onException onSuccess terminated";
const arithmetic = `${branching} receivers item rounded`;
const place = "line column value relative";

/**
 * Each kind of node that is printed or rewritten, with the fields that are taken care of in it and
 * in the plain objects under it. All else is refused, so that a new clause is never dropped unseen.
 */
const handled: Record<string, string> = {
  program: `name traits initial common recursive environment data procedure nested closingComments debuggingMode
    collatingSequence segmentLimit specialNames files sameRecordAreas workingStorage localStorage linkage reports
    communications screens screen status cursor using returning sections item byValue alias returnCode offersData`,
  switch: "number mnemonic on off",
  alphabet: "name order from through also",
  "character-class": "name members from through",
  "symbolic-character": "name ordinal alphabet",
  "file-control": `name optional assign defaultName logicalName printer organization access relativeKey recordKey
    alternateKeys item parts duplicates status statusCodes pathItems mustExist descending actualKey limits from through capacity lifetime sharedAs
    sharing lockMode multipleLocks`,
  "file-description": `name sort external global size min max varying dependingOn countInRecord recording linage lines footing top
    bottom countOnly codeSet reports records`,
  "data-entry": `level name picture usage sign place separate justified blankWhenZero sync syncBytes value occurs min max
    dependingOn keys item descending indexes redefines renames from through external sharing global fixedSize implied conditions children`,
  "condition-entry": "name values from through whenFalse",
  "communication-description":
    "name direction initial parts part destinations count indexes records",
  "report-description":
    "name global code controls page lines heading firstDetail lastDetail footing groups",
  "report-entry": `level name type control line plus nextPage nextGroup column picture sign place separate justified
    blankWhenZero groupIndicate source value sums addends upon reset children`,
  "screen-entry": `level name attributes picture sign place separate occurs from to using children ${place} foreground
    background highlight lowlight blink reverse underline bell erase justified blankWhenZero auto secure required full`,
  section: "name priority use paragraphs",
  "use-after-error": "global on",
  "use-before-reporting": "global group",
  "use-for-debugging": "allProcedures subjects name allReferences",
  paragraph: "name sentences",
  sentence: "statements",
  if: "condition whenTrue whenFalse terminated",
  evaluate: "subjects whens other terminated",
  when: "alternatives body",
  truth: "value",
  anything: "",
  "value-match": "not from through",
  perform: "range first last repetition",
  "inline-perform": "repetition body",
  times: "count",
  until: "condition testAfter",
  varying: "levels item from by until testAfter",
  forever: "",
  "go-to": "targets dependingOn",
  alter: "changes paragraph target",
  search: "table all varying atEnd branches terminated",
  branch: "condition body",
  continue: "verb",
  leave: "what",
  end: "verb returning",
  entry: "name using item byValue",
  move: "source targets corresponding",
  add: `${arithmetic} operands giving corresponding`,
  subtract: `${arithmetic} operands from corresponding`,
  multiply: `${arithmetic} operand by`,
  divide: `${arithmetic} divisor dividend remainder`,
  compute: `${arithmetic} value`,
  initialize: "targets replacing category by withFiller toValue toDefault",
  "sort-table": "table keys item descending alphabet",
  "move-bits": "source target bits from to count",
  set: "targets operation value",
  "set-condition": "targets value",
  "set-switch": "settings mnemonic on",
  display: "operands stream noAdvancing",
  accept: "target from",
  "accept-line": `${branching} target converts failsOn`,
  call: `${branching} program args by value returning routine`,
  cancel: "programs",
  inspect: "subject tallying replacing converting counter mode pattern by from to before after",
  string: `${branching} parts sources delimiter into pointer`,
  unstring: `${branching} source delimiters value all targets item delimiter count pointer tallying`,
  open: "files file mode option sharing lockMode multipleLocks writeThrough",
  close: "files file option",
  read: `${branching} file direction into key lock`,
  write: `${branching} record from advancing when by endOfPage lock`,
  rewrite: `${branching} record from lock`,
  delete: `${branching} file`,
  start: `${branching} file key operator item`,
  sort: "verb file keys item descending duplicatesInOrder alphabet using giving input output first last closings option stopItem",
  release: "record from",
  return: `${branching} file into`,
  seek: "file",
  unlock: "file",
  "set-file-attribute": "file attribute value",
  initiate: "reports",
  generate: "subject",
  terminate: "reports",
  suppress: "",
  receive: `${branching} description unit into`,
  send: "description from ending advancing when by replacingLine",
  "switch-queue": "enable description side key",
  purge: "description",
  "count-messages": "description",
  "display-screen": `operands attributes ${place}`,
  "accept-screen": `${branching} target attributes ${place}`,
  name: "name",
  "procedure-name": "name section",
  number: "value constant",
  text: "value coded constant",
  figurative: "name",
  all: "literal",
  reference: "name qualifiers subscripts slice start length",
  "every-element": "",
  function: "name args side slice start length",
  arithmetic: "operator left right parenthesized",
  negation: "operand parenthesized",
  "address-of": "item",
  relation: "left operator right parenthesized",
  "class-test": "subject test parenthesized",
  "sign-test": "subject test parenthesized",
  "named-condition": "reference",
  not: "operand parenthesized",
  logical: "operator operands parenthesized",
};

/** The traits that some rewrite keeps, or that cannot show in a correct program. */
const handledTraits = `machine perform slotsOutliveCall faultAtEnd varyingOrder acceptedNumbers callsByPrefix computer
  charset byteBits highValue overpunch usages fill currency decimalComma lowerCaseAlphabetic bounds files sync syncAll
  tablePadding slidingItems variableReceiver anyInsertion hyphenInsertion editedCurrency editedDecimalComma textToNumber
  figurativesToNumber groupMoves signInTextComparison shownNumbers codePage newLine endOfInput passesStatus endsLineBeforePage listingsAddUp emptySlices oddResultSucceeds switchList
  names consoleNames unequalRecords variableRecords relativeFiles readInto printerWrite textWrite lineEnd keepsSpaces
  longLines escapesControls createsMissing statusHandlesErrors useTakesExceptions endRepeats updatesByWrite
  outputInKeyOrder keysByValue readsLockedRecords detectsChanges clashIsInvalidKey statuses statusCodes`;

const setOf = (list: string): Set<string> => new Set(list.split(/\s+/));
const fieldsOf = new Map(
  Object.entries(handled).map(([kind, fields]) => [kind, setOf(`kind at comments ${fields}`)]),
);
const traitNames = setOf(handledTraits);

/** Refuses every node, clause and trait that nothing here takes care of. */
export function refuseTheUnknown(work: Work): void {
  checkTraits(work);
  const visit = (value: object, owner: string, at: Position): void => {
    // A list has an `at` too, which is a method.
    const node: Partial<Ast.Located> & { kind?: string } = Array.isArray(value) ? {} : value;
    const [kind, here] = [node.kind ?? owner, node.at ?? at];
    const fields = fieldsOf.get(kind);
    if (isService(value)) return work.report(hostService(here, value.operation, value.port));
    if (!fields) return work.report(unknownConstruct(here, kind));
    for (const [field, child] of Object.entries(value)) {
      if (child === undefined || child === false) continue;
      if (!Array.isArray(value) && !fields.has(field))
        work.report(unknownClause(here, field, kind));
      else if (typeof child === "object" && !opaque.has(field)) visit(child, kind, here);
    }
  };
  visit(work.ast, "program", work.ast.at);
}

const opaque = new Set(["at", "traits", "comments", "nested", "constant"]);

function isService(value: object): value is Ast.Service {
  return "kind" in value && value.kind === "service";
}

function checkTraits(work: Work): void {
  const layers = (traits: Ast.Traits): object[] => [
    traits,
    traits.machine,
    fileTraitsOf(traits.machine),
  ];
  const standard = layers(work.batch.target).map((layer) => new Map(Object.entries(layer)));
  layers(work.ast.traits).forEach((layer, depth) => {
    for (const [trait, value] of Object.entries(layer)) {
      if (traitNames.has(trait) || isSame([value || false], [standard[depth].get(trait) || false]))
        continue;
      work.report(unknownTrait(work.ast.at, trait, JSON.stringify(value)));
    }
  });
}
