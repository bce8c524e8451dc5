// Numbers and dates as text. A missing value is a dash.

export const DAY = 86400000;
export const NONE = '–';

const orNone =
  format =>
  (value, ...more) =>
    value == null ? NONE : format(value, ...more);
const withMinus = text => (/[1-9]/.test(text) ? text.replace('-', '−') : text.replace('-', ''));

/** Unlike toFixed, these round a tie such as 26.15 up, as the console does. */
const DECIMALS = [0, 1, 2, 3, 4].map(
  digits =>
    new Intl.NumberFormat('en-US', {
      minimumFractionDigits: digits,
      maximumFractionDigits: digits,
    }),
);

export const fixed = orNone((value, digits = 2) => withMinus(DECIMALS[digits].format(value)));
export const percent = orNone((value, digits = 1) => fixed(100 * value, digits) + '%');
export const levelPercent = value => withMinus(+(100 * value).toPrecision(7) + '%');
export const whole = value => fixed(value, 0);
export const pValue = orNone(value => (value < 0.001 ? '<0.001' : fixed(value, 3)));

/**
 * One format for all sums up to this one. The unit is the user's, and may be millions already, so
 * only vast sums are shortened.
 */
export function moneyFormat(largest) {
  const [unit, suffix] = largest >= 1e9 ? [1e9, ' bn'] : [1, ''];
  const digits = largest / unit < 1000 ? 2 : 0;
  return orNone(value => (value === 0 ? '0' : fixed(value / unit, digits) + suffix));
}

/** For the sums of a book or a limit of this size. Given in millions, a small one needs decimals. */
export const amountFormat = size =>
  orNone(value =>
    size >= 1e10 ? `${fixed(value / 1e6, 1)}\u00a0m` : fixed(value, size < 10000 ? 2 : 0),
  );

export const signed = (value, format) => (value > 0 ? '+' : '') + format(value);
export const span = (lower, upper, format) =>
  lower == null ? NONE : `${format(lower)} to ${format(upper)}`;

export const isoDate = orNone(day => new Date(day * DAY).toISOString().slice(0, 10));
export const longDate = day =>
  new Date(day * DAY).toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' });

export const shortened = (text, length) =>
  text.length > length ? text.slice(0, length - 1) + '…' : text;
export const capitalised = text => text[0].toUpperCase() + text.slice(1);
export const counted = (count, noun) => `${whole(count)} ${noun}${count === 1 ? '' : 's'}`;

/** Such as "a, b and c". */
export const listed = items => new Intl.ListFormat('en-GB').format(items);

export const sum = values => values.reduce((total, value) => total + value, 0);
