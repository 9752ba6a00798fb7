// npm run fuzz -- [--statements N] [--seed N] [--topic NAME]... [--show N] [--no-gnucobol]
import { parseArgs } from "node:util";
import { visible } from "../harness/compare-text.js";
import { runBatch, topics, type Batch, type Finding, type Topic, type Verdict } from "./batch.js";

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

/** The programs of each topic in a round. One with more cases to tell apart gets more. */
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

/** The run is made of rounds, each with the next seed, so that any one can be repeated alone. */
function batchesOf(chosen: Topic[]): Batch[] {
  const round = chosen.flatMap((topic) =>
    Array.from({ length: weights[topic] }, (_, index) => ({ topic, index })),
  );
  const total = wholeNumber("statements");
  const rounds = Math.ceil(total / (round.length * statementsInProgram));
  return Array.from({ length: rounds }, (_, count) =>
    round.map(({ topic, index }) => ({
      topic,
      seed: (wholeNumber("seed") + count) * 1000 + topics.indexOf(topic) * 10 + index,
      statements: Math.ceil(total / (rounds * round.length)),
      gnucobol: !options["no-gnucobol"],
    })),
  ).flat();
}

function describe({ statement, ours, gnucobol, model, program }: Finding): string {
  const results = Object.entries({ model, ours, gnucobol }).map(
    ([who, line]) => `${who.padEnd(9)}${visible(line ?? "nothing")}`,
  );
  return [program, "The statement:", statement, ...results, ""].join("\n");
}

async function runTopic(topic: Topic, batches: Batch[]): Promise<Verdict> {
  const sum: Verdict = { statements: 0, explained: [], findings: [] };
  for (const batch of batches.filter((each) => each.topic === topic)) {
    const { statements, explained, findings } = await runBatch(batch);
    sum.statements += statements;
    sum.explained.push(...explained);
    sum.findings.push(...findings);
  }
  return sum;
}

const chosen = options.topic.map(topicNamed);
const batches = batchesOf(chosen);
let [statements, unexplained] = [0, 0];
for (const topic of chosen) {
  const { explained, findings, ...verdict } = await runTopic(topic, batches);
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
