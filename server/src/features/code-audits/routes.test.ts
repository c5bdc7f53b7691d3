import { readFileSync } from "node:fs";
import { join } from "node:path";
import { projectWith } from "@rolegrid/shared/export/testing/project";
import { strToU8, zipSync } from "fflate";
import { expect, it } from "vitest";
import { reportOn } from "../../analyzer/testing/applications";
import { unpack } from "../../platform/db/packed";
import { auditReports } from "../../platform/db/schema";
import { startBuiltServer } from "../../testing/built-server";
import { rolegrid } from "../../testing/processes";
import { blogServer } from "../../testing/test-server";

const AUDITS = "/matrices/blog/audits";
const OPEN = 'const unshown = "kept back";\nexport const POST = () => new Response("done");\n';
const zipOf = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));
const subjectsOf = (findings) => [...new Set(findings.map(({ subject }) => subject))];

it("audits a zip, keeps only the lines of evidence, and says what is new", async () => {
  const { post, get, db, activity } = await blogServer();
  const upload = async (files) =>
    (await get(`${AUDITS}/${(await post(`${AUDITS}/zip?name=shop`, zipOf(files))).body.id}`)).body;
  const first = await upload({
    "shop-main/app/a/route.ts": OPEN,
    "shop-main/app/b/route.ts": OPEN,
    "../app/out/route.ts": OPEN,
  });
  expect(first).toMatchObject({
    previousId: null,
    missingResources: 2,
    report: { routes: [{ file: "app/a/route.ts" }, { path: "/b" }] },
  });
  const second = await upload({ "app/b/route.ts": `\n${OPEN}`, "app/c/route.ts": OPEN });
  expect(subjectsOf(second.report.findings.filter(({ isNew }) => isNew))).toEqual(["POST /c"]);
  expect(subjectsOf(second.mended)).toEqual(["POST /a"]);
  expect(
    JSON.stringify(
      db
        .select()
        .from(auditReports)
        .all()
        .map(({ report }) => unpack(report)),
    ),
  ).not.toContain("kept back");
  expect(await activity("audit")).toHaveLength(2);
});

it("rejects an invalid zip, a zip without routes and an invalid report, and survives a parser crash", async () => {
  const { post, get } = await blogServer();
  const refusalOf = async (...request) => {
    const { status, body } = await post(...request);
    return `${status} ${body.message}`;
  };
  expect(await refusalOf(`${AUDITS}/zip?name=a`, "/etc")).toMatch(/^400 This is not a zip/);
  expect(await refusalOf(`${AUDITS}/zip?name=a`, zipOf({ "a.ts": "" }))).toMatch(/^400 No route/);
  expect(await refusalOf(`${AUDITS}/zip?name=a`, zipOf({ "app/route.ts": `${"a(b,c).".repeat(300_000)}d` }))).toMatch(
    /^400 .*did not finish/,
  );
  const report = reportOn({ "app/a/route.ts": OPEN });
  report.routes[0].evidence[0].text = "whole file ".repeat(100);
  expect(await refusalOf(AUDITS, { name: "a", report })).toMatch(/^400/);
  expect((await get(AUDITS)).body.reports).toEqual([]);
});

it("takes a report from the command line, and drafts the missing resources without grants", async () => {
  const { dataDir, token, get } = await blogServer();
  const { origin } = await startBuiltServer(dataDir);
  const { folder } = projectWith([{ name: "app/a/route.ts", content: OPEN }]);
  const env = { ROLEGRID_TOKEN: (await token(["edit"])).secret };
  const { status, stderr } = await rolegrid(
    `audit ${folder} --matrix blog --server ${origin} --send --draft --write-matrix ${folder}/m.json`,
    env,
  );
  expect(status, stderr).toBe(0);
  expect(stderr).toContain(`${origin}/m/blog/code-audit?report=1`);
  expect((await get(AUDITS)).body.reports).toMatchObject([{ routeCount: 1, findingCount: 2 }]);
  const row = { key: "POST /a", kind: "api", path: "/a", method: "POST" };
  const { steps } = (await get(`/matrices/blog/drafts/${/draft=(\S+)/.exec(stderr)[1]}`)).body;
  expect(steps[0].edits).toEqual([{ type: "add", list: "resources", item: { ...row, cells: {} } }]);
  expect(JSON.parse(readFileSync(join(folder, "m.json"), "utf8")).resources[2]).toMatchObject(row);
});
