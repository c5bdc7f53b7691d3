import fc from "fast-check";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, it } from "vitest";
import { parseTime } from "../access/hours";
import { InputError } from "../input-error";
import { parseMatrixFile } from "../matrix/parse";
import { writeMatrixFile } from "../matrix/write";
import { check } from "../testing/arbitraries";
import { matrixOf } from "../testing/matrices";
import { importMembers } from "./import-members";
import { mergeImport } from "./merge-import";
import { fileOf, piped, read } from "./testing/read";
import { workbookOf } from "./testing/workbook";

const RUNS = 150;
const POLICY = "p, a, /f/*, (GET)|(PUT), allow\np, b, /f/:id, GET, deny\ng, b, a\ng2, x, y";
const MODEL =
  'p = sub, obj, act, eft\ng = _, _\nm = g(r.sub, p.sub) && (keyMatch2(r.obj, p.obj) || p.obj == "*") && g2(r.act, p.act)';
const DOMAIN_POLICY = "p, a, d1, x, read\np, a, d2, x, read\ng, b, a, d1\ng, b, a, d2\ng, ann, b, d1";
const DOMAIN_MODEL =
  "p = sub, dom, obj, act\ng = _, _, _\nm = g(r.sub, p.sub, r.dom) && r.dom == p.dom && r.obj == p.obj && r.act == p.act";
const SEEDS = {
  Markdown: `---\ntitle: T\n---\n## H\nLegend: ● = no, V = view\n${piped("Task,Admin,B", "**G**,,", "a[^1],✓<sup>1</sup>,![no](x.png)", "b,R (own),●")}[^1]: Note`,
  HTML: '<h2>H</h2><table><tr><th rowspan=2>Task<th colspan=2>Roles<tr><th>Admin<th>B<tr><td>a<td bgcolor=red><i class="fa-check"></i><td>no</table>',
  AsciiDoc: '= T\n:y: ✓\n[cols="3*"]\n|===\n|Task |Admin |B\n.2+|a 2+|{y}\n2*|icon:times[]footnote:[n]\n|===',
  sheet:
    'Title;;\nObject;Admin;;B;\n;Read;Write;Read;Write\n"a";x;;x;x\n\nTask;B;Admin\nb;CRUD;read\n\nLegend\nx;allowed',
  list: 'role,resource,actions,allowed,condition\nA,a,"read, write",yes,own\na,b,read,no,',
  "role list": 'Permission,Roles,Denied roles\na,"Admin, B (own)",B\nb,All,',
  "spaced text": "Permission Admin B\nread ✅ ❌\npay 🔒 Own ✅",
  Casbin: POLICY,
  YAML: "roles:\n  admin: &a\n    inherits: [b]\n    permissions: ['a:*', {resource: a, action: x, when: own}]\n    deny: [a:y]\n  b:\n    a: {x: true, y: R}",
  Keycloak:
    '{"realm":"r","roles":{"realm":[{"name":"a","composites":{"realm":["b"]}}]},"groups":[{"name":"g"}],"users":[{"username":"u","groups":["/g"]}]}',
  SCIM: '{"totalResults":1,"Resources":[{"userName":"u","emails":[{"value":"u@example.com"}],"roles":[{"value":"a"}]}]}',
  members: 'id,name,roles,active\n1,"N, M",a;b,true\n2,,"[""a""]",',
  "scoped members":
    "id,userId,role,org,project_id,team,until\n1,u,a,x,,,25/12/2027 9:00 pm\n2,u,b,x,y,,2027-03-01T00:00:00+01:00",
  "scoped records":
    '[{"userName":"u","role":"a","orgId":7,"expires_at":1803859200},{"userName":"u","role":"b","orgId":null}]',
  "Casbin with domains": DOMAIN_POLICY,
  "exported scopes": `- O <code>o</code>: A record holds its id in <code>record.oId</code>.\n- <code>p</code>: Within <code>o</code>. A record holds its id in <code>record.p.id</code>.\n${piped("Data,Scope,<code>Admin</code>", "<code>a</code>,<code>p</code>,✅", "<code>b</code>,Global,❌")}`,
};
const SCOPES = [{ key: "org" }, { key: "project", within: "org" }];
const PIECES = [
  ..."\n\t\"'|,;:*-=()[]{}<>\\/^!&#` .x✓✗0é\ud800",
  ...[
    "\n\n",
    "|===",
    "```",
    "<table>",
    "</table>",
    "<td colspan=9 rowspan=9>",
    "{% a %}",
    "__proto__",
    "null",
    "Role",
    "Key",
    "deny",
    "if ",
    "&#xD800;",
  ],
];

const edit = fc.tuple(fc.nat(), fc.nat(12), fc.oneof(fc.constantFrom(...PIECES), fc.constant(""), fc.nat()));

/** Cuts a few characters, and puts in a piece of syntax or a piece from elsewhere in the text. */
const damaged = (seed) =>
  fc.array(edit, { minLength: 1, maxLength: 5 }).map((edits) =>
    edits.reduce((text, [place, cut, piece]) => {
      const at = place % (text.length + 1);
      const put = typeof piece === "string" ? piece : text.slice(piece % (text.length + 1)).slice(0, 30);
      return text.slice(0, at) + put + text.slice(at + (cut > 6 ? 0 : cut));
    }, seed),
  );

const orRefusal = (promise) => promise.catch((error) => void expect(error).toBeInstanceOf(InputError));

async function survives(content, options) {
  await orRefusal(importMembers(fileOf(content)));
  const scoped = await orRefusal(importMembers(fileOf(content), { scopes: SCOPES }));
  for (const { scope, until } of scoped?.members.flatMap(({ scopedRoles = [] }) => scopedRoles) ?? []) {
    expect(["", "org", "org,project"]).toContain(Object.keys(scope).join());
    if (until !== undefined) expect(parseTime(until)).toBeDefined();
  }
  const imported = await orRefusal(read(content, options));
  if (!imported) return;
  const { matrix } = mergeImport(
    matrixOf({ Admin: {}, b: { inherits: ["Admin"] } }, { a: { Admin: "allow" } }),
    imported,
  );
  for (const result of [imported.matrix, matrix]) expect(() => parseMatrixFile(writeMatrixFile(result))).not.toThrow();
}

it.each(Object.entries(SEEDS))("gives a valid matrix or a refusal for damaged %s", async (_, seed) => {
  await check(
    fc.asyncProperty(damaged(seed), (text) => survives(text)),
    RUNS,
  );
});

it.each([
  [POLICY, MODEL],
  [DOMAIN_POLICY, DOMAIN_MODEL],
])("gives a valid matrix or a refusal for a damaged Casbin model: %#", async (policy, seed) => {
  await check(
    fc.asyncProperty(damaged(seed), (model) => survives(policy, { model: fileOf(model) })),
    RUNS,
  );
});

it("gives a valid matrix or a refusal for a workbook with a damaged part or damaged bytes", async () => {
  const book = await workbookOf({
    S: [
      ["Task", { value: "A", columnSpan: 2 }, null],
      ["a", { value: "x", backgroundColor: "#00ff00" }, true],
    ],
  });
  const parts = unzipSync(book);
  const rewritten = fc
    .constantFrom(...Object.keys(parts).filter((name) => name.startsWith("xl/")))
    .chain((name) => damaged(strFromU8(parts[name])).map((xml) => zipSync({ ...parts, [name]: strToU8(xml) })));
  const flipped = fc
    .tuple(fc.nat(book.length - 1), fc.nat(255))
    .map(([at, byte]) => new Uint8Array(book).with(at, byte));
  await check(
    fc.asyncProperty(fc.oneof(rewritten, flipped), (bytes) => survives(bytes)),
    RUNS,
  );
});

it("gives a valid matrix or a refusal for any bytes", async () => {
  await check(
    fc.asyncProperty(fc.uint8Array({ maxLength: 60 }), (bytes) => survives(bytes)),
    RUNS,
  );
});

// A pattern that backtracks would take minutes over such a run.
it.each(Object.entries(SEEDS))("finishes when one token is repeated many times in %s", async (_, seed) => {
  const run = fc.tuple(fc.nat(seed.length), fc.constantFrom(...PIECES));
  await check(
    fc.asyncProperty(run, ([at, piece]) =>
      survives(seed.slice(0, at) + piece.repeat(Math.ceil(30_000 / piece.length)) + seed.slice(at)),
    ),
    8,
  );
});
