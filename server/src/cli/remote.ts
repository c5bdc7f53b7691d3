import { replayEdits } from "@rolegrid/shared/edits/apply-edits";
import { describeProblem, InputError, type Problem } from "@rolegrid/shared/input-error";
import type { Member } from "@rolegrid/shared/members/member";
import { randomId } from "@rolegrid/shared/random-id";
import { didYouMean } from "@rolegrid/shared/text/did-you-mean";
import { listOf, quote } from "@rolegrid/shared/text/words";
import { hc } from "hono/client";
import type { Report } from "../analyzer/report";
import type { Api } from "../app/api";
import { reviewPath } from "../features/change-requests/reviews/review-path";
import type { ErasureRequest, ErasureResult } from "../features/erasure/schemas";
import { MINUTE } from "../platform/durations";
import type { ImportDestination } from "./import-destination";
import type { MatrixRepository } from "./stored-source";

const PAGE = 20_000;

interface ApiResponse<Body> {
  ok: boolean;
  status: number;
  json(): Promise<Body>;
}

function connect(server: URL, given: string | undefined) {
  const token = given?.trim();
  if (!token || !/^[\w-]+$/.test(token)) {
    throw new InputError({
      place: "--server",
      message: token ? "This is not an API token." : "There is no API token.",
      remedy: "Make one in the dashboard under Settings, and put it in ROLEGRID_TOKEN.",
    });
  }
  const api = hc<Api>(`${server.origin}/api`, {
    headers: { authorization: `Bearer ${token}` },
    // Redirects are not followed, because one could send the token to another host.
    fetch: (url: string | URL | Request, init?: RequestInit) =>
      fetch(url, { ...init, redirect: "manual", signal: AbortSignal.timeout(5 * MINUTE) }),
  });
  async function call<Body>(request: Promise<ApiResponse<Body>>): Promise<Body> {
    const fail = (message: string): never => {
      throw new InputError({
        place: server.origin,
        message,
        remedy: "Check --server, and that Rolegrid is running there.",
      });
    };
    const response = await request.catch((error) => fail(`It cannot be reached (${error?.cause?.code ?? error}).`));
    const body = await response.json().catch(() => undefined);
    if (response.ok && body) return body;
    const { problems }: { problems?: Problem[] } = Object(body);
    if (!Array.isArray(problems)) return fail(`It answered with status ${response.status}, and not as Rolegrid does.`);
    throw new InputError(problems.map((problem) => ({ place: server.origin, ...problem })));
  }
  return { api, matrixApi: api.matrices[":slug"], call };
}

/** Returns the address at which the report is shown. */
export async function sendAudit(
  server: URL,
  token: string | undefined,
  slug: string,
  json: { name: string; report: Report },
): Promise<string> {
  const { matrixApi, call } = connect(server, token);
  const { id } = await call(matrixApi.audits.$post({ param: { slug }, json }));
  return `${server.origin}/m/${slug}/code-audit?report=${id}`;
}

export function forgetOnServer(
  server: URL,
  token: string | undefined,
  slug: string,
  json: ErasureRequest,
): Promise<ErasureResult> {
  const { matrixApi, call } = connect(server, token);
  return call(matrixApi.member.forget.$post({ param: { slug }, json }));
}

export async function serverDestination(
  server: URL,
  token: string | undefined,
  slug: string,
): Promise<ImportDestination> {
  const { api, matrixApi, call } = connect(server, token);
  const exists = (await call(api.matrices.$get())).matrices.some((matrix) => matrix.slug === slug);
  const last = exists ? (await call(matrixApi.import.$get({ param: { slug } }))).mapping : {};
  return {
    origin: server.origin,
    remembered: Object.keys(last).length > 0 ? last : undefined,
    // The server reads the file itself, as it does for the Import screen.
    async store({ file, mapping, model, imported }) {
      const body = new FormData();
      const parts = { file: file.bytes, model: model?.bytes, mapping: JSON.stringify(mapping), scope: imported.scope };
      for (const [name, part] of Object.entries(parts)) if (part) body.set(name, new Blob([part]));
      const [query, options] = [{ fileName: file.name }, { init: { body } }];
      const stored = await call(
        exists
          ? matrixApi.import.$post({ param: { slug }, query }, options)
          : api.import.$post({ query: { ...query, slug, name: imported.matrix.name } }, options),
      );
      const printed = new Set(imported.warnings.map(describeProblem));
      return { ...stored, warnings: stored.warnings.filter((warning) => !printed.has(describeProblem(warning))) };
    },
  };
}

export async function serverRepository(
  server: URL,
  token: string | undefined,
  slug: string,
): Promise<MatrixRepository> {
  const { matrixApi, call } = connect(server, token);
  const param = { slug };
  const overview = await call(matrixApi.$get({ param }));
  const reviewOf = (id: string): string => server.origin + reviewPath(slug, id);

  async function version(number: number) {
    const response = await call(matrixApi.versions[":number"].$get({ param: { slug, number } }));
    return { ...response.version, matrix: response.matrix };
  }

  return {
    newestVersion: overview.newest.number,
    membersSince: overview.membersSince,
    version,
    deployedVersion(name) {
      const { environments } = overview;
      const found = environments.find((environment) => environment.name === name);
      if (found?.version) return found.version;
      const names = environments.map((environment) => environment.name);
      throw new InputError(
        found
          ? { message: `No version of ${slug} has been deployed to ${name}.`, remedy: "Deploy one under Deployments." }
          : {
              message: `${slug} has no environment ${quote(name)}.`,
              remedy: didYouMean(name, names) ?? `It has ${listOf(names) || "none"}.`,
            },
      );
    },
    versionAt: async (at) => (await call(matrixApi["version-at"].$get({ param, query: { at } }))).number,
    async draft(id) {
      const { draft, steps } = await call(matrixApi.drafts[":id"].$get({ param: { slug, id }, query: {} }));
      return {
        ...draft,
        matrix: replayEdits(
          (await version(draft.baseVersion)).matrix,
          steps.flatMap((step) => step.edits),
        ),
      };
    },
    // Every page is requested for the same moment, so that the list stays consistent if members are loaded meanwhile.
    async members(at = overview.membersChangedAt ?? 0) {
      const pages: Member[][] = [];
      do
        pages.push(
          (
            await call(
              matrixApi.members.search.$post({ param, json: { at, offset: pages.length * PAGE, limit: PAGE } }),
            )
          ).members,
        );
      while (pages.at(-1)?.length === PAGE);
      return pages.flat();
    },
    dismissed: async () =>
      (await call(matrixApi.dismissals.$get({ param }))).dismissals.map(({ findingId }) => findingId),
    openDraft: async (json) => reviewOf((await call(matrixApi.drafts.$post({ param, json }))).id),
    async addEdits(id, edits) {
      await call(
        matrixApi.drafts[":id"].steps.$post({ param: { slug, id }, query: {}, json: { id: randomId(), edits } }),
      );
      return reviewOf(id);
    },
    async logExport(json) {
      await call(matrixApi.exports.$post({ param, json }));
    },
  };
}
