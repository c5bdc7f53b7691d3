import type { Matrix } from "../matrix/schema";
import { writeMatrixFile } from "../matrix/write";
import type { ExportOptions, OptionName } from "./options";
import type { Output } from "./output";

interface ExportTarget {
  title: string;
  /** The heading under which the Export screen lists this target. */
  goal: "Protect an application" | "Set up a database" | "Test it" | "Share it" | "Use another library";
  purpose: string;
  takes?: readonly OptionName[];
  /** Loaded on use, so that listing the targets costs nothing. */
  load(): Promise<(matrix: Matrix, options: ExportOptions) => Output>;
}

const SELECTION_OPTIONS = ["roles", "groups"] as const;

/** The page, the API and the command line all offer what is listed here, in this order. */
const TARGETS = {
  typescript: {
    title: "TypeScript",
    goal: "Protect an application",
    purpose: "One module without dependencies that answers whether a user may do something, and why.",
    load: async () => (await import("./typescript/typescript")).exportTypeScript,
  },
  next: {
    title: "Next.js",
    goal: "Protect an application",
    purpose: "A proxy, guards for pages, route handlers and server actions, and React gates.",
    load: async () => (await import("./next/next")).exportNext,
  },
  react: {
    title: "React",
    goal: "Protect an application",
    purpose: "A provider, hooks and gates that show each user only what they may use.",
    load: async () => (await import("./react/react")).exportReact,
  },
  express: {
    title: "Express",
    goal: "Protect an application",
    purpose: "Middleware that guards Express routes by permission, role or ownership.",
    load: async () => (await import("./guards/middleware")).exportExpress,
  },
  hono: {
    title: "Hono",
    goal: "Protect an application",
    purpose: "Middleware that guards Hono routes by permission, role or ownership.",
    load: async () => (await import("./guards/middleware")).exportHono,
  },
  sql: {
    title: "SQL",
    goal: "Set up a database",
    purpose: "Tables and grants, or the migration between two versions. Running it again is safe.",
    takes: ["dialect", "from", "prefix", "usersTable", "userIdType", "transaction"],
    load: async () => (await import("./sql/sql")).exportSql,
  },
  seed: {
    title: "SQL seed",
    goal: "Set up a database",
    purpose: "The data alone, for tables that the SQL export has made. On an empty database, run that one.",
    takes: ["dialect", "prefix", "transaction"],
    load: async () => (await import("./sql/sql")).exportSeed,
  },
  prisma: {
    title: "Prisma",
    goal: "Set up a database",
    purpose: "The same tables as a Prisma schema, and a seed that can be run again.",
    takes: ["dialect", "prefix", "userIdType"],
    load: async () => (await import("./orm/prisma")).exportPrisma,
  },
  drizzle: {
    title: "Drizzle",
    goal: "Set up a database",
    purpose: "The same tables as a Drizzle schema, and a seed that can be run again.",
    takes: ["dialect", "prefix", "userIdType"],
    load: async () => (await import("./orm/drizzle")).exportDrizzle,
  },
  tests: {
    title: "Tests",
    goal: "Test it",
    purpose: "Vitest files that assert every cell, and call a running application as each role.",
    takes: SELECTION_OPTIONS,
    load: async () => (await import("./tests/tests")).exportTests,
  },
  markdown: {
    title: "Markdown",
    goal: "Share it",
    purpose: "The matrix for people to read, with its roles, conditions, rules and routes.",
    takes: SELECTION_OPTIONS,
    load: async () => (await import("./markdown/markdown")).exportMarkdown,
  },
  html: {
    title: "HTML",
    goal: "Share it",
    purpose: "The same document as one page that prints well.",
    takes: SELECTION_OPTIONS,
    load: async () => (await import("./html/html")).exportHtml,
  },
  xlsx: {
    title: "Excel",
    goal: "Share it",
    purpose: "A coloured workbook with a legend. It imports back to the same access.",
    takes: SELECTION_OPTIONS,
    load: async () => (await import("./sheets/xlsx")).exportXlsx,
  },
  csv: {
    title: "CSV",
    goal: "Share it",
    purpose: "The grid for any spreadsheet. It imports back to the same access.",
    takes: SELECTION_OPTIONS,
    load: async () => (await import("./sheets/csv")).exportCsv,
  },
  json: {
    title: "JSON",
    goal: "Share it",
    purpose: "The matrix file itself, to keep in git or to import elsewhere.",
    load: async () => (matrix) => ({
      files: [{ name: "permissions.json", content: writeMatrixFile(matrix) }],
      usage: "rolegrid diff old.json permissions.json",
    }),
  },
  casl: {
    title: "CASL",
    goal: "Use another library",
    purpose: "Each user's rules for CASL, with conditions on the record as queries.",
    load: async () => (await import("./libraries/casl")).exportCasl,
  },
  casbin: {
    title: "Casbin",
    goal: "Use another library",
    purpose: "A model and a policy of the plain allows, for Casbin in any language.",
    load: async () => (await import("./libraries/casbin")).exportCasbin,
  },
} satisfies Record<string, ExportTarget>;

export type ExportFormat = keyof typeof TARGETS;
export const EXPORT_TARGETS: Record<ExportFormat, ExportTarget> = TARGETS;
export const EXPORT_FORMATS = Object.keys(TARGETS) as [ExportFormat, ...ExportFormat[]];

export async function outputOf(matrix: Matrix, format: ExportFormat, options: ExportOptions): Promise<Output> {
  return (await EXPORT_TARGETS[format].load())(matrix, options);
}

/** The text of a target's first file. */
export async function exportMatrix(matrix: Matrix, format: ExportFormat, options: ExportOptions = {}): Promise<string> {
  const [{ content }] = (await outputOf(matrix, format, options)).files;
  if (typeof content !== "string") throw new TypeError(`The ${format} export is not text.`);
  return content;
}
