import { expect } from "@playwright/test";
import { apiOf, button, dialog, importMatrix, screen, test, upload } from "./fixtures";

const SHEET = "Permission,Agent,Lead\nView users,yes,yes\nDelete users,no,yes\n";
const HEADER = "id,name,email,roles\n";
const [ANN, BO, CY] = [
  "u1,Made-up Ann,ann@example.com,Lead\n",
  "u2,Made-up Bo,bo@example.com,Agent\n",
  "u3,Made-up Cy,cy@example.com,Lead\n",
];
const PAGE = JSON.stringify({ totalResults: 200, Resources: [{ id: "u1", userName: "ann", roles: ["Lead"] }] });

test("a load that removes people says so, and is undone later without losing an edit", async ({ page }) => {
  const table = (name) => page.getByRole("table", { name, exact: true });
  await importMatrix(page, "desk.csv", SHEET);
  await screen(page, "Members");
  await button(page, "Load members").click();
  await upload(page, "all.csv", HEADER + ANN + BO + CY);
  await button(page, "Load").click();
  await expect(table("Members")).toContainText("Made-up Cy");

  await button(page, "Load members").click();
  await upload(page, "page.json", PAGE);
  await expect(dialog(page)).toContainText("only one page of a longer list");
  await expect(button(page, "Load")).toBeDisabled();
  await page
    .getByLabel("Choose another file")
    .setInputFiles({ name: "few.csv", mimeType: "text/csv", buffer: Buffer.from(HEADER + ANN) });
  await expect(table("Members to remove").getByRole("row")).toHaveText([/Member/, /Bo.*Agent/, /Cy.*Lead/]);
  await button(page, "Load and remove 2 members").click();
  await expect(table("Members").getByRole("row")).toHaveCount(2);

  await page.request.put(apiOf(page, "/member"), { data: { id: "u3", roles: [] }, failOnStatusCode: true });
  await button(page, "Past loads").click();
  await table("Past loads").getByRole("row", { name: "few.csv" }).getByRole("button").click();
  await expect(table("Members to put back")).toContainText("Made-up Bo");
  await expect(table("Changed again since, and left as they are")).toContainText("Made-up Cy");
  await button(page, "Undo").click();
  await expect(table("Past loads")).toContainText("Undone");
  await button(page, "Close").click();
  await expect(table("Members").getByRole("row")).toHaveText([/Member/, /Ann.*Lead/, /Bo.*Agent/, "u3"]);
});
