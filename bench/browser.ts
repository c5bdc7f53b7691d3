// In a real browser: how long a matrix takes to open, and how fast the grid answers input, relative to the team matrix.
import { formatNumber } from "../shared/src/text/words";
import { cloudWorkload } from "./browser/cloud";
import { INPUTS, type InputTimes, timeInputs } from "./browser/inputs";
import { withSite } from "./browser/site";
import { median, membersFile } from "./processes";
import { namedSubjects } from "./subjects";
import { SIZES, workload } from "./workload";

const RUNS = 5;
const MEASURES = ["open", ...INPUTS] as const;

// Google Cloud's roles are not in the repository. Without a file, a generated matrix of their shape stands in.
const named = await namedSubjects();
const trials = [
  { name: "team", ...workload(SIZES.team) },
  ...(named.length > 0 ? named : [{ name: "cloud", ...cloudWorkload() }]),
].map((subject) => ({ ...subject, slug: "", runs: [] as (InputTimes & { open: number })[] }));

await withSite(async (site) => {
  for (const trial of trials) {
    const path = `/import?name=${encodeURIComponent(trial.name)}`;
    trial.slug = (await site.post<{ slug: string }>(path, JSON.stringify(trial.before))).slug;
    await site.post(`/matrices/${trial.slug}/members/import`, membersFile(trial.members));
  }
  // The matrices take turns, so that a change in the machine's load affects all of them.
  for (let run = 0; run < RUNS; run++) {
    for (const { slug, before, runs } of trials) {
      // With `version`, the page starts a new draft and does not resume that of the last run.
      await site.visit(`/m/${slug}?version=1`, async (page) => {
        const open = await page.evaluate(() => window.probe.cellsShown);
        runs.push({ open, ...(await timeInputs(page, before)) });
      });
    }
  }
});

console.log("| Matrix | Roles × resources | Open | Toggle | Scroll | Filter |\n| --- | --- | --- | --- | --- | --- |");
for (const { name, before, runs } of trials) {
  const size = `${formatNumber(before.roles.length)} × ${formatNumber(before.resources.length)}`;
  const times = MEASURES.map((measure) => {
    const ms = median(runs.map((run) => run[measure]));
    const teamMs = median(trials[0]?.runs.map((run) => run[measure]) ?? []);
    return `${formatNumber(Math.round(ms))} ms (${(ms / teamMs).toFixed(1)}×)`;
  });
  console.log(`| ${[name, size, ...times].join(" | ")} |`);
}
