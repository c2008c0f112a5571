import test from "ava";
import { firstFailure } from "../../fixtures/run.ts";
import { COUNT_FAULTS, propertyWithFault } from "../index.ts";

for (const fault of COUNT_FAULTS) {
  test(`${fault.id} shows on its witness, and not on half of it`, (t) => {
    const property = propertyWithFault(fault);
    t.truthy(firstFailure(property, [{ text: fault.witness }]));
    t.is(firstFailure(property, [{ text: fault.witness.subarray(0, (fault.smallest >> 1) - 1) }]), undefined);
  });
}
