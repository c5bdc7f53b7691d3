// A page with nothing but a matrix in AG Grid: no framework, and no object for a cell.
import { AllCommunityModule, ClientSideRowModelModule, type ColDef, createGrid } from "ag-grid-community";
import type { Cell, Matrix, Resource } from "../../../shared/src/matrix/schema";

/** Set by the build. Trimmed, it has only the module that draws rows, and does not work out the columns' types. */
declare const IS_TRIMMED: boolean;

async function showMatrix(slug: string): Promise<void> {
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
    { columnDefs, rowData: matrix.resources, rowHeight: 32, defaultColDef: IS_TRIMMED ? { cellDataType: false } : {} },
    { modules: [IS_TRIMMED ? ClientSideRowModelModule : AllCommunityModule] },
  );
}

// Not from the top level: a driven browser would read the whole script again, to note where the request came from.
void Promise.resolve(location.hash.slice(1)).then(showMatrix);
