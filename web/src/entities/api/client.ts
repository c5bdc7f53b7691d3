import type { Api } from "@rolegrid/server/api";
import { InputError, type Problem } from "@rolegrid/shared/input-error";
import { enforceLimit } from "@rolegrid/shared/matrix/limits";
import { randomId } from "@rolegrid/shared/random-id";
import { hc, type InferResponseType } from "hono/client";

let unanswered: { request: string; key: string } | undefined;

/** A file's size is enough to go by: the server compares the bytes, and refuses a key that comes with others. */
function outlineOf(body: unknown): string {
  if (body instanceof FormData) return [...body.values()].map(outlineOf).join();
  return String(body instanceof Blob ? body.size : body);
}

/** A write that is repeated before its answer has come, by a double click or a retry, carries the same key. */
const sendOnce: typeof fetch = async (address, init) => {
  if (!init || init.method === "GET") return fetch(address, init);
  const request = `${init.method} ${address} ${outlineOf(init.body)}`;
  const write = unanswered?.request === request ? unanswered : { request, key: randomId() };
  unanswered = write;
  const headers = new Headers(init.headers);
  headers.set("Idempotency-Key", write.key);
  const response = await fetch(address, { ...init, headers });
  if (unanswered === write && response.status < 500) unanswered = undefined;
  return response;
};

export const api = hc<Api>("/api", { fetch: sendOnce });
export const matrixApi = api.matrices[":slug"];
export const draftApi = matrixApi.drafts[":id"];
export const versionApi = matrixApi.versions[":number"];

export const environmentApi = matrixApi.environments[":name"];

/** Single sign-on leaves the page, and comes back to it. */
export const ssoHref = (): string =>
  `/api/auth/sso/start?next=${encodeURIComponent(location.pathname + location.search.replace(/^\?sso=.*/, ""))}`;

export type Overview = InferResponseType<typeof matrixApi.$get>;
export type Version = Overview["newest"];
export type Draft = InferResponseType<typeof draftApi.$patch>;
export type Permission = Overview["permissions"][number];
export type Review = InferResponseType<typeof draftApi.review.$get>;
export type ReviewEvent = Review["remarks"][number];

const UNREACHABLE = { message: "The server cannot be reached.", remedy: "Check that it is running, then try again." };

function proxyProblem(status: number): Problem {
  return {
    message: `A proxy in front of Rolegrid answered with status ${status}.`,
    remedy: "Try again. If it goes on, check the proxy's limits.",
  };
}

export class ApiError extends InputError {
  /** False when no answer came, or when a proxy answered in Rolegrid's place. */
  readonly isFromRolegrid: boolean;

  /** Status 0 means that no answer came. `problems` is the list in Rolegrid's own error replies. */
  constructor(
    readonly status: number,
    problems?: readonly Problem[],
  ) {
    super(problems ?? (status === 0 || status >= 500 ? UNREACHABLE : proxyProblem(status)));
    this.isFromRolegrid = problems !== undefined;
  }

  get isRetryable(): boolean {
    return [0, 401, 408, 429].includes(this.status) || this.status >= 500;
  }
}

/** Fires `signed-out` when the server answers 401. */
export const apiEvents = new EventTarget();

interface Reply {
  ok: boolean;
  status: number;
  json(): Promise<unknown>;
}

/** The reply if it is a success; otherwise throws `ApiError`. */
export async function succeeded<Response extends Reply>(request: Promise<Response>): Promise<Response> {
  const response = await request.catch(() => undefined);
  if (response?.ok) return response;
  if (response?.status === 401) apiEvents.dispatchEvent(new Event("signed-out"));
  const { problems }: { problems?: Problem[] } = Object(await response?.json().catch(() => undefined));
  throw new ApiError(response?.status ?? 0, Array.isArray(problems) ? problems : undefined);
}

export async function call<Body>(request: Promise<Reply & { json(): Promise<Body> }>): Promise<Body> {
  const response: { json(): Promise<Body> } = await succeeded(request);
  return response.json().catch(() => {
    throw new ApiError(0);
  });
}

/** The second argument of a route that takes a file. */
export function withFile(file: File, signal?: AbortSignal): { init: RequestInit } {
  enforceLimit("uploadBytes", file.size);
  return { init: { body: file, signal, headers: { "content-type": "application/octet-stream" } } };
}
