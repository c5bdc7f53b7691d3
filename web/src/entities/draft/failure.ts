import { ApiError } from "~/entities/api/errors";
import type { RequestFailure } from "./state";

const KIND_BY_STATUS: Record<number, RequestFailure["kind"]> = { 400: "invalid", 401: "signed-out", 409: "conflict" };

function kindOf(error: unknown): RequestFailure["kind"] {
  if (!(error instanceof ApiError)) return "offline";
  if (error.isFromRolegrid) return KIND_BY_STATUS[error.status] ?? "refused";
  return error.status === 0 || error.status >= 500 ? "offline" : "refused";
}

export function failureOf(error: unknown): RequestFailure {
  return { kind: kindOf(error), message: error instanceof Error ? error.message : String(error) };
}
