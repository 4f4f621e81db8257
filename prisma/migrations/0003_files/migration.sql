CREATE TYPE "body_state" AS ENUM ('uploading', 'committed', 'doomed', 'erased');

ALTER TABLE "secrets" ADD COLUMN     "body_key" TEXT,
ADD COLUMN     "body_size" BIGINT;

CREATE TABLE "bodies" (
    "key" TEXT NOT NULL,
    "store" TEXT NOT NULL,
    "state" "body_state" NOT NULL DEFAULT 'uploading',
    "max_size" BIGINT NOT NULL,
    "due_at" TIMESTAMPTZ(3),

    CONSTRAINT "bodies_pkey" PRIMARY KEY ("key")
);

CREATE TABLE "chunks" (
    "body_key" TEXT NOT NULL,
    "index" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "size" INTEGER NOT NULL,

    CONSTRAINT "chunks_pkey" PRIMARY KEY ("body_key","index")
);

CREATE TABLE "stored_chunks" (
    "body_key" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "bytes" BYTEA NOT NULL,

    CONSTRAINT "stored_chunks_pkey" PRIMARY KEY ("body_key","name")
);

CREATE TABLE "storage_use" (
    "id" BOOLEAN NOT NULL DEFAULT true,
    "bytes" BIGINT NOT NULL,

    CONSTRAINT "storage_use_pkey" PRIMARY KEY ("id")
);

CREATE INDEX "bodies_due_at_idx" ON "bodies"("due_at");

ALTER TABLE "chunks" ADD CONSTRAINT "chunks_body_key_fkey" FOREIGN KEY ("body_key") REFERENCES "bodies"("key") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "stored_chunks" ALTER COLUMN "bytes" SET STORAGE EXTERNAL;

INSERT INTO "storage_use" ("bytes") VALUES (0);

-- However a secret lets go of its files, the same commit marks them for deletion.
CREATE FUNCTION doom_body() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  UPDATE bodies SET state = 'doomed', due_at = now() WHERE key = OLD.body_key AND state = 'committed';
  RETURN NULL;
END $$;

CREATE TRIGGER doom_body_on_update AFTER UPDATE OF envelope, body_key ON "secrets" FOR EACH ROW
WHEN (OLD.body_key IS NOT NULL AND (NEW.envelope IS NULL OR NEW.body_key IS DISTINCT FROM OLD.body_key))
EXECUTE FUNCTION doom_body();

CREATE TRIGGER doom_body_on_delete AFTER DELETE ON "secrets" FOR EACH ROW
WHEN (OLD.body_key IS NOT NULL)
EXECUTE FUNCTION doom_body();
