import { InputError } from "../input-error";
import { formatNumber } from "../text/words";

const MEGABYTE = 1024 * 1024;

export const LIMITS = {
  keyLength: 200,
  roles: 5_000,
  resources: 50_000,
  cells: 2_000_000,
  conditions: 1_000,
  conditionDepth: 8,
  scopes: 20,
  scopeDepth: 4,
  members: 1_000_000,
  scopedAssignments: 2_000_000,
  uploadBytes: 64 * MEGABYTE,
  fileBytes: 256 * MEGABYTE,
  exportedGrid: 2_000_000,
  exportedGrants: 5_000_000,
} as const;

const SPLIT = "Split it into several matrices.";

const REFUSALS = {
  roles: ["roles in a matrix", SPLIT],
  resources: ["resources in a matrix", SPLIT],
  cells: ["cells that are set", "Let roles inherit what they share, or split the matrix."],
  conditions: ["conditions in a matrix", "Reuse conditions, or split the matrix."],
  scopes: ["scopes in a matrix", SPLIT],
  scopedAssignments: ["scoped or expiring assignments", "Give roles per organisation, not per project, where you can."],
  members: ["members", "Load only the members who hold a role."],
  uploadBytes: ["MB for an upload", "Compress the file with gzip, or use the command line."],
  fileBytes: ["MB for a file, once unpacked", "Split the file."],
  exportedGrid: ["roles × resources in an export of the whole grid", "Choose some roles or groups."],
  exportedGrants: ["grants in an export", SPLIT],
} as const;

type CountedLimit = keyof typeof REFUSALS;

export function limitError(limit: CountedLimit): InputError {
  const [what, remedy] = REFUSALS[limit];
  const most = limit.endsWith("Bytes") ? LIMITS[limit] / MEGABYTE : LIMITS[limit];
  return new InputError({ message: `This is over the limit of ${formatNumber(most)} ${what}.`, remedy });
}

export function enforceLimit(limit: CountedLimit, amount: number): void {
  if (amount > LIMITS[limit]) throw limitError(limit);
}
