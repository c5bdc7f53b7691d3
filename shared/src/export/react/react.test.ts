import { chromium } from "@playwright/test";
import { buildSync } from "esbuild";
import { afterAll, expect, it } from "vitest";
import { findSystemBrowser } from "../../../../scripts/find-browser.js";
import { worldbuilding } from "../../templates/worldbuilding";
import { itKeepsTheContract } from "../testing/contract";
import { projectOf } from "../testing/project";
import { SAAS, SAAS_USERS } from "../testing/tenants";
import { exportReact } from "./react";

const browser = await chromium.launch({ executablePath: findSystemBrowser() });
afterAll(() => browser.close());

/** A page on which `script` has run. It can call `show(element)`, which renders and gives the text. */
async function pageWith(matrices, script) {
  const { folder, typeErrors } = projectOf(matrices, exportReact);
  expect(typeErrors({ noEmit: true })).toEqual([]);
  const contents = `import { flushSync } from "react-dom";
    import { createRoot } from "react-dom/client";
    const root = createRoot(document.querySelector("main"));
    const show = (element) => (flushSync(() => root.render(element)), document.querySelector("main").textContent);
    ${script}`;
  const stdin = { contents, loader: "jsx", resolveDir: folder };
  const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, jsx: "automatic", write: false });
  const page = await browser.newPage();
  await page.setContent("<main></main>");
  await page.addScriptTag({ content: outputFiles[0].text });
  return page;
}

itKeepsTheContract({
  numRuns: 20,
  situations: 3,
  scopedRoles: "all",
  async *install(samples) {
    const page = await pageWith(
      samples,
      `${samples.map((_, at) => `import * as gates${at} from "./${at}/react-gates";`).join("\n")}
      const all = [${samples.map((_, at) => `gates${at}`)}];
      function Answers({ gates, name, context }) {
        const { can } = gates.usePermissions();
        const hooks = [gates.usePermission(name, context), gates.useAnyPermission([name], context), can(name, context)];
        const { record, ...rest } = context;
        const asked = [{ permission: name }, { anyOf: [name] }, { allOf: [name] }];
        return [
          ...hooks.map(Number),
          ...asked.map((props) => <gates.PermissionGate {...props} record={record} context={rest} fallback="0">1</gates.PermissionGate>),
        ];
      }
      window.answer = (at, questions) => JSON.parse(questions).map(({ user, key, context }) => {
        const gates = all[at];
        return show(<gates.PermissionProvider user={user}><Answers gates={gates} name={key} context={context} /></gates.PermissionProvider>);
      });`,
    );
    for (const at of samples.keys()) {
      yield {
        async answer(questions) {
          const shown = await page.evaluate((args) => window.answer(...args), [at, JSON.stringify(questions)]);
          return shown.map((text) => (text === "111111" ? true : text === "000000" ? false : text));
        },
      };
    }
  },
});

it("follows the user through loading, signing in and signing out, and keeps nothing", async () => {
  const page = await pageWith(
    [worldbuilding],
    `import { PermissionDebugPanel, PermissionGate, PermissionProvider, RoleGate, useMenu } from "./0/react-gates";
    const MENU = [
      { title: "Help" },
      { title: "Dashboard", permission: "/dashboard" },
      { title: "Staff", children: [{ title: "Users", role: "admin" }, { title: "Site", permission: "/admin/settings" }] },
    ];
    const titles = (items) => items.flatMap(({ title, children = [] }) => [title, ...titles(children)]);
    const Menu = () => titles(useMenu(MENU)).join("/");
    const both = ["world:create", "user:manage"];
    window.showAs = (user) => show(
      <PermissionProvider user={user}>
        <Menu />
        <RoleGate role="editor" loading=" wait" fallback=" reader"> staff</RoleGate>
        <PermissionGate anyOf={both}> any</PermissionGate>
        <PermissionGate allOf={both}> all</PermissionGate>
        <PermissionGate> nothing asked</PermissionGate>
        <PermissionGate permission="/"><input aria-label="Note" /></PermissionGate>|
        <PermissionDebugPanel />
      </PermissionProvider>,
    );`,
  );
  const showAs = async (user) => (await page.evaluate((user) => window.showAs(user), user)).split("|")[0];
  expect(await showAs(undefined)).toBe("Help wait");
  expect(await showAs({ id: 1, roles: ["user"] })).toBe("Help/Dashboard reader any");
  expect(await showAs({ id: 2, roles: ["admin"] })).toBe("Help/Dashboard/Staff/Users staff any all");
  await page.getByLabel("Note").fill("private");
  await page.getByText("Permissions of admin").click();
  await page.getByLabel("Filter").fill("USER:");
  expect(await page.getByRole("listitem").allInnerTexts()).toEqual(["user:manage Allowed by the role admin."]);

  expect(await showAs(null)).toBe("Help reader");
  expect(await page.getByLabel("Note").inputValue()).toBe("");
  expect(await page.getByRole("listitem").allInnerTexts()).toEqual(["user:manage Denied: it is not granted to guest."]);
});

it("checks at the provider's location unless a gate or hook names another, and a snapshot stays in its own", async () => {
  const page = await pageWith(
    [SAAS],
    `import { PermissionGate, PermissionProvider, RoleGate, useMenu, usePermission, usePermissions } from "./0/react-gates";
    import { permissionsOf } from "./0/permissions";
    const globex = { org: "globex" };
    const Hooks = () => [
      usePermissions().permissions.includes("invoice:delete") && " listed",
      useMenu([{ role: "admin" }]).length > 0 && " menu",
      usePermission("invoice:read", { scope: globex }) && " hook-globex",
    ];
    window.showAt = (user, org, snapshotOf) => show(
      <PermissionProvider user={snapshotOf ? permissionsOf(user, { scope: { org: snapshotOf } }) : user} scope={{ org }}>
        <PermissionGate permission="invoice:read">read<input aria-label="Note" /></PermissionGate>
        <PermissionGate permission="invoice:delete"> delete</PermissionGate>
        <PermissionGate permission="invoice:delete" scope={globex}> delete-globex</PermissionGate>
        <PermissionGate permission="invoice:read" record={{ orgId: "globex" }}> record-globex</PermissionGate>
        <PermissionGate permission="site:configure"> site</PermissionGate>
        <RoleGate role="admin"> admin</RoleGate>
        <RoleGate role="viewer" scope={globex}> viewer-globex</RoleGate>
        <Hooks />
      </PermissionProvider>,
    );`,
  );
  const showAt = (...args) => page.evaluate((args) => window.showAt(...args), [SAAS_USERS.ada, ...args]);
  expect(await showAt("acme")).toBe("read delete admin viewer-globex listed menu hook-globex");
  await page.getByLabel("Note").fill("about acme");
  expect(await showAt("globex")).toBe("read record-globex viewer-globex hook-globex");
  expect(await page.getByLabel("Note").inputValue()).toBe("");
  expect(await showAt("acme", "acme")).toBe("read delete admin listed menu");
  expect(await showAt("globex", "acme")).toBe("");
});

it("gives a usage example that compiles", () => {
  const content = `declare const user: { id: string; roles: string[]; email: string } | null, record: object;
    declare const useQuery: (options: object) => void, queryFn: unknown, Editor: () => null, Settings: () => null;
    ${exportReact(worldbuilding, {}).usage}`;
  expect(projectOf([worldbuilding], exportReact, {}, [{ name: "0/use.tsx", content }]).typeErrors()).toEqual([]);
});
