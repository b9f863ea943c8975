/** How many values a faker expression such as `#{number.numberBetween '0','9'}` has. Undefined for any other. */
export function numberBetweenCount(expression: string): number | undefined {
  const range = /^#\{number\.numberBetween\s+'(-?\d+)'\s*,\s*'(-?\d+)'\s*\}$/i.exec(expression);
  return range ? Number(range[2]) - Number(range[1]) : undefined;
}
