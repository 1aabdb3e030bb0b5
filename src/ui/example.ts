/** One of the examples that a tool opens with. */
export interface Example {
  /** The word or query, shown large. */
  sample: string;
  language?: string;
  description: string;
  address: string;
}
