import { randomId } from "@rolegrid/shared/random-id";
import { blogServer } from "./test-server";

export const pathOf = ({ id }) => `/matrices/blog/drafts/${id}`;

/** A blog server with members and an approver. The admin makes the edits, and each draft needs one approval. */
export async function team(config = {}) {
  const server = await blogServer(config);
  const approver = await server.join("approver");
  const need = (approvalsNeeded) => server.put("/matrices/blog/approvals", { approvalsNeeded });
  await need(1);
  await server.post("/matrices/blog/members/import", "id,roles\nm1,author\nm2,author;editor\n");
  const request = async (draft) => {
    await server.post(`${pathOf(draft)}/review`, { reason: "Please" });
    return draft;
  };
  const judge = (draft, client = approver, more = {}) =>
    client.post(`${pathOf(draft)}/verdict`, { verdict: "approve", revision: draft.revision, ...more });
  return {
    ...server,
    approver,
    need,
    request,
    judge,
    review: async (draft, client = server) => (await client.get(`${pathOf(draft)}/review`)).body,
    edit: async (draft, edits, client = server) =>
      (await client.post(`${pathOf(draft)}/steps`, { id: randomId(), edits })).body.draft,
    update: async (draft, choices = []) => (await server.post(`${pathOf(draft)}/update`, { choices })).body,
    async approved(...edits) {
      const draft = await request(await server.draft(...edits));
      await judge(draft);
      return draft;
    },
  };
}
