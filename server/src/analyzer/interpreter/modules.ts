import type { Node } from "oxc-parser";
import { namesIn, type Site, type Source, spelling } from "../source/source-file";
import type { Run, Trace } from "./interpreter";
import { bindingOf, valueIn } from "./scope";
import { hoist } from "./statements";
import { known, NOTHING, ownField, type Scope, type Thing, thing, unknown, type Value } from "./values";

const CHANGE = /\b(\w+)\.(\w+)(?:(\()|\s*=[^=])/g;

export interface Export {
  /** The statement, or the specifier within it. */
  node: Node;
  value(): Value;
}

export interface Module {
  source: Source;
  scope: Scope;
  exports: Map<string, Export>;
  /** The specifiers of `export * from`. */
  stars: string[];
  /** What CommonJS code knows as `module`. */
  common: Thing;
}

export const importsOf = ({ body }: Source): string[] =>
  body.flatMap((node) => ("source" in node && node.source && "value" in node.source ? `${node.source.value}` : []));

function declare(run: Run, { source, scope, exports, stars }: Module, node: Node): void {
  const site: Site = { source, at: node.start };
  const local = (name: string) => (): Value => valueIn(bindingOf(name, scope) ?? { value: unknown(name) });
  const imported = (specifier: string, name?: string) => (): Value => {
    const loaded = run.load(source, specifier);
    return name === undefined ? loaded : run.field(loaded, name, site);
  };
  if (node.type === "ImportDeclaration") {
    for (const part of node.specifiers) {
      const name = part.type === "ImportSpecifier" ? spelling(part.imported) : "default";
      const value = imported(node.source.value, part.type === "ImportNamespaceSpecifier" ? undefined : name);
      scope.bindings.set(part.local.name, { value });
    }
  } else if (node.type === "ExportAllDeclaration" && node.exportKind !== "type") {
    if (node.exported) exports.set(spelling(node.exported), { node, value: imported(node.source.value) });
    else stars.push(node.source.value);
  } else if (node.type === "ExportNamedDeclaration" && node.exportKind !== "type") {
    for (const name of namesIn(node.declaration)) exports.set(name, { node, value: local(name) });
    for (const part of node.specifiers.filter(({ exportKind }) => exportKind !== "type")) {
      const value = node.source ? imported(node.source.value, spelling(part.local)) : local(spelling(part.local));
      exports.set(spelling(part.exported), { node: part, value });
    }
  } else if (node.type === "ExportDefaultDeclaration") exports.set("default", { node, value: local("default") });
}

export function declareModule(run: Run, source: Source): Module {
  const common = thing({ exports: thing({}) });
  const scope: Scope = { source, bindings: new Map(), isFunction: true };
  scope.bindings.set("module", { value: common }).set("exports", { value: ownField(common, "exports") ?? NOTHING });
  const module: Module = { source, scope, exports: new Map(), stars: [], common };
  for (const node of source.body) declare(run, module, node);
  return module;
}

/** Follows the module's top level. A statement that always throws, say for a missing setting, stops only itself. */
export function initialise(run: Run, { source, scope }: Module): Trace {
  const statements = source.body.map((node) => ("declaration" in node && node.declaration) || node);
  hoist(statements, scope);
  const trace = run.apart({ type: "visitor" }, false, () => {
    for (const [at, node] of statements.entries()) {
      run.attempt(() => {
        run.execute([node], scope);
        if (source.body[at]?.type === "ExportDefaultDeclaration")
          scope.bindings.set("default", { value: run.evaluate(node, scope) });
      });
    }
  });
  // Any request may have changed a variable since, or a field, or filled a list.
  for (const node of statements.filter((one) => one.type === "VariableDeclaration" && one.kind !== "const")) {
    for (const name of namesIn(node)) {
      const binding = scope.bindings.get(name);
      if (binding && valueIn(binding).is === "known") binding.value = unknown(name);
    }
  }
  for (const [, name = "", field = "", isCall] of source.text.matchAll(CHANGE)) {
    const { value } = scope.bindings.get(name) ?? {};
    if (typeof value !== "object" || value === scope.bindings.get("exports")?.value) continue;
    if (value.is === "list" && isCall && /^(push|unshift|add)$/.test(field) && value.items.length === 0)
      value.isOpen = true;
    if (value.is === "thing" && !isCall && value.fields.get(field)?.is === "known")
      value.fields.set(field, unknown(field));
  }
  return trace;
}

/** What importing the module gives. `exportOf` looks through `export *`. */
export function namespaceOf(module: Module, exportOf: (name: string) => Value | undefined): Value {
  const isCommon = module.exports.size === 0 && module.stars.length === 0 && !module.source.fault;
  const common = ownField(module.common, "exports") ?? known(undefined);
  if (isCommon && common.is !== "thing") return common;
  if (isCommon && common.is === "thing") {
    if (!common.fields.has("default")) common.fields.set("default", common);
    return common;
  }
  return thing({}, (name) => exportOf(name) ?? unknown(`${module.source.path}:${name}`));
}
