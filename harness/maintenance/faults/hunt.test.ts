import test from "ava";
import { FAULTS, propertyWithFault } from "../../../properties/faults/index.ts";
import { huntWithCampaign, huntWithFastCheck, PLAIN_TEXTS } from "./hunt.ts";

const QUICK = [
  "dc3-without-dummy",
  "signed-bytes",
  "lcp-in-a-byte",
  "last-full-block-of-64-is-lost",
  "ilf-gadget-is-not-padded",
  "suffix-tie-as-printed",
  "fusion-tree-drops-the-top-bit",
];

for (const fault of FAULTS.filter(({ id }) => QUICK.includes(id))) {
  test.serial(`a campaign finds ${fault.id} and shrinks it to the smallest known input`, async (t) => {
    t.is((await huntWithCampaign(propertyWithFault(fault), "quick", 60_000)).size, fault.smallest);
  });
}

test.serial(
  "the baseline runs the same check: it finds a shallow fault, and its default arrays miss a deep one",
  (t) => {
    const hunt = (name, timeMs) =>
      huntWithFastCheck(
        propertyWithFault(FAULTS.find(({ id }) => id === name)),
        PLAIN_TEXTS.default,
        "quick",
        timeMs,
      );
    t.is(hunt("signed-bytes", 30_000).size, 2);
    t.is(hunt("lcp-in-a-byte", 100), undefined);
  },
);
