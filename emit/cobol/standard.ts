/** The editions of the standard that can be written, oldest first. */
export const standards = ["74", "85", "2014"] as const;

export type Standard = (typeof standards)[number];

export interface Limits {
  digits: number;
  literal: number;
  subscripts: number;
  picture: number;
}

export const limits: Record<Standard, Limits> = {
  "74": { digits: 18, literal: 120, subscripts: 3, picture: 30 },
  "85": { digits: 18, literal: 160, subscripts: 7, picture: 30 },
  "2014": { digits: 31, literal: 8191, subscripts: 7, picture: 63 },
};

export function isBefore(one: Standard, other: Standard): boolean {
  return standards.indexOf(one) < standards.indexOf(other);
}
