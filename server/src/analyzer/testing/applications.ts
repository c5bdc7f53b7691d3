import { auditTree } from "../audit";
import { finalizeReport } from "../finalize-report";
import { labelOf } from "../report";

export const treeOf = (files) => ({
  files: new Map(Object.entries(files).map(([path, text]) => [path, () => text])),
  warnings: [],
});

/** A made-up application's sign-in and database, for fixtures to import. */
export const BASE = {
  "package.json": '{ "dependencies": { "next": "16" } }',
  "tsconfig.json": '{ /* as people write it */ "compilerOptions": { "paths": { "@/*": ["./*"], } } }',
  "auth.ts": 'import NextAuth from "next-auth"; export const { auth, handlers, signIn } = NextAuth({});',
  "db.ts": 'import { PrismaClient } from "@prisma/client"; export const db = new PrismaClient();',
};

export const IMPORTS = `import { auth } from "@/auth"; import { db } from "@/db"; import { redirect } from "next/navigation";
import { NextResponse } from "next/server"; import { cookies, headers } from "next/headers";
const deny = () => new Response(null, { status: 401 });
`;

export const reportOn = (files, matrix) => finalizeReport(auditTree(treeOf({ ...BASE, ...files })).report, matrix);

/** Each route as "status level keys [rules]", by its label. */
export function verdictsOn(files, matrix) {
  const { routes, findings } = reportOn(files, matrix);
  const describe = (route) => {
    const rules = findings.filter(({ subject }) => subject === labelOf(route)).map(({ rule }) => rule);
    const level = route.level === "public" ? [] : [route.level, ...route.keys];
    const shown = rules.filter((rule) => rule !== "unprotected" && rule !== "unclear");
    return [route.status, ...level, ...shown.map((rule) => `[${rule}]`)].join(" ");
  };
  return Object.fromEntries(routes.map((route) => [labelOf(route), describe(route)]));
}

export const verdictOn = (files, matrix) => Object.values(verdictsOn(files, matrix)).join(" | ");
