// Carries out the protocol's requests over HTTP.
import { call, draftApi, matrixApi } from "~/entities/api/client";
import { queryClient } from "~/entities/api/query-client";
import { refreshOverviews } from "~/entities/matrices/queries";
import { versionQuery } from "~/entities/versions/queries";
import { type DraftReply, type DraftRequest, UNTITLED } from "./state";

/** A request that is never answered would hold up every later step. Giving up is safe, because it is sent again. */
const TIMEOUT_MS = 120_000;

export function fetchDraft(slug: string, id: string): Promise<DraftReply> {
  return call(draftApi.$get({ param: { slug, id }, query: {} }));
}

export async function sendRequest(
  slug: string,
  id: string,
  { action, after, baseVersion }: DraftRequest,
): Promise<DraftReply> {
  const [param, query] = [{ slug, id }, { after }];
  const options = { init: { signal: AbortSignal.timeout(TIMEOUT_MS) } };
  if (action.type === "create") {
    const draft = await call(matrixApi.drafts.$post({ param, json: { id, title: UNTITLED, baseVersion } }, options));
    void refreshOverviews();
    return { draft, steps: [] };
  }
  const reply = await call(
    action.type === "step"
      ? draftApi.steps.$post({ param, query, json: { id: action.step.id, edits: action.step.edits } }, options)
      : draftApi.$get({ param, query }, options),
  );
  if (reply.draft.baseVersion === baseVersion) return reply;
  return { ...reply, base: (await queryClient.fetchQuery(versionQuery(slug, reply.draft.baseVersion))).matrix };
}
