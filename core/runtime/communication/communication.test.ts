import { test } from "uvu";
import * as assert from "uvu/assert";
import { testRows } from "../../../corpus/rows.js";
import { outputOf, program } from "../../../corpus/testing.js";
import { LocalQueues } from "./local-queues.js";

const data = `01 T PIC X(8).\n01 SHORT PIC XX.\nCOMMUNICATION SECTION.
CD INWARD FOR INPUT SYMBOLIC QUEUE Q MESSAGE DATE SENT-ON
  SYMBOLIC SOURCE SENDER TEXT LENGTH GOT END KEY ENDING
  STATUS KEY IN-STATUS MESSAGE COUNT WAITING.
CD OUTWARD FOR OUTPUT DESTINATION COUNT TARGETS TEXT LENGTH L
  STATUS KEY OUT-STATUS ERROR KEY WHY
  SYMBOLIC DESTINATION TARGET.`;
const ready = 'MOVE "ORDERS" TO Q TARGET. MOVE 1 TO TARGETS.';
const send = (text, ending) =>
  `MOVE "${text}" TO T. MOVE ${text.length} TO L.\nSEND OUTWARD FROM T ${ending && `WITH ${ending}`}.`;
const receive = (what, into = "T") =>
  `MOVE SPACES TO ${into}. RECEIVE INWARD ${what} INTO ${into}\nNO DATA DISPLAY "NONE" WITH DATA DISPLAY ENDING GOT ${into}.`;
const steps = (...statements) => ({ data, procedure: [ready, ...statements].join("\n") });

testRows("ansi", [
  {
    about: "a message is received whole, with its sender and date",
    ...steps(send("AB", "ESI"), send("CD", "EMI"), receive("MESSAGE"), "DISPLAY SENT-ON SENDER."),
    options: { clock: () => new Date(1985, 8, 30) },
    shows: "20004ABCD|850930MAIN",
  },
  {
    about: "the end key tells segment, message and group apart",
    ...steps(
      send("A", "ESI"),
      send("B", "EMI"),
      send("C", "EGI"),
      ...Array(4).fill(receive("SEGMENT")),
    ),
    shows: "10001A|20001B|30001C|NONE",
  },
  {
    about: "what does not fit comes with the next RECEIVE",
    ...steps(send("ABC", "EMI"), receive("MESSAGE", "SHORT"), receive("MESSAGE", "SHORT")),
    shows: "00002AB|20001C",
  },
  {
    about: "a message is not there until it ends, and PURGE drops it",
    ...steps(
      send("A", "ESI"),
      receive("SEGMENT"),
      "PURGE OUTWARD.",
      send("B", "EMI"),
      receive("MESSAGE"),
    ),
    shows: "NONE|20001B",
  },
  {
    about: "messages are counted, and those never received are shown at the end",
    ...steps(
      send("A", "EMI"),
      send("B", "EMI"),
      "ACCEPT INWARD MESSAGE COUNT. DISPLAY WAITING.",
      receive("MESSAGE"),
    ),
    shows: "000002|20001A",
    stderr: "message to ORDERS, never received: B\n",
  },
  {
    about: "a disabled destination keeps its messages until it is enabled",
    ...steps(
      "DISABLE OUTPUT OUTWARD.",
      send("A", "EMI"),
      "DISPLAY OUT-STATUS WHY.",
      receive("MESSAGE"),
      "ENABLE OUTPUT OUTWARD. ENABLE OUTPUT OUTWARD. DISPLAY OUT-STATUS.",
      receive("MESSAGE"),
    ),
    shows: "102|NONE|15|20001A",
  },
  {
    about: "a wrong length, count or name gives its status",
    ...steps(
      "MOVE 9 TO L. SEND OUTWARD FROM T WITH EMI. DISPLAY OUT-STATUS.",
      "MOVE 0 TO L. SEND OUTWARD FROM T. DISPLAY OUT-STATUS.",
      `MOVE 2 TO TARGETS. ${send("A", "EMI")} DISPLAY OUT-STATUS.`,
      `MOVE 1 TO TARGETS. MOVE SPACES TO TARGET. ${send("A", "EMI")} DISPLAY OUT-STATUS WHY.`,
    ),
    shows: "50|60|30|201",
  },
  {
    about: "a RECEIVE that nobody can satisfy is an error and not a hang",
    ...steps("RECEIVE INWARD MESSAGE INTO T."),
    fails: "RECEIVE would wait for ever on the empty queue ORDERS",
  },
]);

test("the host's queues carry messages from one run to another", async () => {
  const queues = new LocalQueues();
  await outputOf(program(steps(send("AB", "EMI"))), { queues });
  assert.is(await outputOf(program(steps(receive("MESSAGE"))), { queues }), "20002AB      \n");
});

test.run();
