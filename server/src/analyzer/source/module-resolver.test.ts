import { join } from "node:path";
import { projectWith } from "@rolegrid/shared/export/testing/project";
import { describe, expect, it } from "vitest";
import { treeOf } from "../testing/applications";
import { createModuleResolver } from "./module-resolver";

/** Resolves an import of `web/page.ts`, in a tree with these JSON files and a few empty modules. */
function resolveWith(configs, specifier) {
  const modules = ["auth.ts", "web/src/auth.ts", "web/lib/auth.ts", "kit/src/auth.ts"].map((path) => [path, ""]);
  const json = Object.entries(configs).map(([path, content]) => [path, JSON.stringify(content)]);
  return createModuleResolver(treeOf(Object.fromEntries([...modules, ...json])))("web/page.ts", specifier);
}

describe("tsconfig.json", () => {
  it.each([
    [{ paths: { "@/*": ["./missing/*", "./src/*"] } }, "@/auth", "web/src/auth.ts"],
    [{ paths: { "@/*": ["src/*"] } }, "@/auth", "web/src/auth.ts"],
    [{ paths: { "@/*": ["./src/*"], "@/a*": ["./lib/a*"] } }, "@/auth", "web/lib/auth.ts"],
    [{ paths: { "@/*": ["../*"] } }, "@/auth", "auth.ts"],
    [{ baseUrl: "lib", paths: { "@/*": ["*"] } }, "@/auth", "web/lib/auth.ts"],
    [{ baseUrl: "src" }, "auth", "web/src/auth.ts"],
    [{ paths: { "*/*": ["./*/*"], broken: 1, "@/*": "./src/*" } }, "@/auth", "web/src/auth.ts"],
    [{ paths: { "@/*": ["./src/*"] } }, "src/auth", undefined],
    [{ paths: { "@/*": ["../../*"] } }, "@/auth", undefined],
    [{ baseUrl: "../..", paths: { "@/*": ["*"] } }, "@/auth", undefined],
  ])("with %j resolves %s to %s", (compilerOptions, specifier, file) => {
    expect(resolveWith({ "web/tsconfig.json": { compilerOptions } }, specifier)).toBe(file);
  });

  it.each(
    ["../kit/base", "@made-up/kit/base.json", ["./tsconfig.json", "missing", "../kit/base.json"]].map((name) => [name]),
  )("inherits aliases from %j", (name) => {
    const configs = {
      "web/tsconfig.json": { extends: name },
      "kit/package.json": { name: "@made-up/kit" },
      "kit/base.json": { compilerOptions: { paths: { "@/*": ["./src/*"] } } },
    };
    expect(resolveWith(configs, "@/auth")).toBe("kit/src/auth.ts");
  });

  it("inherits nothing from a file on disk that is outside the tree", () => {
    const base = { compilerOptions: { paths: { "@/*": ["./src/*"] } } };
    const { folder } = projectWith([{ name: "base.json", content: JSON.stringify(base) }]);
    const config = { extends: join(folder, "base.json"), compilerOptions: { baseUrl: "." } };
    expect(resolveWith({ "web/tsconfig.json": config }, "@/auth")).toBe("auth.ts");
  });
});

describe("package.json", () => {
  it.each([
    [{ exports: "./src/auth.ts" }, "kit"],
    [{ main: "dist/auth.js" }, "kit"],
    [{ exports: { types: "./src/auth.ts", default: "./out/bundle.js" } }, "kit"],
    [{ exports: { ".": { import: "./out/bundle.js", source: "./src/auth.ts" } } }, "kit"],
    [{ exports: { ".": { node: { import: "./out/bundle.js", require: "./dist/auth.cjs" } } } }, "kit"],
    [{ exports: { "./server/*": "./src/*.ts" } }, "kit/server/auth"],
  ])("with %j exports its source file as %s", (manifest, specifier) => {
    expect(resolveWith({ "kit/package.json": { name: "kit", ...manifest } }, specifier)).toBe("kit/src/auth.ts");
  });

  it("resolves a private import", () => {
    expect(resolveWith({ "web/package.json": { imports: { "#lib/*": "./lib/*.js" } } }, "#lib/auth")).toBe(
      "web/lib/auth.ts",
    );
  });

  it("does not run a subpath pattern as a regular expression", () => {
    const manifest = { name: "kit", exports: { "./(x+)+/*": "./src/auth.ts" } };
    expect(resolveWith({ "kit/package.json": manifest }, "kit/xx/y")).toBeUndefined();
  });
});
