import type { Node } from "oxc-parser";
import { boundNames, identifierText, type Site, type SourceFile } from "../source/source-file";
import type { Interpreter, Trace } from "./interpreter";
import { bindingValue, findBinding } from "./scope";
import { hoist } from "./statements";
import { known, type ObjectValue, objectValue, ownField, type Scope, UNDEFINED, unknown, type Value } from "./values";

const MUTATION = /\b(\w+)\.(\w+)(?:(\()|\s*=[^=])/g;

export interface ModuleExport {
  /** The export statement, or the specifier within it. */
  node: Node;
  value(): Value;
}

export interface Module {
  source: SourceFile;
  scope: Scope;
  exports: Map<string, ModuleExport>;
  /** The specifiers of `export * from`. */
  starExports: string[];
  /** The `module` object of CommonJS. */
  commonJsModule: ObjectValue;
}

export const importsOf = ({ body }: SourceFile): string[] =>
  body.flatMap((node) => ("source" in node && node.source && "value" in node.source ? `${node.source.value}` : []));

function declare(interpreter: Interpreter, { source, scope, exports, starExports }: Module, node: Node): void {
  const site: Site = { source, offset: node.start };
  const local = (name: string) => (): Value => bindingValue(findBinding(name, scope) ?? { value: unknown(name) });
  const imported = (specifier: string, name?: string) => (): Value => {
    const loaded = interpreter.load(source, specifier);
    return name === undefined ? loaded : interpreter.field(loaded, name, site);
  };
  if (node.type === "ImportDeclaration") {
    for (const part of node.specifiers) {
      const name = part.type === "ImportSpecifier" ? identifierText(part.imported) : "default";
      const value = imported(node.source.value, part.type === "ImportNamespaceSpecifier" ? undefined : name);
      scope.bindings.set(part.local.name, { value });
    }
  } else if (node.type === "ExportAllDeclaration" && node.exportKind !== "type") {
    if (node.exported) exports.set(identifierText(node.exported), { node, value: imported(node.source.value) });
    else starExports.push(node.source.value);
  } else if (node.type === "ExportNamedDeclaration" && node.exportKind !== "type") {
    for (const name of boundNames(node.declaration)) exports.set(name, { node, value: local(name) });
    for (const part of node.specifiers.filter(({ exportKind }) => exportKind !== "type")) {
      const value = node.source
        ? imported(node.source.value, identifierText(part.local))
        : local(identifierText(part.local));
      exports.set(identifierText(part.exported), { node: part, value });
    }
  } else if (node.type === "ExportDefaultDeclaration") exports.set("default", { node, value: local("default") });
}

export function declareModule(interpreter: Interpreter, source: SourceFile): Module {
  const commonJsModule = objectValue({ exports: objectValue({}) });
  const scope: Scope = { source, bindings: new Map(), isFunction: true };
  scope.bindings
    .set("module", { value: commonJsModule })
    .set("exports", { value: ownField(commonJsModule, "exports") ?? UNDEFINED });
  const module: Module = { source, scope, exports: new Map(), starExports: [], commonJsModule };
  for (const node of source.body) declare(interpreter, module, node);
  return module;
}

/** Runs a module's top-level statements. If one always throws, say for a missing setting, the rest still run. */
export function runTopLevel(interpreter: Interpreter, { source, scope }: Module): Trace {
  const statements = source.body.map((node) => ("declaration" in node && node.declaration) || node);
  hoist(statements, scope);
  const trace = interpreter.runIsolated({ type: "visitor" }, false, () => {
    for (const [index, node] of statements.entries()) {
      interpreter.runPath(() => {
        interpreter.execute([node], scope);
        if (source.body[index]?.type === "ExportDefaultDeclaration")
          scope.bindings.set("default", { value: interpreter.evaluate(node, scope) });
      });
    }
  });
  // Module state outlives a request. Forget the initial values of variables, fields and lists that this file can
  // change.
  for (const node of statements.filter(
    (statement) => statement.type === "VariableDeclaration" && statement.kind !== "const",
  )) {
    for (const name of boundNames(node)) {
      const binding = scope.bindings.get(name);
      if (binding && bindingValue(binding).is === "known") binding.value = unknown(name);
    }
  }
  for (const [, name = "", field = "", isCall] of source.text.matchAll(MUTATION)) {
    const { value } = scope.bindings.get(name) ?? {};
    if (typeof value !== "object" || value === scope.bindings.get("exports")?.value) continue;
    if (value.is === "list" && isCall && /^(push|unshift|add)$/.test(field) && value.items.length === 0)
      value.isOpen = true;
    if (value.is === "object" && !isCall && value.fields.get(field)?.is === "known")
      value.fields.set(field, unknown(field));
  }
  return trace;
}

/** The value that importing the module gives. `exportOf` also finds names that come from `export *`. */
export function namespaceOf(module: Module, exportOf: (name: string) => Value | undefined): Value {
  const isCommonJs = module.exports.size === 0 && module.starExports.length === 0 && !module.source.parseError;
  const commonJsModule = ownField(module.commonJsModule, "exports") ?? known(undefined);
  if (isCommonJs && commonJsModule.is !== "object") return commonJsModule;
  if (isCommonJs && commonJsModule.is === "object") {
    if (!commonJsModule.fields.has("default")) commonJsModule.fields.set("default", commonJsModule);
    return commonJsModule;
  }
  return objectValue({}, (name) => exportOf(name) ?? unknown(`${module.source.path}:${name}`));
}
