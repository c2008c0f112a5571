import test from "ava";
import { firstFailure, someInputs } from "../fixtures/run.ts";
import { FAULTS_AT_SCALE } from "./at-scale.ts";
import { propertyWithFault } from "./index.ts";

for (const fault of FAULTS_AT_SCALE) {
  test(`${fault.id} is rejected`, (t) => {
    for (const id of fault.rejectedBy) {
      const property = propertyWithFault(fault, id);
      t.truthy(firstFailure(property, someInputs(property, Infinity, 0, 0)), id);
    }
  });
}
