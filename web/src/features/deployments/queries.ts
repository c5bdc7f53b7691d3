import { keepPreviousData, queryOptions } from "@tanstack/react-query";
import { call, type JsonOf, matrixApi, succeeded } from "~/entities/api/client";
import { saveReply } from "~/entities/downloads/download";

const noticesApi = matrixApi.notices;

/** The two versions, and the text that tells members when and why their access changes. */
type NoticeRequest = JsonOf<typeof noticesApi.preview.$post>;

export const noticePreviewQuery = (slug: string, membersChangedAt: number | null, json: NoticeRequest) =>
  queryOptions({
    queryKey: ["notices", slug, membersChangedAt, json],
    queryFn: () => call(noticesApi.preview.$post({ param: { slug }, query: {}, json })),
    placeholderData: keepPreviousData,
  });

/** `digest` comes from the preview that the user saw. */
export const sendNotices = (slug: string, request: NoticeRequest, digest: string) =>
  call(noticesApi.send.$post({ param: { slug }, json: { ...request, digest } }));

export const downloadNotices = (slug: string, json: NoticeRequest): Promise<void> =>
  succeeded(noticesApi.download.$post({ param: { slug }, json })).then(saveReply);
