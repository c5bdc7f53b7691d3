// The least page that shows a matrix in AG Grid: one module, no framework, and no object for a cell.
import { ClientSideRowModelModule, type ColDef, createGrid } from "ag-grid-community";
import type { Cell, Matrix, Resource } from "../../../shared/src/matrix/schema";

const slug = location.hash.slice(1);
const { matrix }: { matrix: Matrix } = await (await fetch(`/api/matrices/${slug}/versions/1`)).json();
const roles = new Map(matrix.roles.map((role) => [role.key, role]));

/** Shares no code with the engine, so that it checks our answers too. */
function levelAt(resource: Resource, key: string): string {
  const cell: Cell | undefined = resource.cells[key];
  if (cell) return typeof cell === "string" ? cell : "conditional";
  if (roles.get(key)?.grantsAll) return "allow";
  const inherited = roles.get(key)?.inherits?.map((parent) => levelAt(resource, parent));
  return ["allow", "conditional"].find((level) => inherited?.includes(level)) ?? "deny";
}

const columnDefs: ColDef<Resource>[] = [
  { headerName: "Resource", pinned: "left", width: 380, valueGetter: ({ data }) => data?.name || data?.key },
  ...matrix.roles.map(
    ({ key, name }): ColDef<Resource> => ({
      headerName: name || key,
      width: 140,
      valueGetter: ({ data }) => data && levelAt(data, key),
    }),
  ),
];
createGrid(
  document.body,
  { columnDefs, rowData: matrix.resources, rowHeight: 32, defaultColDef: { cellDataType: false } },
  { modules: [ClientSideRowModelModule] },
);
