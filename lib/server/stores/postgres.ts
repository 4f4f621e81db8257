import type { Pool } from "pg";
import type { Store } from "./store";

/** Few enough that a statement ends well within its time limit. */
const DELETE_BATCH = 50;

/** Through the driver itself: Prisma would copy each chunk several times as text. */
export function postgresStore(pool: Pool): Store {
  return {
    async put(bodyKey, name, bytes) {
      await pool.query("INSERT INTO stored_chunks (body_key, name, bytes) VALUES ($1, $2, $3)", [
        bodyKey,
        name,
        bytes,
      ]);
    },
    async get(bodyKey, name) {
      const { rows } = await pool.query<{ bytes: Buffer<ArrayBuffer> }>(
        "SELECT bytes FROM stored_chunks WHERE body_key = $1 AND name = $2",
        [bodyKey, name],
      );
      return rows[0]?.bytes;
    },
    async delete(bodyKey, name) {
      await pool.query("DELETE FROM stored_chunks WHERE body_key = $1 AND name = $2", [
        bodyKey,
        name,
      ]);
    },
    async deleteAll(bodyKey) {
      const deleteSome = `
        DELETE FROM stored_chunks
        WHERE body_key = $1 AND name IN (SELECT name FROM stored_chunks WHERE body_key = $1 LIMIT $2)`;
      while ((await pool.query(deleteSome, [bodyKey, DELETE_BATCH])).rowCount);
    },
  };
}
