ALTER TABLE "secrets" ADD COLUMN     "allow_asns" BIGINT[],
ADD COLUMN     "allow_countries" TEXT[],
ADD COLUMN     "allow_ips" INET[],
ADD COLUMN     "no_trace" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "not_before" TIMESTAMPTZ(3),
ADD COLUMN     "recipient_may_destroy" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "revoked_by" TEXT;

ALTER TABLE "accounts" ADD COLUMN     "is_admin" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "oidc_subject" TEXT,
ADD COLUMN     "suspended" BOOLEAN NOT NULL DEFAULT false;

ALTER TABLE "bodies" ADD COLUMN     "quota" BIGINT,
ADD COLUMN     "quota_key" BYTEA;

CREATE TABLE "reports" (
    "secret_id" TEXT NOT NULL,
    "reason" TEXT NOT NULL,
    "reported_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "reports_pkey" PRIMARY KEY ("secret_id","reason")
);

CREATE TABLE "invitations" (
    "id" TEXT NOT NULL,
    "verifier" BYTEA NOT NULL,
    "note" TEXT,
    "makes_admin" BOOLEAN NOT NULL DEFAULT false,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "invitations_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "audit_log" (
    "id" BIGSERIAL NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "actor" TEXT NOT NULL,
    "action" TEXT NOT NULL,
    "target" TEXT,

    CONSTRAINT "audit_log_pkey" PRIMARY KEY ("id")
);

CREATE UNLOGGED TABLE "tallies" (
    "id" BIGSERIAL NOT NULL,
    "opened" BOOLEAN NOT NULL,

    CONSTRAINT "tallies_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "daily_use" (
    "day" DATE NOT NULL,
    "created" INTEGER NOT NULL,
    "opened" INTEGER NOT NULL,
    "stored_bytes" BIGINT NOT NULL,

    CONSTRAINT "daily_use_pkey" PRIMARY KEY ("day")
);

CREATE UNIQUE INDEX "invitations_verifier_key" ON "invitations"("verifier");

CREATE UNIQUE INDEX "accounts_oidc_subject_key" ON "accounts"("oidc_subject");

CREATE FUNCTION leave_no_trace() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  NEW.created_at := 'epoch';
  NEW.updated_at := 'epoch';
  NEW.opened_at := '{}';
  NEW.failed_attempts := 0;
  NEW.first_expires_at := NULL;
  IF NEW.envelope IS NULL THEN
    -- What is left stops the id from being used again, until the week after its expiry.
    NEW.link_verifier := '';
    NEW.manage_verifier := '';
    NEW.kdf := NULL;
    NEW.max_views := NULL;
    NEW.views := 0;
    NEW.misses := 0;
    NEW.ending := 'expired';
    NEW.revoked_by := NULL;
    NEW.not_before := NULL;
    NEW.recipient_may_destroy := false;
    NEW.body_key := NULL;
    NEW.body_size := NULL;
    NEW.expires_at := date_trunc('day', NEW.expires_at - interval '1 millisecond', 'UTC') + interval '24 hours';
  END IF;
  RETURN NEW;
END $$;

CREATE TRIGGER leave_no_trace BEFORE INSERT OR UPDATE ON "secrets" FOR EACH ROW
WHEN (NEW.no_trace) EXECUTE FUNCTION leave_no_trace();

CREATE OR REPLACE TRIGGER queue_secret_events AFTER UPDATE OF views, ending ON "secrets" FOR EACH ROW
WHEN ((NEW.views > OLD.views OR NEW.ending IS DISTINCT FROM OLD.ending) AND NOT NEW.no_trace)
EXECUTE FUNCTION queue_secret_events();

CREATE FUNCTION tally() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO tallies (opened) VALUES (TG_OP = 'UPDATE');
  RETURN NULL;
END $$;

CREATE TRIGGER tally_create AFTER INSERT ON "secrets" FOR EACH ROW EXECUTE FUNCTION tally();

CREATE TRIGGER tally_view AFTER UPDATE OF views ON "secrets" FOR EACH ROW
WHEN (NEW.views > OLD.views) EXECUTE FUNCTION tally();
