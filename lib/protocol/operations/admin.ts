import * as admin from "../admin";
import type { Operations } from "./operation";

export const adminOperations = {
  getOverview: {
    call: "GET /admin",
    summary: "Tell the instance's use, reports, invitations, suspensions and latest admin actions.",
    access: "admin",
    reply: admin.overview,
  },
  takeDown: {
    call: "POST /admin/takedowns",
    summary: "Erase any secret, and close its reports.",
    access: "admin",
    body: admin.takeDownRequest,
  },
  dismissReports: {
    call: "DELETE /admin/reports/{id}",
    summary: "Close a secret's reports, and leave the secret.",
    access: "admin",
  },
  setSuspension: {
    call: "PUT /admin/suspensions",
    summary: "Suspend an account, or let it back in.",
    access: "admin",
    body: admin.suspensionRequest,
  },
  invite: {
    call: "POST /admin/invitations",
    summary: "Make an invitation that is good for one account.",
    access: "admin",
    body: admin.invitationRequest,
    reply: admin.invitationReply,
  },
  withdrawInvitation: {
    call: "DELETE /admin/invitations/{id}",
    summary: "Withdraw an invitation.",
    access: "admin",
  },
  sweepNow: {
    call: "POST /admin/sweep",
    summary: "Erase what has ended, and tell how much that was.",
    access: "admin",
    reply: admin.sweepReply,
  },
} as const satisfies Operations;
