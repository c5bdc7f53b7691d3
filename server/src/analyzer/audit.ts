import { ensure, groupBy } from "@rolegrid/shared/collections";
import { type AuditConfig, CONFIG_FILE, parseConfig } from "./config";
import { nextEntries } from "./entry-points/next";
import { routerEntries } from "./entry-points/routers";
import { actionEntries } from "./entry-points/server-actions";
import { Project } from "./interpreter/project";
import { ALL_MODELS } from "./models/all-models";
import type { Finding, Report, Route } from "./report";
import { CODE_FILE, type Tree, textIn } from "./source/file-tree";
import { fitsGlob } from "./source/patterns";
import { lineAt } from "./source/source-file";
import { type Judged, judge } from "./verdicts/classify-route";
import { evidenceOf } from "./verdicts/evidence";
import { openedBy, type VisitorGrants } from "./verdicts/open-permissions";
import { visitorGrantsOf } from "./verdicts/visitor-grants";

const TEST_FILE = /(\.(test|spec|stories|d)\.\w+$)|(^|\/)(__tests__|__mocks__)\/|^(tests?|e2e)\//;

export interface Audit {
  report: Report;
  project: Project;
  /** Where each of the report's routes is in the code. */
  judged: Judged[];
}

function unreadableFiles({ sources }: Project, routes: readonly Route[], files: readonly string[]): Finding[] {
  const reported = new Set(routes.map(({ file }) => file));
  return [...sources.values()].flatMap((source) => {
    const { path, fault } = source;
    if (!fault || reported.has(path) || !files.includes(path)) return [];
    const site = { source, at: fault.at };
    const message = `It does not parse, so it needs review: ${fault.message}.`;
    const evidence = evidenceOf([[site, "does not parse"]]);
    return {
      id: `unreadable ${path}`,
      rule: "unreadable",
      severity: "medium",
      subject: path,
      message,
      file: path,
      line: lineAt(site).line,
      evidence,
    } as const;
  });
}

/** Finds and judges an application's routes. It runs none of its code, and reads nothing but the tree. */
export function auditTree(tree: Tree, config: AuditConfig = parseConfig(textIn(tree, CONFIG_FILE))): Audit {
  const project = new Project(tree, config, ALL_MODELS);
  const files = [...tree.files.keys()].filter(
    (path) => !path.endsWith(".json") && !TEST_FILE.test(path) && !config.ignore.some((glob) => fitsGlob(glob, path)),
  );
  const code = files.filter((path) => CODE_FILE.test(path));
  const entries = [...routerEntries(project, code), ...nextEntries(project, files), ...actionEntries(project, code)];
  for (const file of code) if (textIn(tree, file).includes("createGuards(")) project.module(file);
  const judged = entries.map((entry) => judge(project, entry));
  const grants = new Map<string, VisitorGrants>();
  const routes = judged.map(({ entry: { root }, route }) =>
    openedBy(
      ensure(grants, root, () => visitorGrantsOf(project, root)),
      route,
    ),
  );
  const uses = judged
    .flatMap(({ claims }) => claims)
    .flatMap(({ keys = [], site }) => keys.map((key) => ({ key, site })));
  const report: Report = {
    format: "rolegrid-audit/1",
    routes,
    findings: [...judged.flatMap(({ findings }) => findings), ...unreadableFiles(project, routes, files)],
    advice: [],
    permissions: [...groupBy(uses, ({ key }) => key)].map(([key, found]) => ({
      key,
      evidence: evidenceOf(found.map(({ site }) => [site, "asks for it"])),
    })),
    warnings: [
      ...tree.warnings,
      ...project.warnings,
      ...(routes.length === 0 ? [{ message: "No route of Next.js, Express or Hono was found." }] : []),
    ],
  };
  return { report, project, judged };
}
