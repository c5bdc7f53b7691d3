import type { Node } from "oxc-parser";
import type { Module } from "../interpreter/modules";
import type { Project } from "../interpreter/project";
import { innerScope } from "../interpreter/scope";
import { hoist } from "../interpreter/statements";
import { type Closure, isCallable, isFunction, unknown, type Value } from "../interpreter/values";
import { sent } from "../models/http";
import { textIn } from "../source/file-tree";
import { childrenOf, hasDirective, namesIn, type Site, spelling, walk } from "../source/source-file";
import { callHandler, collectReplies, type Entry, unreadable } from "./entry-point";
import { packageOf } from "./next-file-routes";

interface Action {
  name: string;
  site: Site;
  handler: Value;
  node?: Node;
}

function nameOf(node: Closure["node"], parents: readonly Node[]): string {
  const holder = parents.findLast(({ type }) => /^(VariableDeclarator|JSXAttribute|Property)$/.test(type));
  const named =
    node.id ?? (holder && ("id" in holder ? holder.id : "name" in holder ? holder.name : Reflect.get(holder, "key")));
  return (named && spelling(named)) || "anonymous";
}

/** What an action captured when its page was rendered says nothing about who calls it later. */
function inlineActions({ source, scope }: Module): Action[] {
  const actions: Action[] = [];
  walk(source.body, (node, parents) => {
    if (!isFunction(node) || node.body?.type !== "BlockStatement" || !hasDirective(node.body.body, "use server"))
      return;
    const captured = innerScope(scope);
    const start = parents.findIndex(isFunction);
    for (const parent of start < 0 ? [] : parents.slice(start)) {
      const declared = isFunction(parent) ? parent.params : parent.type === "BlockStatement" ? childrenOf(parent) : [];
      for (const name of declared.flatMap(namesIn)) captured.bindings.set(name, { value: unknown(name) });
      hoist(declared, captured);
    }
    actions.push({
      name: nameOf(node, parents),
      site: { source, at: node.start },
      handler: { is: "closure", node, scope: captured },
      node,
    });
  });
  return actions;
}

function exportedActions(project: Project, { source, exports }: Module): Action[] {
  if (!hasDirective(source.body, "use server")) return [];
  return [...project.exportsOf(source.path)].flatMap(([name, found]) => {
    const handler = found.value();
    if (!isCallable(handler) && handler.is !== "unknown" && handler.is !== "union") return [];
    const own =
      handler.is === "closure" && handler.scope === project.module(source.path).scope ? handler.node : undefined;
    const site = { source, at: exports.has(name) ? found.node.start : 0 };
    return {
      name: name === "default" ? (own?.id?.name ?? name) : name,
      site,
      handler,
      node: own ?? (exports.has(name) ? found.node : undefined),
    };
  });
}

/** Server actions. Each is an endpoint that anyone can post to, whichever page shows it. */
export function actionEntries(project: Project, files: readonly string[]): Entry[] {
  return files
    .filter((file) => /["']use server["']/.test(textIn(project.tree, file)))
    .flatMap((file) => {
      const common = {
        kind: "action",
        method: "POST",
        framework: "next",
        root: packageOf(project.tree, file),
      } as const;
      const module = project.module(file);
      const { source } = module;
      if (source.fault) {
        const site = { source, at: source.fault.at };
        return { ...common, name: "unknown", site, serve: unreadable(project, site) };
      }
      const exported = exportedActions(project, module);
      const inline = inlineActions(module).filter(({ node }) => !exported.some((other) => other.node === node));
      const uses = new Map<string, number>();
      return [...exported, ...inline].map(({ name, site, handler, node }) => {
        const use = (uses.get(name) ?? 0) + 1;
        uses.set(name, use);
        const args = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth"].map(sent);
        const serve = (): void => collectReplies(project, site, () => callHandler(project, handler, args, site));
        return { ...common, name: use > 1 ? `${name} #${use}` : name, site, node, serve };
      });
    });
}
