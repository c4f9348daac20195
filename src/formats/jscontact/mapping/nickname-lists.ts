// NICKNAME:a,b is one property with one PROP-ID, and two entries of a Card. Their keys tell that they are one list.

/** The key of a list's item, where the first has `key`. */
export const keyOfItem = (key: string, index: number) => (index === 0 ? key : `${key}--${index + 1}`);
