// In a real browser: opening a matrix beside AG Grid, and input to paint beside the team workload.
import { formatNumber } from "../shared/src/text/words";
import { cloudWorkload } from "./browser/cloud";
import { firstLoadOf, heapOf, timeStartUp } from "./browser/footprint";
import { INPUTS, type Responses, timeInputs } from "./browser/inputs";
import { timeOpening } from "./browser/open";
import { type Site, withSite } from "./browser/site";
import { median, membersFile } from "./processes";
import { namedSubjects, type Subject } from "./subjects";
import { SIZES, workload } from "./workload";

const RUNS = 5;

const subjects: Subject[] = [
  { name: "team", ...workload(SIZES.team) },
  { name: "enterprise", ...workload(SIZES.enterprise) },
  { name: "cloud", ...cloudWorkload() },
  ...(await namedSubjects()),
];

const whole = (amount: number, unit: string): string => `${formatNumber(Math.round(amount))} ${unit}`;
const openings = [
  ["Matrix", "Roles × resources", "Cells show in", "AG Grid", "AG Grid, trimmed", "First load"],
  Array(6).fill("---"),
];
const inputs = [
  ["Matrix", "Toggle", "Scroll", "Filter", "Longest task over 50 ms, by run", "Heap"],
  Array(6).fill("---"),
];

interface Trial extends Subject {
  slug: string;
  runs: Responses[];
  heap: number;
}

async function load(site: Site, subject: Subject): Promise<Trial> {
  const { name, before, members } = subject;
  const { slug } = await site.post<{ slug: string }>(
    `/import?name=${encodeURIComponent(name)}`,
    JSON.stringify(before),
  );
  const { ours, stock, trimmed } = await timeOpening(site, slug);
  openings.push([
    name,
    `${formatNumber(before.roles.length)} × ${formatNumber(before.resources.length)}`,
    whole(ours, "ms"),
    ...[stock, trimmed].map((peer) => `${whole(peer, "ms")} (${(ours / peer).toFixed(2)}×)`),
    whole((await site.visit(`/m/${slug}`, firstLoadOf)) / 1e3, "kB"),
  ]);
  await site.post(`/matrices/${slug}/members/import`, membersFile(members));
  return { ...subject, slug, runs: [], heap: 0 };
}

const trials: Trial[] = [];
await withSite(async (site) => {
  for (const subject of subjects) trials.push(await load(site, subject));
  for (let run = 0; run < RUNS; run++) {
    for (const trial of trials) {
      // By its version, so that each run opens a draft of its own.
      await site.visit(`/m/${trial.slug}?version=1`, async (page) => {
        trial.runs.push(await timeInputs(page, trial.before));
        trial.heap = Math.max(trial.heap, await heapOf(page));
      });
    }
  }
});

const timesOf = ({ runs }: Trial): number[] => INPUTS.map((input) => median(runs.map(({ ms }) => ms[input])));
const [team = []] = trials.map(timesOf);
for (const trial of trials) {
  inputs.push([
    trial.name,
    ...timesOf(trial).map((ms, at) => `${whole(ms, "ms")} (${(ms / (team[at] ?? 0)).toFixed(1)}×)`),
    trial.runs.map(({ longestTask }) => (longestTask > 0 ? Math.round(longestTask) : "–")).join(", "),
    whole(trial.heap / 1e6, "MB"),
  ]);
}

for (const table of [openings, inputs]) console.log(`\n${table.map((row) => `| ${row.join(" | ")} |`).join("\n")}`);
console.log(`\nThe server listens ${whole(await timeStartUp(), "ms")} after it is started on a new data folder.`);
