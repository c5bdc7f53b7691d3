import { addItem, setCell, updateItem } from "@rolegrid/shared/edits/edit";
import { describe, expect, it } from "vitest";
import { blogServer } from "../../../testing/test-server";

const WHY = { reason: "For the move", owner: "Security", until: "2999-01-01" };

describe("a change that breaks an error rule", () => {
  it("is refused, in an emergency too, until it has an exception; a warning stops nothing", async () => {
    const { draft, publish } = await blogServer();
    await publish(
      await draft(addItem("rules", { key: "safe", type: "never", roles: ["reader"], resources: ["delete"] })),
    );
    const grant = setCell("delete", "reader", ["own"]);
    const refused = await publish(await draft(grant), { emergency: true });
    expect(refused).toMatchObject({
      status: 409,
      body: { problems: [{ place: 'Rule "safe"', message: "reader must never have delete, and has it." }] },
    });
    expect(
      (
        await publish(
          await draft(
            grant,
            updateItem("rules", "safe", { exceptions: [{ role: "reader", covers: ["delete"], ...WHY }] }),
          ),
        )
      ).status,
    ).toBe(200);
    expect(
      (
        await publish(
          await draft(
            addItem("rules", { key: "soft", type: "only", severity: "warning", roles: [], resources: ["read"] }),
          ),
        )
      ).status,
    ).toBe(200);
  });

  it("is refused when it brings the matrix's first rule, and an exception that has run out does not help", async () => {
    const { draft, publish } = await blogServer();
    const rule = { key: "safe", type: "never", roles: ["reader"], resources: ["read"] };
    const until = async (day) => {
      const exceptions = [{ role: "reader", covers: ["read"], ...WHY, until: day }];
      return (await publish(await draft(addItem("rules", { ...rule, exceptions })))).status;
    };
    expect([await until("2020-01-01"), await until(WHY.until)]).toEqual([409, 200]);
  });

  it("is refused for a member who holds two roles, and each member needs their own exception", async () => {
    const { draft, publish, post } = await blogServer();
    const rule = { key: "apart", type: "separate-resources", resources: ["delete", "pay"] };
    await publish(
      await draft(addItem("roles", { key: "payer" }), addItem("resources", { key: "pay" }), addItem("rules", rule)),
    );
    await post("/matrices/blog/members/import", "id,roles\nm1,author;payer\nm2,author;payer\nm3,payer\n");
    const withExceptions = async (...ids) =>
      publish(
        await draft(
          setCell("pay", "payer", "allow"),
          updateItem("rules", "apart", {
            exceptions: ids.map((member) => ({ member, covers: rule.resources, ...WHY })),
          }),
        ),
      );
    expect((await withExceptions()).body.message).toContain("2 people have delete and pay together");
    expect((await withExceptions("m1")).body.message).toContain("1 person has delete and pay");
    expect((await withExceptions("m1", "m2")).status).toBe(200);

    await post("/matrices/blog/members/import", "id,roles\nm4,author;payer\n");
    expect((await publish(await draft(setCell("read", "reader", "deny")))).status).toBe(200);
  });
});
