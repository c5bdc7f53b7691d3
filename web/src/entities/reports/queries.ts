import { matrixApi, type QueryOf } from "~/entities/api/client";

/** Asks for a change report as a file, to be passed to `DownloadLink`. */
export const requestReportFile = (slug: string, query: QueryOf<typeof matrixApi.report.$get>) =>
  matrixApi.report.$get({ param: { slug }, query });
