import { ensure } from "@rolegrid/shared/collections";
import type { Warning } from "@rolegrid/shared/input-error";
import type { Node } from "oxc-parser";
import type { AuditConfig } from "../config";
import type { FileTree } from "../source/file-tree";
import { createModuleResolver } from "../source/module-resolver";
import { parseSourceFile, type Site, type SourceFile } from "../source/source-file";
import { call } from "./calls";
import { evaluate } from "./expressions";
import { readField } from "./fields";
import { Interpreter, type Models } from "./interpreter";
import { declareModule, importsOf, type Module, type ModuleExport, namespaceOf, runTopLevel } from "./modules";
import { execute } from "./statements";
import { type Scope, unknown, type Value } from "./values";

/** The interpreter for one application. It parses and runs each module when the module is first needed. */
export class Project extends Interpreter {
  readonly resolve: ReturnType<typeof createModuleResolver>;
  readonly sources = new Map<string, SourceFile>();
  /** Modules that register routes when imported. They load in import order, because that is the order of middleware. */
  readonly eagerModules = new Set<string>();
  readonly warnings: Warning[] = [];
  private readonly modules = new Map<string, Module>();

  constructor(
    readonly tree: FileTree,
    config: AuditConfig,
    models: Models,
  ) {
    super(config, models);
    this.resolve = createModuleResolver(tree);
  }

  evaluate(node: Node, scope: Scope): Value {
    return evaluate(this, node, scope);
  }

  execute(nodes: readonly Node[], scope: Scope): void {
    execute(this, nodes, scope);
  }

  call(callee: Value, args: readonly Value[], site: Site, self?: Value): Value {
    return call(this, callee, args, site, self);
  }

  field(owner: Value, name: string, site: Site): Value {
    // With `module.exports = function`, the default import is the function itself.
    return owner.is === "closure" && name === "default" ? owner : readField(this, owner, name, site);
  }

  source(path: string): SourceFile {
    return ensure(this.sources, path, () => parseSourceFile(this.tree, path));
  }

  module(path: string): Module {
    const loaded = this.modules.get(path);
    if (loaded) return loaded;
    const module = declareModule(this, this.source(path));
    this.modules.set(path, module);
    for (const specifier of this.eagerModules.size > 0 ? importsOf(module.source) : []) {
      const target = this.resolve(path, specifier);
      if (target && this.eagerModules.has(target)) this.module(target);
    }
    if (runTopLevel(this, module).isIncomplete)
      this.warnings.push({
        place: path,
        message: "Its top level is too long or tangled to follow, so routes may be missing.",
      });
    return module;
  }

  /** A module's exports, including those from `export *`. */
  exportsOf(path: string, seen = new Set<string>()): Map<string, ModuleExport> {
    const { exports, starExports } = this.module(path);
    seen.add(path);
    const reExports = starExports.flatMap((specifier) => {
      const target = this.resolve(path, specifier);
      return target && !seen.has(target)
        ? [...this.exportsOf(target, seen)].filter(([name]) => name !== "default")
        : [];
    });
    return reExports.length > 0 ? new Map([...reExports, ...exports]) : exports;
  }

  load(from: SourceFile, specifier: string): Value {
    const path = this.resolve(from.path, specifier);
    const generated = this.models.generatedModule(this, specifier, path === undefined ? undefined : this.source(path));
    if (generated || path === undefined) return generated ?? unknown(`${specifier.replace(/^node:/, "")}:`);
    const module = this.module(path);
    if (module.source.parseError)
      this.recordUncertainty(
        { source: module.source, offset: module.source.parseError.offset },
        `It uses ${path}, which does not parse.`,
      );
    return namespaceOf(module, (name) => (module.exports.get(name) ?? this.exportsOf(path).get(name))?.value());
  }
}
