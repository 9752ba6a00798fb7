import { test } from "uvu";
import * as assert from "uvu/assert";
import { testRows } from "../../../corpus/rows.js";
import { program, typescriptOf } from "../../../corpus/testing.js";
import { select } from "../files/testing.js";

/** A program that generates SALE for each of these records: a region, a shop and an amount. */
function reporting(description, sales, { declaratives = "", generate = "SALE" } = {}) {
  const steps = sales.split(" ").map((sale) => `MOVE "${sale}" TO GIVEN. GENERATE ${generate}.`);
  return {
    environment: select('P ASSIGN "P"'),
    files: "FD P REPORT IS SALES.",
    data: `01 GIVEN. 02 REGION PIC X. 02 SHOP PIC X. 02 AMOUNT PIC 9.\nREPORT SECTION.\n${description}`,
    procedure: `${declaratives}OPEN OUTPUT P. INITIATE SALES.\n${steps.join("\n")}\nTERMINATE SALES. CLOSE P.`,
  };
}

/** `|` stands for the end of a line. */
const paper = (text) => ({ P: text.replaceAll("|", "\n") });

const sale = "01 SALE TYPE DETAIL LINE PLUS 1.\n02 COLUMN 3 PIC 9 SOURCE AMOUNT.";

const totals = `RD SALES CONTROLS FINAL REGION SHOP.
01 TYPE CH REGION LINE PLUS 1. 02 COLUMN 1 PIC X SOURCE REGION.
${sale}
01 SHOP-END TYPE CF SHOP LINE PLUS 1.
02 COLUMN 2 PIC X SOURCE SHOP.
02 SHOP-SUM COLUMN 4 PIC Z9 SUM AMOUNT.
01 TYPE CF REGION LINE PLUS 1. 02 COLUMN 1 PIC X SOURCE REGION.
02 REGION-SUM COLUMN 4 PIC Z9 SUM SHOP-SUM.
01 TYPE CF FINAL LINE PLUS 2. 02 COLUMN 4 PIC Z9 SUM REGION-SUM.`;

const paged = (body) => `RD SALES CONTROL REGION
PAGE 7 HEADING 1 FIRST DETAIL 3 LAST DETAIL 4 FOOTING 5.
01 TYPE PH LINE 1. 02 COLUMN 1 PIC 9 SOURCE PAGE-COUNTER.
${body}
01 TYPE PF LINE 7. 02 COLUMN 1 PIC X VALUE "-".`;

testRows("ansi", [
  {
    about: "a break prints footings from minor to major, with the values of the group that ended",
    ...reporting(totals, "Na5 Na7 Nb1 Sb2"),
    leaves: paper("N|  5|  7| a 12|  1| b  1|N  13|S|  2| b  2|S   2||   15|"),
  },
  {
    about: "GENERATE of the report gives the totals alone",
    ...reporting(totals, "Na5 Na7", { generate: "SALES" }),
    leaves: paper("N| a 12|N  12||   12|"),
  },
  {
    about: "RESET carries a total on, and a total may add others of its own line",
    ...reporting(
      `RD SALES CONTROLS FINAL SHOP.\n01 SALE TYPE DETAIL.
      01 TYPE CF SHOP LINE PLUS 1. 02 OWN COLUMN 1 PIC 99 SUM AMOUNT.
      02 RUNNING COLUMN 4 PIC 99 SUM AMOUNT RESET ON FINAL.
      02 COLUMN 7 PIC 99 SUM OWN RUNNING.`,
      "Na5 Nb7",
    ),
    leaves: paper("05 05 10|07 12 19|"),
  },
  {
    about: "UPON counts only the details that it names",
    ...reporting(
      `RD SALES CONTROL FINAL.\n01 SALE TYPE DETAIL.\n01 REFUND TYPE DETAIL.
      01 TYPE CF FINAL LINE PLUS 1. 02 COLUMN 1 PIC 9 SUM AMOUNT UPON SALE.
      02 COLUMN 3 PIC 9 SUM AMOUNT UPON REFUND.`,
      "Na2 Na3",
    ),
    leaves: paper("5 0|"),
  },
  {
    about: "details end at LAST DETAIL, between the heading and the footing of each page",
    ...reporting(paged(sale), "Na1 Na2 Na3"),
    leaves: paper("1||  1|  2|||-\f2||  3||||-|"),
  },
  {
    about: "a control footing may stand below the last detail, and NEXT PAGE ends the page",
    ...reporting(
      paged(
        `${sale}\n01 TYPE CF REGION LINE PLUS 1 NEXT GROUP NEXT PAGE.\n02 COLUMN 1 PIC 9 SUM AMOUNT.`,
      ),
      "Na1 Na2 Sa4",
    ),
    leaves: paper("1||  1|  2|3||-\f2||  4|4|||-|"),
  },
  {
    about: "GROUP INDICATE prints again after a break and on a new page",
    ...reporting(
      paged(`${sale}\n02 COLUMN 5 PIC X SOURCE REGION GROUP INDICATE.`),
      "Na1 Na2 Na3 Sa4",
    ),
    leaves: paper("1||  1 N|  2|||-\f2||  3 N|  4 S|||-|"),
  },
  {
    about: "the report's heading and footing may have pages of their own",
    ...reporting(
      paged(`01 TYPE RH LINE 2 NEXT GROUP NEXT PAGE. 02 COLUMN 1 PIC X VALUE "H".\n${sale}
      01 TYPE RF LINE 2 ON NEXT PAGE. 02 COLUMN 1 PIC X VALUE "F".`),
      "Na1",
    ),
    leaves: paper("|H\f2||  1||||-\f|F|"),
  },
  {
    about: "USE BEFORE REPORTING sees the total, and may suppress the line",
    ...reporting(totals, "Na5 Nb1", {
      generate: "SALES",
      declaratives: `DECLARATIVES.\nD SECTION. USE BEFORE REPORTING SHOP-END.
        D1. IF SHOP-SUM < 2 SUPPRESS PRINTING.\nEND DECLARATIVES.\nM SECTION.\nM1. `,
    }),
    leaves: paper("N| a  5|N   6||    6|"),
  },
  {
    about: "a report without details prints nothing",
    ...reporting(totals, ""),
    procedure: "OPEN OUTPUT P. INITIATE SALES. TERMINATE SALES. CLOSE P.",
    leaves: { P: "" },
  },
  {
    about: "GENERATE needs INITIATE",
    ...reporting(totals, ""),
    procedure: "OPEN OUTPUT P. GENERATE SALE.",
    fails: "the report is not initiated",
  },
]);

test("the TypeScript declares the report, and its statements are one call each", async () => {
  const code = await typescriptOf(program(reporting(paged(sale), "Na1")));
  const declaration = `new Report(this, this.p, {
    pageCounter: this.ws.$.pageCounter,
    lineCounter: this.ws.$.lineCounter,
    page: { lines: 7, heading: 1, firstDetail: 3, lastDetail: 4, footing: 5 },
    controls: { region: this.given.$.region },
    groups: {
      pageHeading: {
        type: "page heading",
        lines: [{ line: 1, columns: [{ column: 1, picture: "9", source: this.ws.$.pageCounter }] }],
      },
      sale: {
        type: "detail",
        lines: [{ plus: 1, columns: [{ column: 3, picture: "9", source: this.given.$.amount }] }],
      },
      pageFooting: {
        type: "page footing",
        lines: [{ line: 7, columns: [{ column: 1, text: "-" }] }],
      },
    },
  })`;
  assert.snapshot(/new Report.*?^ {2}\}\)/ms.exec(code)[0], declaration);
  assert.equal(code.match(/sales\.\w+\(.*\)/g), [
    "sales.initiate()",
    'sales.generate("sale")',
    "sales.terminate()",
  ]);
});

test.run();
