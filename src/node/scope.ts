/** The scope named in errors that belong to no one feature. */
export const SCOPE = 'node';
