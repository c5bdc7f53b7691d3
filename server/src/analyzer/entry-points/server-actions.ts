import type { Node } from "oxc-parser";
import type { Module } from "../interpreter/modules";
import type { Project } from "../interpreter/project";
import { innerScope } from "../interpreter/scope";
import { hoist } from "../interpreter/statements";
import { type Closure, isCallable, isFunction, unknown, type Value } from "../interpreter/values";
import { requestInput } from "../models/http";
import { readText } from "../source/file-tree";
import { boundNames, childrenOf, hasDirective, identifierText, type Site, walk } from "../source/source-file";
import { callHandler, collectOutcomes, type EntryPoint, simulateUnparsedFile } from "./entry-point";
import { packageRootOf } from "./next-file-routes";

interface ServerAction {
  name: string;
  site: Site;
  handler: Value;
  node?: Node;
}

function nameOf(node: Closure["node"], parents: readonly Node[]): string {
  const declaration = parents.findLast(({ type }) => /^(VariableDeclarator|JSXAttribute|Property)$/.test(type));
  const named =
    node.id ??
    (declaration &&
      ("id" in declaration
        ? declaration.id
        : "name" in declaration
          ? declaration.name
          : Reflect.get(declaration, "key")));
  return (named && identifierText(named)) || "anonymous";
}

/**
 * Finds functions with their own "use server". Variables that they capture become unknown, because a session that was
 * read while the page rendered says nothing about who calls the action later.
 */
function inlineActions({ source, scope }: Module): ServerAction[] {
  const actions: ServerAction[] = [];
  walk(source.body, (node, parents) => {
    if (!isFunction(node) || node.body?.type !== "BlockStatement" || !hasDirective(node.body.body, "use server"))
      return;
    const captured = innerScope(scope);
    const start = parents.findIndex(isFunction);
    for (const parent of start < 0 ? [] : parents.slice(start)) {
      const declared = isFunction(parent) ? parent.params : parent.type === "BlockStatement" ? childrenOf(parent) : [];
      for (const name of declared.flatMap(boundNames)) captured.bindings.set(name, { value: unknown(name) });
      hoist(declared, captured);
    }
    actions.push({
      name: nameOf(node, parents),
      site: { source, offset: node.start },
      handler: { is: "closure", node, scope: captured },
      node,
    });
  });
  return actions;
}

function exportedActions(project: Project, { source, exports }: Module): ServerAction[] {
  if (!hasDirective(source.body, "use server")) return [];
  return [...project.exportsOf(source.path)].flatMap(([name, moduleExport]) => {
    const handler = moduleExport.value();
    if (!isCallable(handler) && handler.is !== "unknown" && handler.is !== "union") return [];
    const localFunction =
      handler.is === "closure" && handler.scope === project.module(source.path).scope ? handler.node : undefined;
    const site = { source, offset: exports.has(name) ? moduleExport.node.start : 0 };
    return {
      name: name === "default" ? (localFunction?.id?.name ?? name) : name,
      site,
      handler,
      node: localFunction ?? (exports.has(name) ? moduleExport.node : undefined),
    };
  });
}

/** Finds server actions. Each is an endpoint that anyone can post to, whichever page uses it. */
export function findServerActions(project: Project, files: readonly string[]): EntryPoint[] {
  return files
    .filter((file) => /["']use server["']/.test(readText(project.tree, file)))
    .flatMap((file) => {
      const common = {
        kind: "action",
        method: "POST",
        framework: "next",
        root: packageRootOf(project.tree, file),
      } as const;
      const module = project.module(file);
      const { source } = module;
      if (source.parseError) {
        const site = { source, offset: source.parseError.offset };
        return { ...common, name: "unknown", site, simulate: simulateUnparsedFile(project, site) };
      }
      const exported = exportedActions(project, module);
      const inline = inlineActions(module).filter(({ node }) => !exported.some((other) => other.node === node));
      const uses = new Map<string, number>();
      return [...exported, ...inline].map(({ name, site, handler, node }) => {
        const use = (uses.get(name) ?? 0) + 1;
        uses.set(name, use);
        const args = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth"].map(requestInput);
        const simulate = (): void => collectOutcomes(project, site, () => callHandler(project, handler, args, site));
        return { ...common, name: use > 1 ? `${name} #${use}` : name, site, node, simulate };
      });
    });
}
