CREATE TABLE "mailboxes" (
    "id" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "link_verifier" BYTEA NOT NULL,
    "manage_verifier" BYTEA NOT NULL,
    "note" BYTEA,
    "lock" BYTEA,
    "max_letters" INTEGER NOT NULL,
    "letter_count" INTEGER NOT NULL DEFAULT 0,
    "closed" BOOLEAN NOT NULL DEFAULT false,
    "owner_id" TEXT,
    "entry" BYTEA,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "mailboxes_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "letters" (
    "secret_id" TEXT NOT NULL,
    "mailbox_id" TEXT NOT NULL,
    "sealed_key" BYTEA NOT NULL,

    CONSTRAINT "letters_pkey" PRIMARY KEY ("secret_id")
);

CREATE INDEX "mailboxes_owner_id_created_at_idx" ON "mailboxes"("owner_id", "created_at");

CREATE INDEX "mailboxes_expires_at_idx" ON "mailboxes"("expires_at");

CREATE INDEX "letters_mailbox_id_idx" ON "letters"("mailbox_id");

ALTER TABLE "mailboxes" ADD CONSTRAINT "mailboxes_owner_id_fkey" FOREIGN KEY ("owner_id") REFERENCES "accounts"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "letters" ADD CONSTRAINT "letters_secret_id_fkey" FOREIGN KEY ("secret_id") REFERENCES "secrets"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "letters" ADD CONSTRAINT "letters_mailbox_id_fkey" FOREIGN KEY ("mailbox_id") REFERENCES "mailboxes"("id") ON DELETE CASCADE ON UPDATE CASCADE;

