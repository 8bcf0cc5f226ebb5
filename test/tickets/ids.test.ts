import { describe, expect, it } from "vitest";
import { findTicketId, findTicketIdInName } from "../../src/tickets/ids.js";

describe("a ticket id in a subject", () => {
  it.each([
    ["PROJ-123: Add export", "PROJ-123"],
    ["[AB2-7] Add export", "AB2-7"],
    ["Use UTF-8 for STK-007", "STK-007"],
    ["Fix redirect, closes #12", "12"],
    ["#12 Fix redirect", "12"],
    ["Fix issue 83", "83"],
    ["Fix redirect (#45)", null],
    ["Follow up on #45", null],
    ["use UTF-8", null],
    ["Hash with SHA-256", null],
    ["Parse ISO-8601 dates", null],
    ["Patch CVE-2024-12345", null],
    ["Follow RFC-7231", null],
    ["Build for X86-64", null],
    ["Require OPENSSL-1.1", null],
    ["Bump left-pad-2", null],
  ])("%s → %s", (subject, id) => expect(findTicketId(subject)).toBe(id));
});

describe("a ticket id in a name", () => {
  it.each([
    ["feat/PROJ-123-export", "PROJ-123"],
    ["export-PROJ-123", "PROJ-123"],
    ["octocat/issue-83", "83"],
    ["fix/007-crash", "007"],
    ["12-crash", "12"],
    ["fix/UTF-8-names", null],
    ["feat/64-bit-build", null],
    ["fix/404-page", null],
    ["release/2024", null],
    ["2024-03-01-notes", null],
    ["patch-1", null],
  ])("%s → %s", (name, id) => expect(findTicketIdInName(name)).toBe(id));
});
