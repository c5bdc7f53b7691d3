import type { Matrix } from "../matrix/schema";
import { writeMatrixFile } from "../matrix/write";
import type { ExportOptions } from "./options";

export { SQL_DIALECTS, type SqlDialect } from "./options";

export const EXPORT_FORMATS = ["markdown", "sql", "typescript", "json"] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

interface ExportTarget {
  title: string;
  purpose: string;
  usage: string;
  extension: string;
  mediaType: string;
  /** Loaded on use, so that listing the targets costs nothing. */
  load(): Promise<(matrix: Matrix, options: ExportOptions) => string>;
}

/** The page, the API and the command line all offer what is listed here. */
export const EXPORT_TARGETS: Record<ExportFormat, ExportTarget> = {
  markdown: {
    title: "Markdown",
    purpose: "The matrix for people to read, with its roles, conditions and rules.",
    usage: "Commit it beside your code, or paste it into your wiki.",
    extension: "md",
    mediaType: "text/markdown",
    load: async () => (await import("./markdown/markdown")).writeMarkdown,
  },
  sql: {
    title: "SQL",
    purpose: "Tables and grants for your database. Running it again, or over another version, is safe.",
    usage: "psql -v ON_ERROR_STOP=1 -f FILE\n\nsqlite3 -bail app.db < FILE",
    extension: "sql",
    mediaType: "application/sql",
    load: async () => (await import("./sql/sql")).writeSql,
  },
  typescript: {
    title: "TypeScript",
    purpose: "One module without dependencies that answers whether a user may do something.",
    usage:
      'import { can } from "./permissions";\n\nif (!can(user, "world:delete", { record })) {\n  throw new Error("Forbidden");\n}',
    extension: "ts",
    mediaType: "text/plain",
    load: async () => (await import("./typescript/typescript")).writeTypeScript,
  },
  json: {
    title: "JSON",
    purpose: "The matrix file itself, to keep in git or to import elsewhere.",
    usage: "rolegrid diff old.json new.json",
    extension: "json",
    mediaType: "application/json",
    load: async () => writeMatrixFile,
  },
};

export async function exportMatrix(matrix: Matrix, format: ExportFormat, options: ExportOptions = {}): Promise<string> {
  return (await EXPORT_TARGETS[format].load())(matrix, options);
}
