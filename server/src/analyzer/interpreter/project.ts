import { ensure } from "@rolegrid/shared/collections";
import type { Warning } from "@rolegrid/shared/input-error";
import type { Node } from "oxc-parser";
import type { AuditConfig } from "../config";
import type { Tree } from "../source/file-tree";
import { resolverFor } from "../source/module-resolver";
import { readSource, type Site, type Source } from "../source/source-file";
import { call } from "./calls";
import { evaluate } from "./expressions";
import { fieldOf } from "./fields";
import { type Models, Run } from "./interpreter";
import { declareModule, type Export, importsOf, initialise, type Module, namespaceOf } from "./modules";
import { execute } from "./statements";
import { type Scope, unknown, type Value } from "./values";

/** An application whose code is followed without being run. Modules are parsed when something in them is needed. */
export class Project extends Run {
  readonly resolve: ReturnType<typeof resolverFor>;
  readonly sources = new Map<string, Source>();
  /** Modules that register routes by being imported, so that the order of imports matters. */
  readonly eager = new Set<string>();
  readonly warnings: Warning[] = [];
  private readonly modules = new Map<string, Module>();

  constructor(
    readonly tree: Tree,
    config: AuditConfig,
    models: Models,
  ) {
    super(config, models);
    this.resolve = resolverFor(tree);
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
    // The default import of CommonJS is the whole.
    return owner.is === "closure" && name === "default" ? owner : fieldOf(this, owner, name, site);
  }

  source(path: string): Source {
    return ensure(this.sources, path, () => readSource(this.tree, path));
  }

  module(path: string): Module {
    const loaded = this.modules.get(path);
    if (loaded) return loaded;
    const module = declareModule(this, this.source(path));
    this.modules.set(path, module);
    for (const specifier of this.eager.size > 0 ? importsOf(module.source) : []) {
      const target = this.resolve(path, specifier);
      if (target && this.eager.has(target)) this.module(target);
    }
    if (initialise(this, module).isCutShort)
      this.warnings.push({
        place: path,
        message: "Its top level is too long or tangled to follow, so routes may be missing.",
      });
    return module;
  }

  /** Its own exports, and those that it passes on with `export *`. */
  exportsOf(path: string, seen = new Set<string>()): Map<string, Export> {
    const { exports, stars } = this.module(path);
    seen.add(path);
    const passedOn = stars.flatMap((specifier) => {
      const target = this.resolve(path, specifier);
      return target && !seen.has(target)
        ? [...this.exportsOf(target, seen)].filter(([name]) => name !== "default")
        : [];
    });
    return passedOn.length > 0 ? new Map([...passedOn, ...exports]) : exports;
  }

  load(from: Source, specifier: string): Value {
    const path = this.resolve(from.path, specifier);
    const generated = this.models.generatedModule(this, specifier, path === undefined ? undefined : this.source(path));
    if (generated || path === undefined) return generated ?? unknown(`${specifier.replace(/^node:/, "")}:`);
    const module = this.module(path);
    if (module.source.fault)
      this.doubt({ source: module.source, at: module.source.fault.at }, `It uses ${path}, which does not parse.`);
    return namespaceOf(module, (name) => (module.exports.get(name) ?? this.exportsOf(path).get(name))?.value());
  }
}
