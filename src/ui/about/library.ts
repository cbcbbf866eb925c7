/** A piece of software inside a built file, with the terms on which it may be copied. */
export interface Library {
  readonly name: string;
  readonly version: string;
  /** An SPDX expression, such as "MIT". */
  readonly licence: string;
  /** The whole licence, and every copyright notice that goes with it. */
  readonly text: string;
}

/** The id of the page's JSON block of libraries, which build/licences/plugins.ts writes. */
export const LIBRARIES_ID = "libraries";
