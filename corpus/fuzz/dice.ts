import fc from "fast-check";

/** Random choices for a generator, all drawn from fast-check so that a seed repeats them. */
export class Dice {
  constructor(private readonly numbers: Iterator<number>) {}

  /** Both ends count. */
  between(min: number, max: number): number {
    return min + (this.numbers.next().value % (max - min + 1));
  }

  percent(chance: number): boolean {
    return this.between(1, 100) <= chance;
  }

  pick<const Choice>(choices: readonly Choice[]): Choice {
    return choices[this.between(0, choices.length - 1)];
  }

  several<Value>(min: number, max: number, make: (index: number) => Value): Value[] {
    return Array.from({ length: this.between(min, max) }, (_, index) => make(index));
  }

  text(length: number, alphabet: string): string {
    return Array.from({ length }, () => alphabet[this.between(0, alphabet.length - 1)]).join("");
  }
}

export function generate<Value>(seed: number, make: (dice: Dice) => Value): Value {
  // No bias towards small numbers is wanted, since the generators seek out the edges themselves.
  const [numbers] = fc.sample(fc.infiniteStream(fc.nat()), { seed, numRuns: 1, unbiased: true });
  return make(new Dice(numbers));
}
