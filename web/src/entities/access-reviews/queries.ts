import { keepPreviousData, queryOptions } from "@tanstack/react-query";
import type { InferResponseType } from "hono/client";
import { call, type JsonOf, matrixApi, type QueryOf } from "~/entities/api/client";
import { invalidateAfter, polledQuery } from "~/entities/api/query-client";
import { OVERVIEW_KEY } from "~/entities/matrices/queries";

const ACCESS_REVIEWS_KEY = ["access-reviews"];

const reviewsApi = matrixApi["access-reviews"];
const reviewApi = reviewsApi[":id"];

export type AccessReview = InferResponseType<typeof reviewsApi.$get>["reviews"][number];
export type AccessReviewItem = InferResponseType<typeof reviewApi.items.$get>["items"][number];

export const accessReviewsQuery = (slug: string) =>
  polledQuery([...ACCESS_REVIEWS_KEY, slug], () => call(reviewsApi.$get({ param: { slug }, query: {} })));

/**
 * Items are not polled. The review's counts are, so having them in the key reloads the items when
 * someone else decides.
 */
export const reviewItemsQuery = (
  slug: string,
  { id, decided, revoked }: AccessReview,
  query: QueryOf<typeof reviewApi.items.$get>,
) =>
  queryOptions({
    queryKey: [...ACCESS_REVIEWS_KEY, slug, id, "items", query, decided, revoked],
    queryFn: () => call(reviewApi.items.$get({ param: { slug, id }, query })),
    placeholderData: keepPreviousData,
  });

export const requestEvidenceFile = (slug: string, id: number, query: QueryOf<typeof reviewApi.evidence.$get>) =>
  reviewApi.evidence.$get({ param: { slug, id }, query });

/** Closing a review can open a draft, which the overview lists. */
const write: typeof call = (request) => invalidateAfter(call(request), ACCESS_REVIEWS_KEY, OVERVIEW_KEY);

export const startAccessReview = (slug: string, json: JsonOf<typeof reviewsApi.$post>) =>
  write(reviewsApi.$post({ param: { slug }, json }));

export const updateAccessReview = (slug: string, id: number, json: JsonOf<typeof reviewApi.$patch>) =>
  write(reviewApi.$patch({ param: { slug, id }, json }));

export const decideItems = (slug: string, id: number, json: JsonOf<typeof reviewApi.decisions.$post>) =>
  write(reviewApi.decisions.$post({ param: { slug, id }, json }));

export const closeAccessReview = (slug: string, id: number, json: JsonOf<typeof reviewApi.close.$post>) =>
  write(reviewApi.close.$post({ param: { slug, id }, json }));
