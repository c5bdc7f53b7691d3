// Times `audit --json` as a whole process on a made-up application of 2,000 source files, and checks its verdicts.
import { deepStrictEqual } from "node:assert";
import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { CLI, folder, median, save } from "./processes";

const FEATURES = 400;
const isOpen = (feature: number): boolean => feature % 10 === 0;
const times = (amount: number, line: (at: number) => string): string =>
  Array.from({ length: amount }, (_, at) => line(at)).join("\n");

/** Five files with four routes. Every tenth feature has forgotten its checks. */
function filesOf(feature: number): Record<string, string> {
  const check = isOpen(feature) ? "" : "await requireUser();";
  const imports = `import { requireUser } from "@/lib/session";\nimport * as data from "@/lib/data-${feature}";`;
  const query = (at: number): string => `export async function query${at}(id: string) {
  const rows = await db.table${feature}.findMany({ where: { id, kind: ${at} }, orderBy: { createdAt: "desc" } });
  return rows.filter((row) => row.isVisible).map((row) => ({ ...row, title: row.title.trim() }));
}`;
  return {
    [`lib/data-${feature}.ts`]: `import { db } from "./session";\n${times(20, query)}\nexport const remove = (id: string) => db.table${feature}.delete({ where: { id } });`,
    [`components/list-${feature}.tsx`]: `export function List({ rows }) {\n  return (<ul>\n${times(60, (at) => `<li className="row">{rows[${at}]?.title}</li>`)}\n</ul>);\n}`,
    [`app/f${feature}/page.tsx`]: `${imports}\nimport { List } from "@/components/list-${feature}";
export default async function Page({ params }) {\n  ${check}\n  return <List rows={await data.query1(params.id)} />;\n}`,
    [`app/f${feature}/actions.ts`]: `"use server";\n${imports}\nexport async function remove(id: string) {\n  ${check}\n  await data.remove(id);\n}`,
    [`app/api/f${feature}/route.ts`]: `${imports}\n${times(2, (at) => `export async function ${["GET", "POST"][at]}(request: Request) {\n  ${check}\n  return Response.json(await data.query${at}(request.url));\n}`)}`,
  };
}

const files: Record<string, string> = Object.assign(
  {
    "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }',
    "lib/session.ts": `import { PrismaClient } from "@prisma/client"; import NextAuth from "next-auth"; import { redirect } from "next/navigation";
export const db = new PrismaClient(), { auth } = NextAuth({});
export async function requireUser() { return (await auth())?.user ?? redirect("/login"); }`,
  },
  ...Array.from({ length: FEATURES }, (_, feature) => filesOf(feature)),
);

for (const [name, text] of Object.entries(files)) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  save(name, text);
}
const seconds = Array.from({ length: 5 }, () => {
  const start = performance.now();
  const output = execFileSync(process.execPath, [CLI, "audit", folder, "--json"], {
    maxBuffer: 2 ** 28,
  });
  const taken = (performance.now() - start) / 1000;
  const { routes }: { routes: { file: string; status: string }[] } = JSON.parse(output.toString());
  deepStrictEqual(routes.length, FEATURES * 4);
  for (const { file, status } of routes)
    deepStrictEqual(status, isOpen(Number(/\d+/.exec(file))) ? "unprotected" : "protected", file);
  return taken;
});
const lines = Object.values(files).join("\n").split("\n").length;
console.log(
  `\naudit: ${FEATURES * 5} files, ${lines} lines and ${FEATURES * 4} routes in ${median(seconds).toFixed(1)} s`,
);
