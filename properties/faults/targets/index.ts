import { adapterProperties } from "../../target/properties.ts";
import type { Property } from "../../toolkit/contract.ts";
import { collectionFaults } from "./collections.ts";
import type { TargetFault } from "./fault.ts";
import { lengthFaults } from "./lengths.ts";
import { searchFaults } from "./searches.ts";

export const TARGET_FAULTS: readonly TargetFault[] = [...searchFaults, ...collectionFaults, ...lengthFaults];

export function propertyOfTarget(fault: TargetFault): Property {
  return adapterProperties(fault)[0];
}
