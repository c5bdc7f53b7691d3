import expressTemplate from "../../../exported-code/express-guards.ts?raw";
import honoTemplate from "../../../exported-code/hono-guards.ts?raw";
import createGuardsTemplate from "../../../exported-code/parts/create-guards.ts?raw";
import type { Matrix } from "../../matrix/schema";
import { hasScopes } from "../../matrix/scopes";
import { exampleKeysOf } from "../example-keys";
import type { ExportOptions } from "../options";
import type { Output } from "../output";
import { literal, sourceFile } from "../source-code";
import { fillTemplate } from "../template";
import { scopeOption } from "../typescript/scoped-example";
import { permissionsFile } from "../typescript/typescript";
import { guardCore } from "./guard-core";

interface Framework {
  file: string;
  template: string;
  /** For the usage example: the request's variable, and the code that reads its user and its `id` parameter. */
  example: [input: string, user: string, id: string];
}

const EXPRESS: Framework = {
  file: "express-guards",
  template: expressTemplate,
  example: ["request", "request.user", "request.params.id"],
};

const HONO: Framework = {
  file: "hono-guards",
  template: honoTemplate,
  example: ["c", 'c.get("user")', 'c.req.param("id")'],
};

function exportFor({ file, template, example }: Framework, matrix: Matrix, options: ExportOptions): Output {
  const { plain, onRecord, role } = exampleKeysOf(matrix);
  const [input, user, id] = example;
  const getUser = `getUser: (${input}) => ${user}`;
  const setup = hasScopes(matrix) ? `{\n  ${getUser},\n  ${scopeOption(matrix)}\n}` : `{ ${getUser} }`;
  const code = fillTemplate(template, {
    "guard-core": guardCore("./permissions.js"),
    "create-guards": fillTemplate(createGuardsTemplate),
  });
  return {
    files: [{ name: `${file}.ts`, content: sourceFile(matrix, options, [code]) }, permissionsFile(matrix, options)],
    usage: `import { createGuards } from "./${file}.js";

const { requirePermission, requireRole, me } = createGuards(${setup});

app.get("/me", me);
app.post("/items", requirePermission(${literal(plain)}), handler);
app.put("/items/:id", requirePermission(${literal(onRecord)}, { load: (${input}) => find(${id}) }), handler);
app.use("/admin", requireRole(${literal(role)}));`,
  };
}

export const exportExpress = (matrix: Matrix, options: ExportOptions): Output => exportFor(EXPRESS, matrix, options);
export const exportHono = (matrix: Matrix, options: ExportOptions): Output => exportFor(HONO, matrix, options);
