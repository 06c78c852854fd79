// Reading a file or pasted cells takes a moment. A run that starts meanwhile must wait, or it would use the old data.

const pending = new Set<Promise<boolean>>();

/** `edit` resolves to whether its data was taken. */
export async function asPendingEdit(edit: Promise<boolean>): Promise<void> {
  pending.add(edit);
  await edit.finally(() => pending.delete(edit));
}

/** Waits for the edits under way. False if one was refused, since a run would then not be the one asked for. */
export const editsTaken = async (): Promise<boolean> => (await Promise.all(pending)).every(Boolean);
