ALTER TABLE "secrets" ADD COLUMN     "label" TEXT;

ALTER TABLE "vault_entries" ALTER COLUMN "sealed" DROP NOT NULL;

CREATE TABLE "api_keys" (
    "id" TEXT NOT NULL,
    "account_id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "verifier" BYTEA NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "expires_at" TIMESTAMPTZ(3),
    "last_used_at" TIMESTAMPTZ(3),

    CONSTRAINT "api_keys_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "webhooks" (
    "id" TEXT NOT NULL,
    "account_id" TEXT,
    "secret_id" TEXT,
    "url" TEXT NOT NULL,
    "secret" TEXT NOT NULL,
    "events" TEXT[],
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "webhooks_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "deliveries" (
    "id" TEXT NOT NULL,
    "webhook_id" TEXT NOT NULL,
    "event" TEXT NOT NULL,
    "payload" TEXT NOT NULL,
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "delivered" BOOLEAN NOT NULL DEFAULT false,
    "outcome" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "next_attempt_at" TIMESTAMPTZ(3) DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "deliveries_pkey" PRIMARY KEY ("id")
);

CREATE UNIQUE INDEX "api_keys_verifier_key" ON "api_keys"("verifier");

CREATE INDEX "api_keys_account_id_idx" ON "api_keys"("account_id");

CREATE UNIQUE INDEX "webhooks_secret_id_key" ON "webhooks"("secret_id");

CREATE INDEX "webhooks_account_id_idx" ON "webhooks"("account_id");

CREATE INDEX "deliveries_webhook_id_created_at_idx" ON "deliveries"("webhook_id", "created_at");

CREATE INDEX "deliveries_created_at_idx" ON "deliveries"("created_at");

CREATE INDEX "deliveries_next_attempt_at_idx" ON "deliveries"("next_attempt_at");

ALTER TABLE "api_keys" ADD CONSTRAINT "api_keys_account_id_fkey" FOREIGN KEY ("account_id") REFERENCES "accounts"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "webhooks" ADD CONSTRAINT "webhooks_account_id_fkey" FOREIGN KEY ("account_id") REFERENCES "accounts"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "webhooks" ADD CONSTRAINT "webhooks_secret_id_fkey" FOREIGN KEY ("secret_id") REFERENCES "secrets"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "deliveries" ADD CONSTRAINT "deliveries_webhook_id_fkey" FOREIGN KEY ("webhook_id") REFERENCES "webhooks"("id") ON DELETE CASCADE ON UPDATE CASCADE;

CREATE FUNCTION queue_delivery(webhook text, event text, data json) RETURNS void LANGUAGE sql AS $$
  INSERT INTO deliveries (id, webhook_id, event, payload)
  -- The lock passes over a webhook that is being removed, which would otherwise fail the reveal.
  SELECT 'msg_' || replace(gen_random_uuid()::text, '-', ''), id, event, json_build_object(
    'type', event,
    'timestamp', to_char(now() AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'),
    'data', data)::text
  FROM webhooks WHERE id = webhook FOR KEY SHARE SKIP LOCKED
$$;

-- Every statement that opens or ends a secret queues its events, in its own transaction.
CREATE FUNCTION queue_secret_events() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM queue_delivery(webhooks.id, event, json_build_object(
    'id', NEW.id,
    'label', NEW.label,
    'state', coalesce(NEW.ending::text, 'opened'),
    'views', NEW.views,
    'viewsLeft', CASE WHEN NEW.ending IS NULL THEN NEW.max_views - NEW.views ELSE 0 END))
  FROM webhooks, unnest(ARRAY[
    CASE WHEN NEW.views > OLD.views THEN 'secret.opened' END,
    CASE WHEN OLD.ending IS NULL THEN 'secret.' || NEW.ending END]) AS event
  WHERE (secret_id = NEW.id OR account_id = NEW.owner_id OR webhooks.id = 'instance')
    AND event = ANY (events);
  RETURN NULL;
END $$;

CREATE TRIGGER queue_secret_events AFTER UPDATE OF views, ending ON "secrets" FOR EACH ROW
WHEN (NEW.views > OLD.views OR NEW.ending IS DISTINCT FROM OLD.ending)
EXECUTE FUNCTION queue_secret_events();
