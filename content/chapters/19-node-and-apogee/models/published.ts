/** In days, from the lunar theory ELP 2000-82B with the Sun, Earth and Moon alone. They are only ever compared with. */
export const ELP_PERIODS = { node: 6794.21, apogee: 3232.8 } as const;

/** The same, for the real Moon. */
export const REAL_PERIODS = { node: 6793.48, apogee: 3232.61 } as const;
