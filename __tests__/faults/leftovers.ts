// Lets every deadline pass, and sees what the sweeper leaves. Deadlines are moved, since the
// database tells the time.
import { RECEIPT_SECONDS } from "@/lib/protocol/limits";

/** A body takes two passes. The rest allow for rows that a server's own sweeper is holding. */
const MAX_SWEEPS = 20;

const CONTENT = {
  envelopes: "SELECT count(*) FROM secrets WHERE envelope IS NOT NULL OR open_verifier IS NOT NULL",
  claims: "SELECT count(*) FROM claims",
  bodies: "SELECT count(*) FROM bodies",
  chunks: "SELECT count(*) FROM chunks",
  "stored chunks": "SELECT count(*) FROM stored_chunks",
  "bytes of quota": "SELECT bytes AS count FROM storage_use",
};
const RECEIPTS = { receipts: "SELECT count(*) FROM secrets" };

/** Returns the names of what there was to sweep, and a violation for each thing that stayed. */
export async function checkSweep({ database, sweep, signal }) {
  async function present(queries) {
    const found = [];
    for (const [name, query] of Object.entries(queries)) {
      const [{ count }] = await database.sql(query);
      if (Number(count) !== 0) found.push({ name, count });
    }
    return found;
  }

  async function leftAfter(secondsPastExpiry, queries) {
    await database.sql(`UPDATE secrets SET expires_at = now() - interval '${secondsPastExpiry} s'`);
    await database.sql("UPDATE claims SET expires_at = now()");
    let left;
    for (let sweeps = 0; sweeps < MAX_SWEEPS && left?.length !== 0; sweeps++) {
      signal.throwIfAborted();
      await database.sql("UPDATE bodies SET due_at = now() WHERE due_at IS NOT NULL");
      const { status } = await sweep();
      if (status !== 200) throw new Error(`The sweep answered ${status}.`);
      left = await present(queries);
    }
    return left;
  }

  const before = await present({ ...CONTENT, ...RECEIPTS });
  // Content first: deleting a receipt would take an unerased envelope with it, and hide it.
  const left = [
    ...(await leftAfter(1, CONTENT)),
    ...(await leftAfter(RECEIPT_SECONDS + 1, RECEIPTS)),
  ];
  return {
    swept: before.map(({ name }) => name),
    violations: left.map(({ name, count }) => ({
      rule: "left after the sweep",
      evidence: `${count} ${name}`,
    })),
  };
}
