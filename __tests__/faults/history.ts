// Judges a history by what the clients were told, without looking into the database.
import { MAX_PASSWORD_ATTEMPTS } from "@/lib/protocol/limits";

/** The answers that need no excuse. */
const USUAL = {
  upload: [204],
  putChunk: [204],
  create: [201, 200],
  open: [200, "burned"],
  getChunk: [200],
  finish: [204],
  guess: ["wrong_password"],
  revoke: [204],
  receipt: [200],
};
const ONCE_REVOKED = { open: ["revoked"], getChunk: ["claim_ended", "not_found"] };
const ONCE_LOCKED = { open: ["locked"], guess: ["locked"] };

/** Whether the server said so, even in a reply that was dropped. */
const wasTold = (outcome) => (operation) =>
  operation.answers.some((answer) => answer.outcome === outcome);
const received = (outcome) => (operation) => operation.answers.at(-1).outcome === outcome;

/** Each rule is given one secret's history, and is true if that breaks it. */
const RULES = {
  "acknowledged secret lost": ({ all }) =>
    ["open", "guess", "revoke", "receipt"].flatMap(all).some(wasTold("not_found")) ||
    all("create").some(({ answers }) => answers.slice(1).some(({ outcome }) => outcome === 201)),

  "more deliveries than views": ({ all, maxViews }) =>
    all("open").filter(wasTold(200)).length > maxViews,

  "view lost": ({ all, maxViews, revoke, isLockedOut }) =>
    !revoke &&
    !isLockedOut &&
    all("open").filter(received(200)).length < Math.min(maxViews, all("open").length),

  "retry refused its view": ({ all, isAfterRevokeBegan }) =>
    all("open").some(
      (open) => wasTold(200)(open) && !received(200)(open) && !isAfterRevokeBegan(open),
    ),

  "receipt miscounts views": ({ all, receipt, revoke }) => {
    const delivered = all("open").filter(wasTold(200)).length;
    // A kill can hide a spend, and a revoke can then come before the retry that would show it.
    const hidden = all("open").filter(
      (open) => revoke && open.failures.length > 0 && !wasTold(200)(open),
    ).length;
    return receipt && (receipt.views < delivered || receipt.views > delivered + hidden);
  },

  "content differs from what was sent": ({ all, sent }) =>
    [...all("open"), ...all("getChunk")].some(({ kind, index, answers }) =>
      answers.some(
        ({ outcome, digest }) =>
          outcome === 200 && digest !== (kind === "open" ? sent.envelope : sent.chunks[index]),
      ),
    ),

  "revoke did not hold": ({ all, revoke, receipt }) =>
    revoke &&
    (receipt?.state !== "revoked" ||
      [...all("open"), ...all("getChunk")]
        .filter(wasTold(200))
        .some(({ began }) => began > revoke.ended)),

  "wrong passwords miscounted": ({ all, receipt, isLockedOut }) => {
    const guesses = all("guess");
    const counted = receipt?.failedAttempts ?? 0;
    if (isLockedOut) {
      const tried = guesses.filter(wasTold("wrong_password")).length;
      return counted !== MAX_PASSWORD_ATTEMPTS || tried > counted || all("open").some(wasTold(200));
    }
    // A killed server's statement can land after its own retry, and count again.
    const cutOff = guesses.filter(({ failures }) => failures.length > 0).length;
    return counted < guesses.length || counted > guesses.length + cutOff;
  },

  "unexpected answer": ({ operations, isAfterRevokeBegan, isLockedOut }) =>
    operations.some((operation) => {
      const allowed = [
        USUAL,
        isAfterRevokeBegan(operation) ? ONCE_REVOKED : {},
        isLockedOut ? ONCE_LOCKED : {},
      ].flatMap((outcomes) => outcomes[operation.kind] ?? []);
      return operation.answers.some(({ outcome }) => !allowed.includes(outcome));
    }),
};

/** Returns each broken rule with the history that breaks it. */
export function checkHistory({ secrets }) {
  return secrets.flatMap((secret) => {
    const all = (kind) => secret.operations.filter((operation) => operation.kind === kind);
    const [revoke] = all("revoke");
    const facts = {
      ...secret,
      all,
      revoke,
      receipt: all("receipt")[0]?.answers.at(-1).receipt,
      isLockedOut: all("guess").length >= MAX_PASSWORD_ATTEMPTS,
      isAfterRevokeBegan: ({ ended }) => ended >= revoke?.began,
    };
    return Object.keys(RULES)
      .filter((rule) => RULES[rule](facts))
      .map((rule) => ({ rule, evidence: describeSecret(secret) }));
  });
}

function describeSecret({ id, maxViews, operations }) {
  const steps = operations.map(({ kind, began, ended, failures, answers }) => {
    const replies = answers.map(({ outcome, isDropped }) =>
      isDropped ? `${outcome} dropped` : outcome,
    );
    return `${kind} ${began}-${ended}: ${[...new Set(failures), ...replies].join(", ")}`;
  });
  return `${id}, maxViews ${maxViews}; ${steps.join("; ")}`;
}
