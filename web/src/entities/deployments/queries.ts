import type { InferResponseType } from "hono/client";
import { call, type JsonOf, matrixApi } from "~/entities/api/client";
import { invalidateAfter, polledQuery } from "~/entities/api/query-client";
import { OVERVIEW_KEY } from "~/entities/matrices/queries";

const ENVIRONMENTS_KEY = ["environments"];

const environmentApi = matrixApi.environments[":name"];

export type Environment = InferResponseType<typeof matrixApi.environments.$get>["environments"][number];

const fetchEnvironments = (slug: string) => call(matrixApi.environments.$get({ param: { slug }, query: {} }));

/** The environments, each with its deployments. */
export const environmentsQuery = (slug: string) =>
  polledQuery([...ENVIRONMENTS_KEY, slug], () => fetchEnvironments(slug));

/** The number of the version that an environment ran at the time `at`, or null if there was none. */
export async function fetchDeployedVersionAt(slug: string, environment: string, at: number): Promise<number | null> {
  const { environments } = await fetchEnvironments(slug);
  const done = (environments.find(({ name }) => name === environment)?.deployments ?? [])
    .flatMap(({ status, settledAt, toVersion }) =>
      status === "done" && settledAt && settledAt <= at ? { settledAt, toVersion } : [],
    )
    .sort((a, b) => b.settledAt - a.settledAt);
  return done[0]?.toVersion ?? null;
}

/** The overview lists each environment's version, so every write here refreshes it too. */
const write: typeof call = (request) => invalidateAfter(call(request), ENVIRONMENTS_KEY, OVERVIEW_KEY);

export const addEnvironment = (slug: string, name: string) =>
  write(matrixApi.environments.$post({ param: { slug }, json: { name } }));

export const removeEnvironment = (slug: string, name: string) =>
  write(environmentApi.$delete({ param: { slug, name } }));

export const deployVersion = (slug: string, name: string, json: JsonOf<typeof environmentApi.deploy.$post>) =>
  write(environmentApi.deploy.$post({ param: { slug, name }, json }));

export const rollBack = (slug: string, name: string, json: JsonOf<typeof environmentApi.rollback.$post>) =>
  write(environmentApi.rollback.$post({ param: { slug, name }, json }));

export const cancelDeployment = (slug: string, name: string, id: number) =>
  write(environmentApi.deployments[":id"].$delete({ param: { slug, name, id } }));
