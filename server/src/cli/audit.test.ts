import { execFileSync } from "node:child_process";
import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { projectWith } from "@rolegrid/shared/export/testing/project";
import { describe, expect, it } from "vitest";
import { BASE, IMPORTS } from "../analyzer/testing/applications";
import { example, withoutGuards } from "../analyzer/testing/examples";
import { rolegrid } from "../testing/processes";

const OPEN = `${IMPORTS}export async function DELETE() {\n  await db.user.deleteMany(); // \`<b>\u001b\n}\n`;

function application(files) {
  const project = projectWith(Object.entries(files).map(([name, content]) => ({ name, content })));
  const audit = (flags = "") =>
    rolegrid(`audit ${project.folder} ${flags}`.trim().replaceAll("./", `${project.folder}/`));
  const read = (name) => readFileSync(join(project.folder, name), "utf8");
  const applyPatch = async (flags) => {
    const { stdout, stderr } = await audit(`${flags} --patch`.trim());
    execFileSync("git", ["apply"], { cwd: project.folder, input: stdout, stdio: "pipe" });
    return stderr;
  };
  return { ...project, audit, read, applyPatch };
}

describe("rolegrid audit", () => {
  it("reports as text, Markdown, JSON and SARIF", async () => {
    const { audit } = application({ ...BASE, "app/api/admin/route.ts": OPEN });
    const [text, markdown, json, sarif] = await Promise.all(
      ["", "--format markdown", "--json", "--format sarif"].map(audit),
    );
    expect(text).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^Critical \(1\)\n {2}DELETE \/api\/admin/),
    });
    expect(text.stdout).not.toContain("\u001b");
    expect(markdown.stdout).toMatch(/1 unprotected.*## Critical \(1\)\n\n- \[ \] `DELETE \/api\/admin`.*`` await db/s);
    expect(JSON.parse(json.stdout).routes).toMatchObject([
      {
        file: "app/api/admin/route.ts",
        line: 4,
        kind: "api",
        path: "/api/admin",
        method: "DELETE",
        status: "unprotected",
        severity: "critical",
      },
    ]);
    expect(JSON.parse(sarif.stdout).runs[0].results).toMatchObject([{ ruleId: "unprotected", level: "error" }]);
  });

  it("fails on a severity, but with a baseline only on what is new", async () => {
    const { audit, folder } = application({ ...BASE, "app/a/route.ts": OPEN });
    const statusOf = async (flags) => (await audit(flags)).status;
    expect(
      await Promise.all(["--fail-on high --json --output ./old.json", "--fail-on critical"].map(statusOf)),
    ).toEqual([1, 0]);
    writeFileSync(join(folder, "app/a/route.ts"), `\n\n${OPEN}`);
    expect(await statusOf("--fail-on low --baseline ./old.json")).toBe(0);
    writeFileSync(join(folder, "app/route.ts"), OPEN);
    expect(await statusOf("--fail-on high --baseline ./old.json")).toBe(1);
  });

  it("refuses bad input", async () => {
    const { audit } = application(BASE);
    const cases = {
      "--fail-on low": "No route was found",
      "--baseline ./package.json": "not an audit's report",
      "--write-matrix ./package.json": "would replace this file",
      "--draft": "needs a stored matrix",
    };
    const answers = await Promise.all(Object.keys(cases).map(audit));
    expect(answers).toMatchObject(
      Object.values(cases).map((text) => ({ status: 2, stderr: expect.stringContaining(text) })),
    );
  });

  it("follows no link or import out of the folder", async () => {
    const outside = application({
      "route.ts": OPEN,
      "guard.ts": 'import { auth } from "@clerk/nextjs"; export const must = () => auth.protect();',
    });
    const specifier = `../../../${outside.folder.split(/[\\/]/).at(-1)}/guard`;
    const { audit, folder } = application({
      "app/a/route.ts": `import { must } from "${specifier}"; export const GET = async () => { await must(); return new Response("a"); };`,
    });
    symlinkSync(outside.folder, join(folder, "app/out"), "junction");
    symlinkSync(join(folder, "app"), join(folder, "app/a/loop"), "junction");
    const { stdout, stderr } = await audit("--json");
    expect(JSON.parse(stdout).routes).toMatchObject([{ path: "/a", level: "public" }]);
    expect(stderr).toMatch(/app\/a\/loop: .*circle.*app\/out: This link leads out/s);
  });
});

describe("--patch", () => {
  const stripped = (name) =>
    Object.fromEntries(Object.entries(example(name).files).map(([path, text]) => [path, withoutGuards(text)]));
  const CLEAN = { status: 0, stdout: expect.stringContaining("No findings") };

  it("patches the Next.js example with every guard removed, which then builds", { timeout: 300_000 }, async () => {
    const { audit, applyPatch, read, run } = application({
      ...stripped("next-worldbuilding"),
      "app/new/page.tsx": "export default function New(): React.ReactNode {\r\n  return <p>New</p>;\r\n}",
      "app/short/page.tsx": "const Short = () => (\n  <p>Short</p>\n);\nexport default Short;\n",
      "app/api/[id]/route.ts": `export async function PUT(_: Request, { params }: { params: Promise<{ id: string }> }) {
  return Response.json(await params);
}
const other = () => new Response("other");
export { other as POST, other as PATCH };\n`,
      "app/api/again/route.ts": 'export { PUT } from "../../../handlers";\n',
      "handlers.ts": 'export const PUT = () => new Response("put");\n',
      "app/client/page.tsx":
        '"use client";\nimport { useState } from "react";\nexport const dynamic = "force-dynamic";\nexport default function Client() {\n  return <p>{useState(1)[0]}</p>;\n}\n',
      "app/passed/page.ts": 'export { default } from "../../view";\n',
      "app/wrapped/page.tsx":
        'import { memo } from "react";\nimport View from "../../view";\nimport { rename } from "./actions";\nexport default memo(() => <form action={rename}><View /></form>);\n',
      "app/wrapped/actions.ts":
        '"use server";\nimport { logged } from "../../view";\nexport const rename = logged(async (_: FormData) => void (await fetch("/x", { method: "PUT" })));\n',
      "view.tsx":
        "export default function View() {\n  return <p>View</p>;\n}\nexport const logged = <In,>(work: (input: In) => Promise<void>) => async (input: In) => work(input);\n",
      "pages/old.tsx": "export default function Old() {\n  return <p>Old</p>;\n}\n",
      "pages/older.tsx":
        "export const getServerSideProps = async () => ({ props: { total: 1 } });\nexport default (props: { total: number }) => <p>{props.total}</p>;\n",
      "pages/api/legacy.ts": `import type { NextApiRequest, NextApiResponse } from "next";
export default function handler(req: NextApiRequest, res: NextApiResponse) {
  if (req.method === "POST") return res.json({ made: true });
  res.json({ listed: true });
}\n`,
      // Its node_modules is a link, and Turbopack follows none that leaves its root.
      "next.config.mjs": `export default { turbopack: { root: ${JSON.stringify(resolve("/"))} } };`,
    });
    const before = read("app/new/page.tsx");
    expect((await audit("--matrix ./matrix.json --patch ./guards.diff --fail-on low")).status).toBe(1);
    expect(read("app/new/page.tsx")).toBe(before);
    const warnings = await applyPatch("--matrix ./matrix.json");
    expect(warnings).toContain("The matrix lacks 14 resources");
    expect(warnings).not.toContain("not in the patch");
    expect(await audit("--matrix ./matrix.json --fail-on low")).toMatchObject(CLEAN);
    expect(read("app/new/page.tsx")).toContain('Promise<React.ReactNode> {\r\n  await requirePermission("/new");\r\n');
    expect(read("generated/permissions.test.ts")).toContain("PUT /api/[id]");
    const { status, stdout, stderr } = run(resolve("examples/node_modules/next/dist/bin/next"), ["build"], {
      NODE_ENV: "production",
      NEXT_TELEMETRY_DISABLED: "1",
    });
    expect(status, stdout + stderr).toBe(0);
  });

  it("patches the Express example, and corrects a wrong permission in place", async () => {
    const files = stripped("express-api");
    files["server.ts"] = files["server.ts"].replace('"/notes", (', '"/notes", requirePermission("note:lsit"), (');
    const { audit, applyPatch, typeErrors } = application({ ...files, "package.json": '{ "type": "module" }' });
    await applyPatch("--matrix ./matrix.json");
    expect(await audit("--matrix ./matrix.json --fail-on low")).toMatchObject(CLEAN);
    expect(
      typeErrors({
        module: "nodenext",
        target: "es2022",
        noPropertyAccessFromIndexSignature: false,
        noUnusedLocals: false,
        noEmit: true,
      }),
    ).toEqual([]);
  });

  it("patches an Express application in CommonJS, which then refuses a visitor", async () => {
    const { audit, applyPatch, folder } = application({
      "package.json": "{}",
      "app.js": `const app = require("express")();
app.delete("/notes/:id", (req, res) => res.json({ deleted: req.params.id }));
module.exports = app;\n`,
    });
    await applyPatch("");
    expect(await audit("--matrix ./rolegrid.matrix.json --fail-on low")).toMatchObject(CLEAN);
    const script = `const server = require("./app").listen(0, "127.0.0.1", async () => {
      console.log((await fetch("http://127.0.0.1:" + server.address().port + "/notes/1", { method: "DELETE" })).status);
      process.exit();
    });`;
    expect(execFileSync(process.execPath, ["--eval", script], { cwd: folder, encoding: "utf8" })).toContain("401");
  });

  it("adds the set-up file, the guards, the tests and a first matrix to an application without any", async () => {
    const { audit, applyPatch, typeErrors } = application({
      "src/app/actions.ts":
        '"use server";\nconst requirePermission = 1;\nexport async function wipe() {\n  return requirePermission;\n}\n',
      "src/pages/a.tsx": 'export const getStaticProps = () => ({ props: {} });\nexport default () => "Text";\n',
      "package.json": BASE["package.json"],
    });
    expect(await applyPatch("")).toMatch(/page \/a is not in the patch.*guards.ts: Write its getUser/s);
    const { routes } = JSON.parse((await audit("--matrix ./rolegrid.matrix.json --json")).stdout);
    expect(routes.map(({ status }) => status)).toEqual(["unprotected", "protected"]);
    expect(typeErrors({ module: "preserve", noEmit: true })).toEqual([]);
  });
});
