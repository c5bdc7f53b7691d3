import { ensure, groupBy } from "@rolegrid/shared/collections";
import { type AuditConfig, CONFIG_FILE, parseConfig } from "./config";
import { findNextRoutes } from "./entry-points/next";
import { findRouterRoutes } from "./entry-points/routers";
import { findServerActions } from "./entry-points/server-actions";
import { Project } from "./interpreter/project";
import { ALL_MODELS } from "./models/all-models";
import type { Finding, Report, Route } from "./report";
import { CODE_FILE, type FileTree, readText } from "./source/file-tree";
import { matchesGlob } from "./source/patterns";
import { lineAt } from "./source/source-file";
import { type ClassifiedRoute, classifyRoute } from "./verdicts/classify-route";
import { evidenceOf } from "./verdicts/evidence";
import { applyVisitorGrants, type VisitorGrants } from "./verdicts/open-permissions";
import { visitorGrantsOf } from "./verdicts/visitor-grants";

const TEST_FILE = /(\.(test|spec|stories|d)\.\w+$)|(^|\/)(__tests__|__mocks__)\/|^(tests?|e2e)\//;

export interface Audit {
  report: Report;
  project: Project;
  /** For each of the report's routes, in the same order, the syntax nodes that a patch needs. */
  classified: ClassifiedRoute[];
}

function unreadableFiles({ sources }: Project, routes: readonly Route[], files: readonly string[]): Finding[] {
  const reported = new Set(routes.map(({ file }) => file));
  return [...sources.values()].flatMap((source) => {
    const { path, parseError } = source;
    if (!parseError || reported.has(path) || !files.includes(path)) return [];
    const site = { source, offset: parseError.offset };
    const message = `It does not parse, so it needs review: ${parseError.message}.`;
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

/** Finds and classifies an application's routes. It executes none of the code, and reads nothing outside the tree. */
export function auditTree(tree: FileTree, config: AuditConfig = parseConfig(readText(tree, CONFIG_FILE))): Audit {
  const project = new Project(tree, config, ALL_MODELS);
  const files = [...tree.files.keys()].filter(
    (path) =>
      !path.endsWith(".json") && !TEST_FILE.test(path) && !config.ignore.some((glob) => matchesGlob(glob, path)),
  );
  const code = files.filter((path) => CODE_FILE.test(path));
  const entryPoints = [
    ...findRouterRoutes(project, code),
    ...findNextRoutes(project, files),
    ...findServerActions(project, code),
  ];
  for (const file of code) if (readText(tree, file).includes("createGuards(")) project.module(file);
  const classified = entryPoints.map((entryPoint) => classifyRoute(project, entryPoint));
  const grants = new Map<string, VisitorGrants>();
  const routes = classified.map(({ entryPoint: { root }, route }) =>
    applyVisitorGrants(
      ensure(grants, root, () => visitorGrantsOf(project, root)),
      route,
    ),
  );
  const uses = classified
    .flatMap(({ claims }) => claims)
    .flatMap(({ keys = [], site }) => keys.map((key) => ({ key, site })));
  const report: Report = {
    format: "rolegrid-audit/1",
    routes,
    findings: [...classified.flatMap(({ findings }) => findings), ...unreadableFiles(project, routes, files)],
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
  return { report, project, classified };
}
