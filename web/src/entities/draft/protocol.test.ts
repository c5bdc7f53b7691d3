import { applyEdits, replayEdits } from "@rolegrid/shared/edits/apply-edits";
import { addItem, setCell } from "@rolegrid/shared/edits/edit";
import { InputError } from "@rolegrid/shared/input-error";
import { writeMatrixFile } from "@rolegrid/shared/matrix/write";
import { check } from "@rolegrid/shared/testing/arbitraries";
import { matrixOf } from "@rolegrid/shared/testing/matrices";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { succeeded } from "~/entities/api/client";
import { ApiError } from "~/entities/api/errors";
import { describeStep } from "./describe-step";
import { failureOf } from "./failure";
import { hasStepsToSend, transition } from "./protocol";
import { initialState } from "./state";

const ROLES = ["user", "admin"];
const ROWS = ["read", "write", "delete"];
const BASE = matrixOf(
  ROLES.map((key) => ({ key })),
  Object.fromEntries(ROWS.map((key) => [key, {}])),
);

const removeRow = (key) => ({ type: "remove", list: "resources", key });
const refusal = (kind) => ({ failure: { kind, message: kind } });

/** Follows the server's rules: a step id is stored once, and a step applies whole or not at all. */
class Server {
  status = "open";
  baseVersion = 1;
  base = BASE;
  matrix = BASE;
  steps = [];

  answer({ action, after, baseVersion }) {
    if (action.type === "step" && !this.has(action.step.id)) {
      if (this.status !== "open") return refusal("conflict");
      try {
        this.matrix = applyEdits(this.matrix, action.step.edits);
      } catch {
        return refusal("invalid");
      }
      this.store(action.step);
    }
    const draft = { status: this.status, baseVersion: this.baseVersion, revision: this.steps.length };
    const steps = this.steps.filter((step) => step.revision > after && step.baseVersion === this.baseVersion);
    return { reply: { draft, steps, base: baseVersion === this.baseVersion ? undefined : this.base } };
  }

  has(id) {
    return this.steps.some((step) => step.id === id);
  }

  store({ id, edits }) {
    this.steps.push({ id, edits, revision: this.steps.length + 1, baseVersion: this.baseVersion });
  }

  /** Moves the draft onto a newer version, which has one more row. */
  rebase() {
    const edits = [addItem("resources", { key: `row of v${++this.baseVersion}`, cells: {} })];
    this.base = applyEdits(this.matrix, edits);
    this.matrix = this.base;
    this.store({ id: `rebase ${this.baseVersion}`, edits: [] });
  }
}

/** Two tabs of one browser, which share storage, and a network in which the test decides what happens to each request. */
class World {
  server = new Server();
  storage = new Map();
  tabs = [{ state: initialState(1, BASE) }, { state: initialState(1, BASE) }];
  /** Every request ever sent. Any of them may reach the server, at any time and more than once. */
  requests = [];
  /** Each step, with the steps that its tab had queued before it. */
  made = new Map();
  reported = new Set();
  invalid = new Set();
  lastId = 0;

  dispatch(tab, event) {
    const { state, effects } = transition(tab.state, event);
    for (const { type, step, request } of effects) {
      if (type === "send") this.requests.push({ tab, request });
      if (type === "store-step") this.storage.set(step.id, step);
      if (type === "store-step") this.made.set(step.id, tab.state.unsent);
      if (type === "delete-step") this.storage.delete(step.id);
      if (type === "report-rejection") this.reported.add(step.id);
    }
    tab.state = state;
  }

  edit(tab, ...edits) {
    try {
      this.dispatch(tab, { type: "edit", step: { id: `step ${++this.lastId}`, edits } });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }

  reachServer({ request }) {
    const answer = this.server.answer(request);
    if (answer.failure?.kind === "invalid") this.invalid.add(request.action.step.id);
    return answer;
  }

  answer({ tab, request }, answer) {
    this.dispatch(tab, { type: answer.reply ? "reply" : "failure", requestId: request.id, ...answer });
  }

  inFlight(tab) {
    return tab.state.request && { tab, request: tab.state.request };
  }

  deliver(sent) {
    if (sent) this.answer(sent, this.reachServer(sent));
  }

  reload(at) {
    const { baseVersion, base } = this.server;
    const { reply } = this.server.answer({ action: { type: "fetch" }, after: 0, baseVersion });
    this.tabs[at] = { state: initialState(baseVersion, base) };
    this.dispatch(this.tabs[at], { type: "load", reply, unsent: [...this.storage.values()] });
  }

  settle(tab) {
    this.deliver(this.inFlight(tab));
    this.dispatch(tab, { type: "sync" });
    for (let rounds = 0; tab.state.request; rounds++) {
      expect(rounds).toBeLessThan(200);
      this.deliver(this.inFlight(tab));
    }
  }
}

const row = fc.constantFrom(...ROWS);
const edit = fc.oneof(
  { weight: 4, arbitrary: fc.tuple(row, fc.constantFrom(...ROLES), fc.constantFrom("allow", "deny", null)) },
  row.map(removeRow),
  row.map((key) => addItem("resources", { key, cells: {} })),
);

const HAPPENINGS = {
  edit: (world, tab, { change }) => world.edit(tab, Array.isArray(change) ? setCell(...change) : change),
  undo: (world, tab) => world.dispatch(tab, { type: "undo", stepId: `step ${++world.lastId}` }),
  redo: (world, tab) => world.dispatch(tab, { type: "redo", stepId: `step ${++world.lastId}` }),
  timer: (world, tab) => world.dispatch(tab, { type: "sync" }),
  deliver: (world, tab) => world.deliver(world.inFlight(tab)),
  refuse(world, tab, { kind }) {
    if (world.inFlight(tab)) world.answer(world.inFlight(tab), refusal(kind));
  },
  loseReply(world, tab) {
    if (!world.inFlight(tab)) return;
    world.reachServer(world.inFlight(tab));
    world.answer(world.inFlight(tab), refusal("offline"));
  },
  deliverOldRequest: (world, _, { pick }) => world.deliver(world.requests[pick % world.requests.length]),
  reload: (world, _, { at }) => world.reload(at),
  rebase: (world) => world.server.rebase(),
  closeOrReopen(world) {
    world.server.status = world.server.status === "open" ? "discarded" : "open";
  },
};

const histories = fc.array(
  fc.record({
    what: fc.constantFrom(...Object.keys(HAPPENINGS), "edit", "edit", "edit", "deliver", "deliver", "deliver"),
    at: fc.constantFrom(0, 1),
    change: edit,
    kind: fc.constantFrom("offline", "refused", "signed-out", "conflict"),
    pick: fc.nat(),
  }),
  { minLength: 10, maxLength: 60, size: "max" },
);

/** Plays a history, calling `always` after each event, and then lets the network recover. */
function play(history, always = () => {}) {
  const world = new World();
  for (const happening of history) {
    HAPPENINGS[happening.what](world, world.tabs[happening.at], happening);
    always(world);
  }
  world.server.status = "open";
  // A reload picks up what a closed tab left behind, and the last rounds fetch each other's steps.
  for (const tab of world.tabs) for (const _ of [1, 2]) world.settle(tab);
  if (world.storage.size > 0) world.reload(0);
  for (const tab of [...world.tabs, ...world.tabs]) world.settle(tab);
  return world;
}

describe("with lost, repeated, reordered and refused requests, and two tabs", () => {
  it("a step is always on the server, in storage, or reported as one that the server found invalid", () => {
    const expectNoLoss = ({ made, server, storage, reported, invalid }) => {
      expect([...made.keys()].filter((id) => !server.has(id) && !storage.has(id) && !reported.has(id))).toEqual([]);
      expect([...reported].filter((id) => !invalid.has(id))).toEqual([]);
    };
    check(
      fc.property(histories, (history) => {
        const world = play(history, expectNoLoss);
        expectNoLoss(world);
        expect([...world.storage.keys()]).toEqual([]);
      }),
    );
  });

  it("the server stores a tab's steps in the order in which they were made", () => {
    check(
      fc.property(histories, (history) => {
        const { made, server, reported } = play(history);
        const positionOf = (id) => server.steps.findIndex((step) => step.id === id);
        for (const [id, earlier] of made)
          for (const other of earlier.filter((step) => server.has(id) && !reported.has(step.id)))
            expect(positionOf(other.id)).toBeLessThan(positionOf(id));
      }),
    );
  });

  it("a tab with nothing unsent shows the server's draft at its revision, and both end up with the newest", () => {
    const expectNoDrift = ({ tabs, server }) => {
      for (const { state } of tabs.filter(({ state }) => state.unsent.length === 0)) {
        const steps = server.steps.slice(0, state.revision).filter((step) => step.baseVersion === state.baseVersion);
        const expected = replayEdits(
          state.base,
          steps.flatMap((step) => step.edits),
        );
        expect(writeMatrixFile(state.matrix)).toBe(writeMatrixFile(expected));
      }
    };
    check(
      fc.property(histories, (history) => {
        const { tabs, server } = play(history, expectNoDrift);
        for (const { state } of tabs.filter(({ state }) => state.draft))
          expect([writeMatrixFile(state.matrix), state.failure]).toEqual([writeMatrixFile(server.matrix), undefined]);
      }),
    );
  });
});

/** A world whose first tab has created the draft, and has sent one step that is not answered yet. */
function withStepInFlight() {
  const world = new World();
  const [tab] = world.tabs;
  world.edit(tab, setCell("read", "user", "allow"));
  world.deliver(world.inFlight(tab));
  return { world, tab };
}

const errorFor = (status, body) => succeeded(Promise.resolve(new Response(body, { status }))).catch((error) => error);
const OUR_ERROR = JSON.stringify({ problems: [{ message: "No.", remedy: "Ask." }] });

describe("a refused step", () => {
  it.each([
    ...[400, 403, 404, 408, 409, 413, 429, 502].map((status) => [status, "<html>From a proxy</html>"]),
    [400, '{"problems":"from a gateway"}'],
    ...[401, 403, 404, 413, 429, 500, 507].map((status) => [status, OUR_ERROR]),
  ])("is kept, and waits for the timer, after %i with %s", async (status, body) => {
    const { world, tab } = withStepInFlight();
    world.edit(tab, setCell("write", "user", "allow"));
    world.answer(world.inFlight(tab), { failure: failureOf(await errorFor(status, body)) });
    expect([tab.state.unsent.length, world.storage.size, tab.state.request]).toEqual([2, 2, undefined]);
    expect(tab.state.failure).toBeDefined();
    world.settle(tab);
    expect([world.server.steps.length, tab.state.failure]).toEqual([2, undefined]);
  });

  it("is dropped, and named, when Rolegrid finds it invalid", async () => {
    const { world, tab } = withStepInFlight();
    const [step] = tab.state.unsent;
    world.answer(world.inFlight(tab), { failure: failureOf(await errorFor(400, OUR_ERROR)) });
    expect([[...world.reported], tab.state.unsent, tab.state.matrix]).toEqual([[step.id], [], BASE]);
    expect(describeStep(step, BASE)).toBe("user · read: allow");
    expect(describeStep({ edits: [removeRow("read"), removeRow("write")] }, BASE)).toBe(
      "Resource read: removed (and 1 more edit)",
    );
  });

  it("is kept, and no longer sent, once the draft is closed", () => {
    const { world, tab } = withStepInFlight();
    world.server.status = "published";
    world.settle(tab);
    expect([tab.state.draft.status, world.storage.size, hasStepsToSend(tab.state)]).toEqual(["published", 1, false]);
  });
});

it("no answer at all counts as offline", () => {
  expect(failureOf(new ApiError(0)).kind).toBe("offline");
});

it("a reply that only confirms a step leaves the matrix on screen untouched", () => {
  const { world, tab } = withStepInFlight();
  const shown = tab.state.matrix;
  world.settle(tab);
  expect(tab.state.matrix).toBe(shown);
  expect(tab.state.foreignRevision).toBe(0);
});

it("another tab's step is noted, so that a reviewer can be told that the draft has changed", () => {
  const { world, tab } = withStepInFlight();
  world.edit(world.tabs[1], setCell("write", "admin", "deny"));
  world.settle(world.tabs[1]);
  world.settle(tab);
  expect([tab.state.foreignRevision, tab.state.revision]).toEqual([1, 2]);
});
