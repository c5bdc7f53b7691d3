import { replayEdits } from "@rolegrid/shared/edits/apply-edits";
import { setCell } from "@rolegrid/shared/edits/edit";
import type { Member } from "@rolegrid/shared/members/member";
import { worldbuilding } from "@rolegrid/shared/templates/worldbuilding";
import { write } from "../../features/activity/write";
import { openDraft } from "../../features/change-requests/drafts/drafts";
import { publishDraft } from "../../features/change-requests/publishing/publish";
import { requireMatrix, type StoredMatrix } from "../../features/matrices/store";
import { createMatrix } from "../../features/matrix-setup/create-matrix";
import { countChanges, planChanges } from "../../features/members/member-changes";
import { storeChangesInTransaction } from "../../features/members/save-members";
import type { Caller } from "../../features/permissions/caller";
import type { Db } from "../../platform/db/connection";

const FIRST_NAMES =
  "Ada Bruno Carmen Dev Elif Femi Greta Hiro Ines Jonas Kavya Luis Mei Noor Oskar Priya Quinn Rosa Sami Tess".split(
    " ",
  );
const LAST_NAMES = "Alder Birch Cedar Elm Fir Hazel Holly Juniper Larch Linden Maple Oak Pine Rowan Willow".split(" ");

const HEADCOUNTS: [roles: string[], people: number][] = [
  [["admin"], 3],
  [["editor"], 9],
  [["creator", "editor"], 5],
  [["creator"], 81],
  [["user"], 202],
];

const WORLDS = ["Ashfall", "Brightwater", "Cinderhold", "Duskmere"];
const WORLD_ROLES = ["world-owner", "collaborator", "collaborator", "game-master", "publisher", "viewer", "viewer"];

/** The last members each hold one role in one world. */
function withWorldRoles(members: Member[]): Member[] {
  const assignments = WORLDS.flatMap((world) => WORLD_ROLES.map((role) => ({ role, scope: { world } })));
  return members.map((member, position) => {
    const assignment = assignments[members.length - 1 - position];
    return assignment ? { ...member, scopedRoles: [assignment] } : member;
  });
}

function madeUpMembers(): Member[] {
  return HEADCOUNTS.flatMap(([roles, people]) => Array.from({ length: people }, () => roles)).map((roles, position) => {
    const first = FIRST_NAMES[position % FIRST_NAMES.length];
    const last =
      LAST_NAMES[((position % FIRST_NAMES.length) + Math.floor(position / FIRST_NAMES.length)) % LAST_NAMES.length];
    return {
      id: `u${position + 1}`,
      name: `${first} ${last}`,
      email: `${first}.${last}@example.com`.toLowerCase(),
      roles,
    };
  });
}

const HISTORY = [
  {
    title: "Let creators publish",
    reason: "Waiting for an editor held up every new world.",
    undo: [setCell("world:publish", "creator", null)],
    edits: [setCell("world:publish", "creator", ["own"])],
  },
  {
    title: "Only admins delete other people's worlds",
    reason: "A world was deleted by mistake during a clean-up.",
    undo: [setCell("world:delete", "editor", "allow")],
    edits: [setCell("world:delete", "editor", null)],
  },
];

const OPEN_DRAFT = {
  title: "Tighten publishing",
  edits: [
    setCell("world:publish", "creator", null),
    setCell("entity:delete", "editor", null),
    setCell("entity:delete", "admin", "allow"),
    setCell("world:share", "user", ["own"]),
  ],
};

/** Creates a matrix with members, a short history and an open draft, so that a new user has an impact to look at. */
export function createExample(db: Db, actor: Caller): StoredMatrix {
  const first = replayEdits(worldbuilding, [
    {
      type: "describe",
      name: "Worldbuilding example",
      description: "An example. Its members and its history are made up.",
    },
    ...HISTORY.flatMap(({ undo }) => undo),
  ]);
  return write(db, actor, () => {
    const { slug } = createMatrix(db, actor, first, {
      reason: "The built-in example, with made-up members and history.",
    });
    const current = (): StoredMatrix => requireMatrix(db, slug);
    const changes = planChanges([], withWorldRoles(madeUpMembers()), "replace");
    write(db, actor, ({ now, record }) => {
      const revision = storeChangesInTransaction(db, current(), changes, now);
      record("members.load", current().id, {
        source: "the example's made-up members",
        mode: "replace",
        ...countChanges(changes),
        revision,
      });
    });
    for (const { title, reason, edits } of HISTORY) {
      const { id, revision } = openDraft(db, actor, current(), { title, edits });
      publishDraft(db, actor, slug, id, { reason, revision });
    }
    openDraft(db, actor, current(), OPEN_DRAFT);
    return current();
  });
}
