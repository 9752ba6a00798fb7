// npm run fuzz -- [--statements N] [--seed N] [--topic NAME]... [--show N] [--no-gnucobol]
import { parseArgs } from "node:util";
import { visible } from "../compare-text.js";
import { runBatch, topics, type Finding, type Topic, type Verdict } from "./batch.js";

const { values: options } = parseArgs({
  options: {
    statements: { type: "string", default: "100000" },
    seed: { type: "string", default: "1" },
    topic: { type: "string", multiple: true, default: topics },
    show: { type: "string", default: "3" },
    "no-gnucobol": { type: "boolean", default: false },
  },
});

/** The C compiler slows down on longer programs. */
const statementsInProgram = 500;

/** Topics with more cases to tell apart get more of the statements. */
const weights: Record<Topic, number> = {
  move: 3,
  groups: 1,
  editing: 3,
  arithmetic: 5,
  comparison: 2,
  inspect: 2,
  string: 1,
  unstring: 1,
  files: 2,
};

function wholeNumber(name: "statements" | "seed" | "show"): number {
  if (/^\d+$/.test(options[name])) return Number(options[name]);
  throw new Error(`--${name} must be a whole number`);
}

function topicNamed(name: string): Topic {
  const topic = topics.find((each) => each === name);
  if (topic) return topic;
  throw new Error(`there is no topic ${name}; the topics are ${topics.join(", ")}`);
}

async function runTopic(topic: Topic, statements: number): Promise<Verdict> {
  const sum: Verdict = { statements: 0, explained: [], findings: [] };
  for (let count = 0; sum.statements < statements; count++) {
    const verdict = await runBatch({
      topic,
      seed: wholeNumber("seed") * 100_000 + count * topics.length + topics.indexOf(topic),
      statements: Math.min(statementsInProgram, statements - sum.statements),
      gnucobol: !options["no-gnucobol"],
    });
    sum.statements += verdict.statements;
    sum.explained.push(...verdict.explained);
    sum.findings.push(...verdict.findings);
  }
  return sum;
}

function describe({ statement, ours, gnucobol, model, program }: Finding): string {
  const results = Object.entries({ model, ours, gnucobol }).map(
    ([who, line]) => `${who.padEnd(9)}${visible(line ?? "nothing")}`,
  );
  return [program, "The statement:", statement, ...results, ""].join("\n");
}

const chosen = options.topic.map(topicNamed);
const allWeight = chosen.reduce((sum, topic) => sum + weights[topic], 0);
let [statements, unexplained] = [0, 0];
for (const topic of chosen) {
  const share = Math.ceil((wholeNumber("statements") * weights[topic]) / allWeight);
  const { explained, findings, ...verdict } = await runTopic(topic, share);
  for (const finding of findings.slice(0, wholeNumber("show"))) console.log(describe(finding));
  console.log(`${topic}: ${verdict.statements} statements, ${findings.length} unexplained`);
  for (const departure of new Set(explained.toSorted())) {
    const count = explained.filter((each) => each === departure).length;
    console.log(`  GnuCOBOL departs in ${count}: ${departure}`);
  }
  statements += verdict.statements;
  unexplained += findings.length;
}
console.log(`${statements} statements, ${unexplained} unexplained`);
process.exitCode = unexplained > 0 ? 1 : 0;
