import { dayOf } from "@rolegrid/shared/text/day";
import type { InferResponseType } from "hono/client";
import { call, matrixApi } from "~/entities/api/client";
import { liveQuery } from "~/entities/api/live";

export const accessReviewsApi = matrixApi["access-reviews"];

export type AccessReview = InferResponseType<typeof accessReviewsApi.$get>["reviews"][number];

export const accessReviewsQuery = (slug: string) =>
  liveQuery(["access-reviews", slug], () => call(accessReviewsApi.$get({ param: { slug }, query: {} })));

export const isOverdue = ({ closedAt, due }: AccessReview): boolean => closedAt === null && due < dayOf();
