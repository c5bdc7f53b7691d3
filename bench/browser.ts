// In a real browser: opening a matrix beside AG Grid, and input to paint beside the team workload.
import { formatNumber } from "../shared/src/text/words";
import { cloudWorkload } from "./browser/cloud";
import { firstLoadOf, heapOf, timeStartUp } from "./browser/footprint";
import { INPUTS, type Responses, timeInputs } from "./browser/inputs";
import { timeOpening } from "./browser/open";
import { withSite } from "./browser/site";
import { membersFile } from "./processes";
import { namedSubjects, type Subject } from "./subjects";
import { SIZES, workload } from "./workload";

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
const inputs = [["Matrix", "Toggle", "Scroll", "Filter", "Longest task", "Heap"], Array(6).fill("---")];
let team: Responses | undefined;

await withSite(async (site) => {
  for (const { name, before, members } of subjects) {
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
    await site.visit(`/m/${slug}`, async (page) => {
      const responses = await timeInputs(page, before);
      const { ms, longestTask } = responses;
      const beside = (input: keyof typeof ms): string => (team ? ` (${(ms[input] / team.ms[input]).toFixed(1)}×)` : "");
      inputs.push([
        name,
        ...INPUTS.map((input) => whole(ms[input], "ms") + beside(input)),
        longestTask > 0 ? whole(longestTask, "ms") : "under 50 ms",
        whole((await heapOf(page)) / 1e6, "MB"),
      ]);
      team ??= responses;
    });
  }
});

for (const table of [openings, inputs]) console.log(`\n${table.map((row) => `| ${row.join(" | ")} |`).join("\n")}`);
console.log(`\nThe server listens ${whole(await timeStartUp(), "ms")} after it is started on a new data folder.`);
