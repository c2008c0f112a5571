/** The printed forms are transcribed with no thought for speed, and every counterexample is tiny. */
export const SHORT = { maxLength: 150 };
