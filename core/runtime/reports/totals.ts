import type { Field } from "../data/index.js";
import type { ReportGroup, Sum } from "./layout.js";

interface Addition {
  into: Field;
  addend: Sum["of"][number];
  upon?: string[];
}

/** The sum counters of a report, and when each is added to and zeroed. */
export class Totals {
  private readonly perDetail: Addition[] = [];
  private readonly perFooting = new Map<ReportGroup, Addition[]>();
  private readonly resets: { total: Field; control: string | undefined }[] = [];

  constructor(groups: ReportGroup[]) {
    const sums = groups.flatMap((group) => (group.sums ?? []).map((sum) => ({ group, sum })));
    const homes = new Map<unknown, ReportGroup>(sums.map(({ group, sum }) => [sum.into, group]));
    for (const { group, sum } of sums) {
      const { into, upon, resetOn = group.control } = sum;
      this.resets.push({ total: into, control: resetOn === "final" ? undefined : resetOn });
      for (const addend of sum.of) {
        const home = homes.get(addend);
        if (!home) {
          this.perDetail.push({ into, addend, upon });
          continue;
        }
        // A footing completes its own totals before it passes any of them upwards.
        const additions = this.perFooting.get(home) ?? [];
        const upwards = additions.findIndex((other) => homes.get(other.into) !== home);
        additions.splice(home === group && upwards >= 0 ? upwards : Infinity, 0, { into, addend });
        this.perFooting.set(home, additions);
      }
    }
  }

  addDetail(detail: string | undefined): void {
    for (const addition of this.perDetail) {
      if (!addition.upon) add(addition);
      for (const name of addition.upon ?? []) if (name === detail) add(addition);
    }
  }

  addFooting(footing: ReportGroup): void {
    this.perFooting.get(footing)?.forEach(add);
  }

  reset(control: string | undefined): void {
    for (const reset of this.resets) if (reset.control === control) reset.total.set(0);
  }

  resetAll(): void {
    for (const { total } of this.resets) total.set(0);
  }
}

function add({ into, addend }: Addition): void {
  into.set(into.value.plus((typeof addend === "function" ? addend() : addend).value));
}
