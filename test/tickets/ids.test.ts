import { describe, expect, it } from "vitest";
import { buildConvention } from "../../src/convention/convention.js";
import { readName } from "../../src/convention/read-name.js";
import { fits } from "../../src/convention/rule.js";
import {
  findTicketId,
  findTicketIdInName,
  learnTicketKeys,
  ticketIdsOfWork,
  withoutTicketIds,
} from "../../src/tickets/ids.js";

const FOUND = [
  ["PROJ-123: Add export", "PROJ-123", "Add export"],
  ["[AB2-7] Add export", "AB2-7", "Add export"],
  ["feat(PAY-7): add export", "PAY-7", "feat: add export"],
  ["feat: PAY-7 add export", "PAY-7", "feat: add export"],
  ["Fix PAY-7 crash on login", "PAY-7", "Fix crash on login"],
  ["Fix guest email SHOP-77", "SHOP-77", "Fix guest email"],
  ["Use UTF-8 for STK-007", "STK-007", "Use UTF-8"],
  ["react-18 upgrade for PROJ-7", "PROJ-7", "react-18 upgrade"],
  ["Fix redirect, closes #12", "12", "Fix redirect"],
  ["Fix redirect (fixes #12, #13) (#45)", "12", "Fix redirect"],
  ["#12 Fix redirect", "12", "Fix redirect"],
  ["fix(#12): redirect", "12", "fix: redirect"],
  ["Fix issue 83", "83", ""],
  ["Add export AB#4001", "4001", "Add export"],
  ["Fixes AB#4001: totals are wrong", "4001", "Fixes totals are wrong"],
  ["CU-86b1xk2qa Add export", "CU-86b1xk2qa", "Add export"],
  ["Add export [sc-123]", "sc-123", "Add export"],
  ["Add export [ch123]", "ch123", "Add export"],
  ["eng-142: add export", "eng-142", "add export"],
  ["Add export, part of ENG-9", "ENG-9", "Add export"],
  ["Do https://github.com/o/r/issues/31 now", "31", "Do now"],
  ["https://gitlab.com/g/p/-/issues/31", "31", ""],
  ["Export: https://x.atlassian.net/browse/PAY-77", "PAY-77", "Export"],
  ["https://linear.app/o/issue/ENG-12/slow-page", "ENG-12", ""],
  ["https://dev.azure.com/o/p/_workitems/edit/4001/", "4001", ""],
  ["https://app.shortcut.com/o/story/123/slow-page", "sc-123", ""],
  ["https://app.clickup.com/t/86b1xk2qa", "CU-86b1xk2qa", ""],
];

describe("in a subject or a task", () => {
  it.each(FOUND)("%s has %s beside %j", (text, id, rest) => {
    expect([findTicketId(text), withoutTicketIds(text)]).toEqual([id, rest]);
  });

  it.each([...new Set(FOUND.map(([, id]) => id))])("%s can stand in a name and be read back", (id) => {
    const convention = buildConvention({});
    for (const title of ["export", "error-page", "500-on-refund"]) {
      expect(fits(`fix/${id}-${title}`, convention)).toBe(true);
      expect(readName(`fix/${id}-${title}`, convention)).toMatchObject({ id, title });
    }
  });

  it.each([
    ["Fix redirect (#45)", "Fix redirect"],
    ["Fix redirect, see !45", "Fix redirect"],
    ["Fix redirect, closes other/lib#45", "Fix redirect"],
  ])("%s refers to no ticket of ours", (text, rest) => {
    expect([findTicketId(text), withoutTicketIds(text)]).toEqual([null, rest]);
  });

  it.each([
    "use UTF-8",
    "SHA-256: hash in blocks",
    "Parse ISO-8601 dates",
    "Patch CVE-2024-12345",
    "Build for X86-64",
    "Require OPENSSL-1.1",
    "Bump left-pad-2",
    "Support AVX-512",
    "Split the store, as ADR-0029 asks",
    "Follow XYZ-0042",
    "react-18 upgrade",
    "Add DHT-22 readings",
    "BME-280 driver",
    "Speed up QOI-2 decoding",
    "Migrate to WHIRL-3",
    "Talk MIL-XYZ-1553",
    "Speed up GOST-256 rounds",
    "Link https://example.com/ABC-12/docs",
  ])("%s has only a technical term", (text) => {
    expect([findTicketId(text), withoutTicketIds(text)]).toEqual([null, text]);
  });
});

describe("in a name", () => {
  it.each([
    ["feat/PROJ-123-export", "PROJ-123"],
    ["export-PROJ-123", "PROJ-123"],
    ["fix/PAY-12-500-on-refund", "PAY-12"],
    ["octocat/issue-83", "83"],
    ["fix/007-crash", "007"],
    ["12-crash", "12"],
    ["alice/eng-42-slow-page", "eng-42"],
    ["alice/sc-12/slow-page", "sc-12"],
    ["CU-86b1xk2qa_Slow-page_Alice", "CU-86b1xk2qa"],
    ["fix/AB#4001-totals", "4001"],
    ["fix/UTF-8-names", null],
    ["feat/AVX-512", null],
    ["docs/ADR-0029-store", null],
    ["alice/react-18-upgrade", null],
    ["chore/python-312", null],
    ["fix/retry-429", null],
    ["feat/api-2-docs", null],
    ["feat/2-factor-auth", null],
    ["feat/64-bit-build", null],
    ["fix/404-page", null],
    ["release/2024", null],
    ["2024-03-01-notes", null],
    ["report/FY-2024-03", null],
    ["patch-1", null],
  ])("%s → %s", (name, id) => expect(findTicketIdInName(name)).toBe(id));
});

describe("a repository's keys", () => {
  it.each([
    [{ branches: ["feature/SHOP-101-cart"] }, {}, ["SHOP"]],
    [{ branches: ["alice/eng-12-cart", "bob/eng-14-tax"] }, {}, ["ENG"]],
    [{ subjects: ["[PAY-1] Refund", "Merge pull request #3 from o/OPS-7-alerts"] }, {}, ["PAY", "OPS"]],
    [{ subjects: ["IOS-411: Fix tabs", "IOS-415: Add badge"] }, {}, ["IOS"]],
    [{ subjects: ["UTF-8: names", "UTF-16: names", "ADR-0001: store", "ADR-0002: queue"] }, {}, []],
    [{ branches: ["chore/react-18", "chore/react-19-hooks", "fix-12-a", "fix-13-b"] }, {}, []],
    [{}, { regex: "^(feat|fix)/(?:PAY|ES)-\\d+-" }, ["PAY", "ES"]],
    [{}, { pattern: "{type}/{id:match:^GO-[0-9]+$}-{title}" }, ["GO"]],
    [{}, { regex: "^(feat|fix)-\\d+|[A-Z]+-\\d+|issue-\\d+" }, []],
  ])("%j with %j shows %j", (history, config, keys) => {
    expect([...learnTicketKeys({ branches: [], subjects: [], ...history }, config)]).toEqual(keys);
  });

  it("win over other ids, over technical terms and over case", () => {
    const keys = new Set(["SHOP", "ES"]);
    expect(findTicketId("XY-1: follow up on SHOP-2", keys)).toBe("SHOP-2");
    expect(findTicketId("Speed up search ES-6", keys)).toBe("ES-6");
    expect(findTicketId("Fix timing on XR-200", keys)).toBeNull();
    expect(findTicketIdInName("fix/shop-3-totals", keys)).toBe("shop-3");
  });
});

it.each([
  [["Add export"], ["Why.\n\nRefs: PAY-77"], ["PAY-77"]],
  [["Add export"], ["Closes #31\r\n"], ["31"]],
  [["Add export"], ["Unlike PAY-3 this streams. See #9 and https://github.com/o/lib/issues/5."], []],
  [["AB-2 Add export", "AB-3 Tidy"], ["Jira: AB-4"], ["AB-2", "AB-3", "AB-4"]],
  [["Merge branch 'AB-2-other'", "fixup! AB-3 Other"], ["Refs: AB-2", "Refs: AB-3"], []],
])("the work %j with the bodies %j has %j", (commits, bodies, ids) => {
  expect(ticketIdsOfWork({ commits, bodies })).toEqual(ids);
});
