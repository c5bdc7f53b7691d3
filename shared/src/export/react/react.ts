import template from "../../../exported-code/react-gates.tsx?raw";
import type { Matrix } from "../../matrix/schema";
import { exampleKeysOf } from "../example-keys";
import type { ExportOptions } from "../options";
import type { ExportFile, Output } from "../output";
import { literal, sourceFile } from "../source-code";
import { fillTemplate } from "../template";
import { scopedExampleOf } from "../typescript/scoped-example";
import { permissionsFile } from "../typescript/typescript";

/** Writes a JSX attribute's value. Unusual text goes in braces, as JSX strings decode entities and lack escapes. */
const attribute = (text: string): string => (/^[\w :./[\]-]*$/.test(text) ? `"${text}"` : `{${literal(text)}}`);

export function gatesFile(matrix: Matrix, options: ExportOptions): ExportFile {
  return { name: "react-gates.tsx", content: sourceFile(matrix, options, [fillTemplate(template)]) };
}

export function exportReact(matrix: Matrix, options: ExportOptions): Output {
  const { plain, onRecord, role } = exampleKeysOf(matrix);
  const scope = scopedExampleOf(matrix)?.scope;
  return {
    files: [gatesFile(matrix, options), permissionsFile(matrix, options)],
    usage: `import { PermissionGate, PermissionProvider, RoleGate, usePermission } from "./react-gates";

<PermissionProvider user={user}${scope ? ` scope={${literal(scope)}}` : ""}>
  <PermissionGate permission=${attribute(onRecord)} record={record} fallback="Read only"><Editor /></PermissionGate>
  <RoleGate role=${attribute(role)}><Settings /></RoleGate>
</PermissionProvider>;

// Hold back a query without its permission. The id keeps one user's rows from the next.
useQuery({ queryKey: ["rows", user?.id], queryFn, enabled: usePermission(${literal(plain)}) });`,
  };
}
