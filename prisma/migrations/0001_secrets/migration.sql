CREATE TYPE "ending" AS ENUM ('burned', 'expired', 'revoked', 'locked');

CREATE TABLE "secrets" (
    "id" TEXT NOT NULL,
    "link_verifier" BYTEA NOT NULL,
    "open_verifier" BYTEA,
    "manage_verifier" BYTEA NOT NULL,
    "envelope" BYTEA,
    "kdf" TEXT,
    "max_views" INTEGER,
    "views" INTEGER NOT NULL DEFAULT 0,
    "opened_at" TIMESTAMPTZ(3)[] DEFAULT ARRAY[]::TIMESTAMPTZ(3)[],
    "misses" INTEGER NOT NULL DEFAULT 0,
    "failed_attempts" INTEGER NOT NULL DEFAULT 0,
    "last_miss" BYTEA,
    "ending" "ending",
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "secrets_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "claims" (
    "secret_id" TEXT NOT NULL,
    "verifier" BYTEA NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "claims_pkey" PRIMARY KEY ("secret_id","verifier")
);

CREATE UNLOGGED TABLE "rate_limits" (
    "key" BYTEA NOT NULL,
    "count" INTEGER NOT NULL,
    "resets_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "rate_limits_pkey" PRIMARY KEY ("key")
);

CREATE INDEX "secrets_live" ON "secrets"("expires_at") WHERE (ending IS NULL);

CREATE INDEX "secrets_ended" ON "secrets"("expires_at") WHERE (ending IS NOT NULL);

CREATE INDEX "secrets_unerased" ON "secrets"("id") WHERE ((ending IS NOT NULL) AND (envelope IS NOT NULL));

ALTER TABLE "claims" ADD CONSTRAINT "claims_secret_id_fkey" FOREIGN KEY ("secret_id") REFERENCES "secrets"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- Ciphertext does not compress, so PostgreSQL need not try.
ALTER TABLE "secrets" ALTER COLUMN "envelope" SET STORAGE EXTERNAL;

-- A last line of defence: no statement can release more views than were granted.
ALTER TABLE "secrets" ADD CONSTRAINT "secrets_views_within_limit" CHECK ("views" <= "max_views");
