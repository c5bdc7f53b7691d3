import { call, draftApi, type JsonOf, matrixApi, versionApi } from "~/entities/api/client";
import { invalidateAfter, polledQuery } from "~/entities/api/query-client";
import { OVERVIEW_KEY } from "~/entities/matrices/queries";

const CHANGE_REQUESTS_KEY = ["change-requests"];

/** A draft's review state: its approvals, comments, and whether it still merges with the newest version. */
export const reviewQuery = (slug: string, id: string) =>
  polledQuery([...CHANGE_REQUESTS_KEY, "review", slug, id], () => call(draftApi.review.$get({ param: { slug, id } })));

/** How many approvals a new draft needs, and who can give them. */
export const policyQuery = (slug: string) =>
  polledQuery([...CHANGE_REQUESTS_KEY, "policy", slug], () => call(matrixApi.approvals.$get({ param: { slug } })));

/** The overview lists each draft with its review state, so every write here refreshes it too. */
const write: typeof call = (request) => invalidateAfter(call(request), CHANGE_REQUESTS_KEY, OVERVIEW_KEY);

export const setApprovalsNeeded = (slug: string, approvalsNeeded: number) =>
  write(matrixApi.approvals.$put({ param: { slug }, json: { approvalsNeeded } }));

export const createDraft = (slug: string, json: JsonOf<typeof matrixApi.drafts.$post>) =>
  write(matrixApi.drafts.$post({ param: { slug }, json }));

/** "restore" goes back to the version. "revert" undoes only that version. */
export const createUndoDraft = (slug: string, number: number, kind: "restore" | "revert") =>
  write(versionApi[kind].$post({ param: { slug, number } }));

export const patchDraft = (slug: string, id: string, json: JsonOf<typeof draftApi.$patch>) =>
  write(draftApi.$patch({ param: { slug, id }, json }));

/** Moves a draft onto the newest version. If the result lists conflicts, nothing changed, and they need choices. */
export const rebaseDraft = (slug: string, id: string, json: JsonOf<typeof draftApi.update.$post>) =>
  write(draftApi.update.$post({ param: { slug, id }, json }));

export const publishDraft = (slug: string, id: string, json: JsonOf<typeof draftApi.publish.$post>) =>
  write(draftApi.publish.$post({ param: { slug, id }, json }));

export const requestReview = (slug: string, id: string, reason: string) =>
  write(draftApi.review.$post({ param: { slug, id }, json: { reason } }));

export const withdrawReviewRequest = (slug: string, id: string) =>
  write(draftApi.review.$delete({ param: { slug, id } }));

export const submitVerdict = (slug: string, id: string, json: JsonOf<typeof draftApi.verdict.$post>) =>
  write(draftApi.verdict.$post({ param: { slug, id }, json }));

export const addComment = (slug: string, id: string, json: JsonOf<typeof draftApi.comments.$post>) =>
  write(draftApi.comments.$post({ param: { slug, id }, json }));

/** Records that an approver has looked at an emergency publish or a rollback. */
export const reviewFollowUp = (slug: string, id: number, text: string) =>
  write(matrixApi["follow-ups"][":id"].review.$post({ param: { slug, id }, json: { text } }));
