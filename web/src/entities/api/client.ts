import type { Api } from "@rolegrid/server/api";
import type { Problem } from "@rolegrid/shared/input-error";
import { enforceLimit } from "@rolegrid/shared/matrix/limits";
import { randomId } from "@rolegrid/shared/random-id";
import { hc, type InferRequestType, type InferResponseType } from "hono/client";
import { ApiError, apiEvents } from "./errors";

/** The last write that has had no response yet, or only a server error. */
let pendingWrite: { request: string; key: string } | undefined;

/** Describes a request body well enough to recognise a repeat. A file counts by size; the server compares its bytes. */
function fingerprint(body: unknown): string {
  if (body instanceof FormData) return [...body.values()].map(fingerprint).join();
  return String(body instanceof Blob ? body.size : body);
}

/** Adds an Idempotency-Key to writes. A double click or a retry reuses the key, so the server applies it once. */
const idempotentFetch: typeof fetch = async (address, init) => {
  if (!init || init.method === "GET") return fetch(address, init);
  const request = `${init.method} ${address} ${fingerprint(init.body)}`;
  const write = pendingWrite?.request === request ? pendingWrite : { request, key: randomId() };
  pendingWrite = write;
  const headers = new Headers(init.headers);
  headers.set("Idempotency-Key", write.key);
  const response = await fetch(address, { ...init, headers });
  if (pendingWrite === write && response.status < 500) pendingWrite = undefined;
  return response;
};

export const api = hc<Api>("/api", { fetch: idempotentFetch });
export const matrixApi = api.matrices[":slug"];
export const draftApi = matrixApi.drafts[":id"];
export const versionApi = matrixApi.versions[":number"];

/** The JSON body that a client method takes, such as `JsonOf<typeof api.tokens.$post>`. */
export type JsonOf<Method> = InferRequestType<Method> extends { json: infer Body } ? Body : never;
/** The query parameters that a client method takes. */
export type QueryOf<Method> = InferRequestType<Method> extends { query: infer Query } ? Query : never;

export type Overview = InferResponseType<typeof matrixApi.$get>;
export type Version = Overview["newest"];
export type Draft = InferResponseType<typeof draftApi.$patch>;
export type Permission = Overview["permissions"][number];
export type Review = InferResponseType<typeof draftApi.review.$get>;
export type ReviewEvent = Review["remarks"][number];

interface JsonResponse {
  ok: boolean;
  status: number;
  json(): Promise<unknown>;
}

/** Resolves to the response if its status is 2xx. Otherwise throws `ApiError`. */
export async function succeeded<Response extends JsonResponse>(request: Promise<Response>): Promise<Response> {
  const response = await request.catch(() => undefined);
  if (response?.ok) return response;
  if (response?.status === 401) apiEvents.dispatchEvent(new Event("signed-out"));
  const { problems }: { problems?: Problem[] } = Object(await response?.json().catch(() => undefined));
  throw new ApiError(response?.status ?? 0, Array.isArray(problems) ? problems : undefined);
}

/** Resolves to the JSON body of a successful response. */
export async function call<Body>(request: Promise<JsonResponse & { json(): Promise<Body> }>): Promise<Body> {
  const response: { json(): Promise<Body> } = await succeeded(request);
  return response.json().catch(() => {
    throw new ApiError(0);
  });
}

/** Request options that send `file` as the body. Pass them as the second argument of a client method. */
export function withFile(file: File, signal?: AbortSignal): { init: RequestInit } {
  enforceLimit("uploadBytes", file.size);
  return { init: { body: file, signal, headers: { "content-type": "application/octet-stream" } } };
}
