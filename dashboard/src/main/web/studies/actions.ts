import { cancelStudy, deleteStudy, resumeStudy, type Status } from "../api/studies";
import { confirmed } from "../shell/confirm";
import { attempt } from "../shell/notices";

type Study = Pick<Status, "id" | "name">;

/** Each of these calls `done` once the server has agreed, and otherwise says that it did not happen. */

export async function cancel({ id, name }: Study, done: () => void): Promise<void> {
  if (
    await confirmed(
      `Cancel “${name}”?`,
      "The runs that are done are kept, and it can be resumed.",
      "Cancel the study",
      "Keep running",
    )
  )
    attempt(() => cancelStudy(id).then(done), `“${name}” was not cancelled`);
}

export function resume({ id, name }: Study, done: () => void): void {
  attempt(() => resumeStudy(id).then(done), `“${name}” was not resumed`);
}

export async function remove({ id, name }: Study, done: () => void): Promise<void> {
  if (await confirmed(`Delete “${name}”?`, "Its results go too. This cannot be undone.", "Delete the study", "Keep it"))
    attempt(() => deleteStudy(id).then(done), `“${name}” was not deleted`);
}
