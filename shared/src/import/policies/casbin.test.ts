import { newEnforcer, newModelFromString, StringAdapter } from "casbin";
import fc from "fast-check";
import { expect, it } from "vitest";
import { accessOf } from "../../access/resolver";
import { check } from "../../testing/arbitraries";
import { fileOf, holdersOf, read, warningsOf } from "../testing/read";

const modelText = (matcher, fields = "sub, obj, act, eft") => `
[request_definition]
r = sub, obj, act
[policy_definition]
p = ${fields}
[role_definition]
g = _, _
[policy_effect]
e = some(where (p.eft == allow)) && !some(where (p.eft == deny))
[matchers]
m = ${matcher}`;
const withModel = (...parts) => ({ model: fileOf(modelText(...parts)) });

const subject = fc.constantFrom("a", "b", "c", "d");
const policies = (objects, actions) =>
  fc
    .tuple(
      fc.array(
        fc.tuple(
          subject,
          fc.constantFrom(...objects),
          fc.constantFrom(...actions),
          fc.constantFrom("allow", "allow", "deny"),
        ),
        { minLength: 1 },
      ),
      fc.array(fc.tuple(subject, subject), { maxLength: 4 }),
    )
    .map(([rules, links]) =>
      [...rules.map((rule) => `p, ${rule.join(", ")}`), ...links.map((link) => `g, ${link.join(", ")}`)].join("\n"),
    );

/** Our answer and Casbin's, for each role on each row that is no pattern. */
async function answers(policy, matcher, isModelGiven) {
  const enforcer = await newEnforcer(newModelFromString(modelText(matcher)), new StringAdapter(policy));
  const { matrix } = await read(policy, isModelGiven ? withModel(matcher) : {});
  return matrix.resources
    .filter(({ object, action }) => !/[*:]/.test(object + action))
    .flatMap(({ key, object, action }) =>
      matrix.roles.map((role) => [
        accessOf(matrix, [role.key], key) === "allow",
        enforcer.enforceSync(role.key, object, action),
      ]),
    );
}

it.each([true, false])(
  "answers as Casbin does, with hierarchy, cycles and denials (model given: %s)",
  async (isModelGiven) => {
    await check(
      fc.asyncProperty(policies(["x", "y"], ["read", "write"]), async (policy) => {
        for (const [ours, theirs] of await answers(
          policy,
          "g(r.sub, p.sub) && r.obj == p.obj && r.act == p.act",
          isModelGiven,
        ))
          expect(ours).toBe(theirs);
      }),
      100,
    );
  },
);

it.each([
  ["keyMatch", true],
  ["keyMatch", false],
  ["keyMatch2", true],
  ["keyMatch2", false],
])("never grants what Casbin denies, with %s (model given: %s)", async (test, isModelGiven) => {
  const matcher = `g(r.sub, p.sub) && ${test}(r.obj, p.obj) && regexMatch(r.act, p.act)`;
  await check(
    fc.asyncProperty(
      policies(["/a", "/a/b", "/a/b/c", "/a/*", "/a/:id", "/*/c"], ["GET", "PUT", "(GET)|(PUT)", ".*"]),
      async (policy) => {
        for (const [ours, theirs] of await answers(policy, matcher, isModelGiven)) expect(ours && !theirs).toBe(false);
      },
    ),
    100,
  );
});

it("applies patterns to the resources that the policy names, unless the model compares plainly", async () => {
  const policy = "# Files\np, a, /f/*, (GET)|(PUT)\np, b, /f/1, GET";
  expect(await holdersOf(policy)).toEqual({ "/f/*:GET": "a", "/f/*:PUT": "a", "/f/1:GET": "a, b", "/f/1:PUT": "a" });
  expect(
    (await holdersOf(policy, withModel("r.sub == p.sub && r.obj == p.obj && r.act == p.act", "sub, obj, act")))[
      "/f/1:GET"
    ],
  ).toBe("b");
});

it.each(["*", ".*"])("grants nothing else by a lone %s without a model, but denies all by it", async (star) => {
  const policy = `p, a, x, ${star}, allow\np, b, x, read, allow\np, c, x, read, allow\np, c, ${star}, read, deny`;
  expect((await holdersOf(policy))["x:read"]).toBe("b");
  expect(await warningsOf(policy)).toContain("give the model");
  const match = star === "*" ? "keyMatch" : "regexMatch";
  const model = withModel(`r.sub == p.sub && ${match}(r.obj, p.obj) && ${match}(r.act, p.act)`);
  expect((await holdersOf(policy, model))["x:read"]).toBe("a, b");
});

it("follows groups of objects, and the order of a model's fields", async () => {
  const model = withModel("g(r.sub, p.sub) && g2(r.obj, p.obj) && r.act == p.act", "obj, act, sub");
  expect(await holdersOf("p, papers, read, a\ng2, bill, papers", model)).toEqual({
    "papers:read": "a",
    "bill:read": "a",
  });
});

it("inherits no further than Casbin does", async () => {
  const links = Array.from({ length: 11 }, (_, at) => `g, r${at + 1}, r${at}`);
  const holders = (await holdersOf(["p, r0, x, read", ...links].join("\n")))["x:read"].split(", ");
  expect([holders.includes("r10"), holders.includes("r11")]).toEqual([true, false]);
});

it("says that a denial does not reach across a person's roles, and what a model allows besides", async () => {
  const warnings = await warningsOf(
    "p, a, x, read, deny",
    withModel('r.sub == p.sub && r.obj == p.obj && r.act == p.act || r.sub == "root"'),
  );
  expect(warnings).toMatch(/another role.*root/s);
});

it.each([
  ["p, a, shop, x, read\ng, b, a, depot\ng, c, a, shop", {}, "domains"],
  ["p, a, x, read, allow\np, b, x, read", {}, "line 2"],
  ["p, a, x, read, allow\np, *, x, read, deny", {}, "how far this denial reaches"],
  ["p, r.sub.Age > 18, x, read", {}, "--model"],
  ["p, a, x, read, allow", withModel("r.sub == p.sub && r.obj == p.obj && r.sub.Age > 18"), "cannot say"],
])("refuses %j", async (policy, options, message) => {
  await expect(read(policy, options)).rejects.toThrow(message);
});
